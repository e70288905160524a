import { PMREMGenerator, type RenderTarget, type Texture, type WebGLRenderer } from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { type Lease, Pool } from './pool.js';

const rooms = new Pool<object, RenderTarget>((target) => target.dispose());

/** The light of a plain studio. It lives on the GPU, so each context has its own. */
export function leaseRoom(renderer: WebGLRenderer): Lease<Texture> {
  // A context that was lost and restored has a new `info`.
  const { value, release } = rooms.lease(renderer.info, () => {
    const generator = new PMREMGenerator(renderer);
    const room = new RoomEnvironment();
    const target = generator.fromScene(room, 0.04, 0.1, 100, { size: 128 });
    room.traverse((object) => object.dispose());
    room.dispose();
    generator.dispose();
    return target;
  });
  return { value: value.texture, release };
}

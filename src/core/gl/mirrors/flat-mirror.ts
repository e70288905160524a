import { type Camera, Color, OrthographicCamera, PerspectiveCamera, PlaneGeometry } from 'three';
import { type ShaderMaterial, Vector2, Vector4 } from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { OVER_BACKDROP, withoutBackdrop } from '../passes/backdrop.js';

const shader = {
  name: 'FlatMirror',
  uniforms: {
    tDiffuse: { value: null },
    textureMatrix: { value: null },
    color: { value: null },
    opacity: { value: 1 },
    backdrop: { value: /* @__PURE__ */ new Vector4() },
    isBlank: { value: false },
  },
  vertexShader: `
    #include <common>
    #include <logdepthbuf_pars_vertex>
    uniform mat4 textureMatrix;
    varying vec4 vPlace;
    void main() {
      vPlace = textureMatrix * vec4(position, 1.0);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      #include <logdepthbuf_vertex>
    }`,
  fragmentShader: `
    #include <logdepthbuf_pars_fragment>
    uniform sampler2D tDiffuse;
    uniform vec3 color;
    uniform float opacity;
    uniform bool isBlank;
    varying vec4 vPlace;
    vec3 tone(vec3 light) {
      #ifdef TONE_MAPPING
        light = toneMapping(light);
      #endif
      return light;
    }
    vec3 encode(vec3 shade) { return linearToOutputTexel(vec4(shade, 1.0)).rgb; }
    ${OVER_BACKDROP}
    void main() {
      #include <logdepthbuf_fragment>
      vec4 seen = overBackdrop(isBlank ? vec4(0.0) : texture2DProj(tDiffuse, vPlace));
      vec3 tint = encode(color);
      // The page behind cannot be tinted, only darkened.
      float clearness = (1.0 - seen.a) * dot(tint, vec3(1.0 / 3.0));
      gl_FragColor = vec4(seen.rgb * tint, 1.0 - clearness) * opacity;
    }`,
};

const size = /* @__PURE__ */ new Vector2();
let isReflecting = false;

/** A mirror in its own xy plane, as sharp as the picture that it is in. */
export class FlatMirror extends Reflector {
  declare material: ShaderMaterial;
  /** The most pixels on the longer side of the reflection. */
  resolution = Infinity;
  /** The mask of the layers that it shows, if not those of the camera that looks at it. */
  reflectedMask: number | undefined = undefined;

  constructor() {
    const plane = new PlaneGeometry();
    super(plane, { shader, color: new Color(1, 1, 1), textureWidth: 1, textureHeight: 1 });
    const { uniforms } = Object.assign(this.material, { premultipliedAlpha: true });
    const { onBeforeRender: reflect, dispose } = this;
    const cameras = [new PerspectiveCamera(), new OrthographicCamera()];

    // three.js would clone the camera once, with all that is in it, and miss later changes.
    this.getReflectionCamera = (viewer: Camera) => {
      const camera = cameras['isOrthographicCamera' in viewer ? 1 : 0];
      camera.layers.mask = this.reflectedMask ?? viewer.layers.mask;
      return camera;
    };
    this.onBeforeRender = (renderer, scene, ...rest) => {
      // If mirrors showed each other's reflections, n of them would take n! renders.
      uniforms.isBlank.value = isReflecting;
      if (scene.overrideMaterial) return;
      const target = renderer.getRenderTarget();
      if (target) size.set(target.width, target.height);
      else renderer.getDrawingBufferSize(size);
      size.multiplyScalar(Math.min(1, this.resolution / Math.max(size.x, size.y))).ceil();
      withoutBackdrop(renderer, uniforms.backdrop.value, () => {
        if (isReflecting) return;
        this.getRenderTarget().setSize(size.x, size.y);
        isReflecting = true;
        try {
          reflect.call(this, renderer, scene, ...rest);
        } finally {
          isReflecting = false;
        }
      });
    };
    this.dispose = () => {
      plane.dispose();
      dispose.call(this);
    };
  }

  setLook(color: Color, opacity: number): void {
    const { material } = this;
    material.uniforms.color.value.copy(color);
    material.uniforms.opacity.value = opacity;
    material.transparent = opacity < 1;
  }
}

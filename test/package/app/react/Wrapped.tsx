import { useRef } from 'react';
import {
  GeoFunctionGraph,
  GeometryBoard,
  GeoPoint,
  GlBoxGeometry,
  GlMesh,
  GlMeshBasicMaterial,
  GlScene,
  useFrame,
  useScene,
} from 'shapley-elements/react';
import { Controls } from './Controls';
import { useModel } from './use-model';

function Turning() {
  const mesh = useRef<HTMLElementTagNameMap['gl-mesh']>(null);
  const scene = useScene();
  useFrame((_, delta) => mesh.current?.object?.rotateY(delta));
  return <GlMesh ref={mesh} className="turning" title={scene?.localName} />;
}

export function App() {
  const model = useModel();
  const { x, names } = model;
  return (
    <>
      <Controls {...model} />
      {model.isShown && (
        <>
          <GeometryBoard xRange={[-10, 10]} snap={1}>
            <GeoPoint name="bound" x={x} y={4} onShapleyInput={model.moved} />
            <GeoPoint name="free" x={-5} y={4} />
            <GeoFunctionGraph fn={() => -x} />
            {names.map((name, index) => (
              <GeoPoint key={name} name={name} x={index} y={-8} />
            ))}
          </GeometryBoard>
          <GlScene>
            {names.map((name, index) => (
              <GlMesh key={name} name={name} position={[2 * index, 0, 0]}>
                <GlBoxGeometry />
                <GlMeshBasicMaterial color={name === 'A' ? 'red' : 'blue'} />
              </GlMesh>
            ))}
            <Turning />
          </GlScene>
        </>
      )}
    </>
  );
}

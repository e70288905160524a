import { useEffect, useState } from 'react';
import 'shapley-elements';
import 'shapley-elements/jsx';
import { Controls } from './Controls';
import { useModel } from './use-model';

export function App() {
  const model = useModel();
  const { x, names } = model;
  // React assigns no function and no listener while it hydrates, but does on the next render.
  const [isMounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  return (
    <>
      <Controls {...model} />
      {model.isShown && (
        <>
          <geometry-board xRange={[-10, 10]} snap={1}>
            <geo-point name="bound" x={x} y={4} onshapley-input={model.moved} />
            <geo-point name="free" x={-5} y={4} />
            <geo-function-graph fn={isMounted ? () => -x : String(-x)} />
            {names.map((name, index) => (
              <geo-point key={name} name={name} x={index} y={-8} />
            ))}
          </geometry-board>
          <gl-scene>
            {names.map((name, index) => (
              <gl-mesh key={name} name={name} position={[2 * index, 0, 0]}>
                <gl-box-geometry />
                <gl-mesh-basic-material color={name === 'A' ? 'red' : 'blue'} />
              </gl-mesh>
            ))}
          </gl-scene>
        </>
      )}
    </>
  );
}

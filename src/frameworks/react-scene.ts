import * as React from 'react';
import type { GlScene } from '../elements/gl/index.js';
import type { Wrapper } from './react-wrapper.js';

type Scene = Wrapper<'gl-scene', never>;
type OnFrame = Parameters<GlScene['onFrame']>[0];

/** `undefined` outside a scene, and `null` inside one that is not mounted yet. */
const SceneContext = React.createContext<GlScene | null | undefined>(undefined);

/** Lets the hooks below find the scene that they are in. */
export function withSceneContext(Plain: Scene): Scene {
  const Providing: Scene = React.forwardRef((props, ref) => {
    const [scene, setScene] = React.useState<GlScene | null>(null);
    const keep = React.useCallback(
      (element: GlScene | null) => {
        setScene(element);
        if (typeof ref === 'function') ref(element);
        else if (ref) ref.current = element;
      },
      [ref],
    );
    const child = React.createElement(Plain, { ...props, ref: keep });
    return React.createElement(SceneContext.Provider, { value: scene }, child);
  });
  Providing.displayName = Plain.displayName;
  return Providing;
}

/** The enclosing `<GlScene>`'s element, whose `state` has the camera and the rest. Null at first. */
export function useScene(): GlScene | null {
  const scene = React.useContext(SceneContext);
  if (scene === undefined)
    throw new Error('useScene and useFrame work only in a component inside <GlScene>.');
  return scene;
}

/** Calls the newest `callback` before each frame of the enclosing `<GlScene>`. */
export function useFrame(callback: OnFrame, priority = 0): void {
  const scene = useScene();
  const newest = React.useRef(callback);
  React.useEffect(() => {
    newest.current = callback;
  });
  React.useEffect(
    () => scene?.onFrame((...frame) => newest.current(...frame), priority),
    [scene, priority],
  );
}

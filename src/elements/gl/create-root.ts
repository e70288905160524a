import { render, type TemplateResult } from 'lit/html.js';
import type { Extent } from '../../core/gl/cameras.js';
import type { SceneOptions } from './internal/scene-options.js';
import type { GlState } from './internal/state.js';
import type { GlScene } from './tags/gl-scene.js';

/** Properties of `<gl-scene>`, and the CSS size to give the canvas. */
export type GlRootOptions = Partial<Omit<SceneOptions, keyof HTMLElement>> & { size?: Extent };

/** A scene that draws on a canvas of the page's own. */
export interface GlRoot {
  /** The `<gl-scene>` behind it, for events, `onFrame` and `updateComplete`. */
  readonly element: GlScene;
  readonly state: GlState;
  configure(options: GlRootOptions): GlRoot;
  /** Shows elements, or a Lit template, in place of what was there. */
  render(content: Node | readonly Node[] | TemplateResult): GlRoot;
  /** Frees everything. The canvas stays. */
  unmount(): void;
}

const roots = new WeakMap<HTMLCanvasElement, GlRoot>();

/** Draws tags on an existing canvas, which must be in the page. It follows the canvas's CSS size. */
export function createRoot(canvas: HTMLCanvasElement, options: GlRootOptions = {}): GlRoot {
  if (!(canvas instanceof HTMLCanvasElement && canvas.isConnected))
    throw new TypeError('createRoot: give a <canvas> that is in the page.');
  const known = roots.get(canvas);
  if (known) return known.configure(options);

  const { style } = canvas;
  const { contain, containIntrinsicSize } = style;
  // A canvas is as large as its pixels are many, unless it is told otherwise, and would grow for ever.
  Object.assign(style, {
    contain: 'size',
    containIntrinsicSize: `${canvas.width}px ${canvas.height}px`,
  });
  const element = Object.assign(document.createElement('gl-scene'), { canvas });
  Object.assign(element.style, { position: 'absolute', width: '0', height: '0' });

  const root: GlRoot = {
    element,
    state: element.state,
    configure({ size, ...properties }) {
      if (size) Object.assign(style, { width: `${size.width}px`, height: `${size.height}px` });
      Object.assign(element, properties);
      return root;
    },
    render(content) {
      render(content, element);
      return root;
    },
    unmount() {
      element.remove();
      roots.delete(canvas);
      Object.assign(style, { contain, containIntrinsicSize });
    },
  };
  roots.set(canvas, root.configure(options));
  canvas.after(element);
  return root;
}

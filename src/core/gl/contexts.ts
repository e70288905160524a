import type { WebGLRenderer, WebGLRendererParameters } from 'three';
import { RenderContext, createRenderer } from './context.js';

/** Options for a renderer, a renderer, or a function that makes one on the canvas it is given. */
export type RendererSource =
  | (WebGLRendererParameters & Record<string, unknown>)
  | WebGLRenderer
  | ((canvas: HTMLCanvasElement) => WebGLRenderer);

/** The options that are fixed when a context is made. */
const OF_CONSTRUCTOR =
  /^(alpha|antialias|canvas|context|depth|failIfMajorPerformanceCaveat|logarithmicDepthBuffer|outputBufferType|powerPreference|precision|premultipliedAlpha|preserveDrawingBuffer|reversedDepthBuffer|stencil)$/;

const isRenderer = (source?: RendererSource): source is WebGLRenderer =>
  typeof source === 'object' && typeof source.render === 'function';

/** Sorts a source's options into those for the constructor and those that are properties. */
export function optionsOf(source?: RendererSource) {
  const entries = typeof source === 'object' && !isRenderer(source) ? Object.entries(source) : [];
  const part = (isFixed: boolean) =>
    Object.fromEntries(entries.filter(([key]) => OF_CONSTRUCTOR.test(key) === isFixed));
  return { parameters: part(true), properties: part(false) };
}

export interface ContextWish {
  readonly source?: RendererSource;
  /** A canvas of the page's own to draw on. */
  readonly canvas?: HTMLCanvasElement;
  readonly isOwn?: boolean;
}

let sharedContext: RenderContext | undefined;
const lent = new WeakMap<WebGLRenderer, RenderContext>();

/** It outlives its scenes, since a context is slow to make, but gives its pixels back. */
function shrink({ renderer }: RenderContext): void {
  renderer.domElement.remove();
  renderer.setDrawingBufferSize(1, 1, 1);
}

function borrow(renderer: WebGLRenderer): RenderContext {
  const context =
    lent.get(renderer) ??
    new RenderContext(renderer, (emptied) => {
      emptied.dispose();
      lent.delete(renderer);
    });
  lent.set(renderer, context);
  return context;
}

/** The shared context, unless the wish rules it out. `undefined` where there is no WebGL. */
export function contextFor({ source, canvas, isOwn }: ContextWish): RenderContext | undefined {
  if (isRenderer(source)) return borrow(source);
  const { parameters } = optionsOf(source);
  const isMade = typeof source === 'function';
  if (!isOwn && !canvas && !isMade && Object.keys(parameters).length === 0) {
    const renderer = sharedContext ? undefined : createRenderer();
    return (sharedContext ??= renderer && new RenderContext(renderer, shrink));
  }
  const renderer = isMade
    ? source(canvas ?? document.createElement('canvas'))
    : createRenderer({ canvas, ...parameters });
  if (isMade && !isRenderer(renderer)) throw new TypeError('Return a WebGLRenderer.');
  return (
    renderer &&
    new RenderContext(renderer, (emptied) => {
      emptied.dispose();
      renderer.dispose();
      // Browsers allow few contexts. The page's own canvas could never get another, though.
      if (!canvas && !parameters.canvas && !parameters.context) renderer.forceContextLoss();
    })
  );
}

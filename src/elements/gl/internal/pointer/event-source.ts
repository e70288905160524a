import type { GlScene } from '../../tags/gl-scene.js';

function find(scene: GlScene, selector: string): HTMLElement | null {
  try {
    const tree = scene.getRootNode() as ParentNode;
    return scene.closest<HTMLElement>(selector) ?? tree.querySelector<HTMLElement>(selector);
  } catch {
    return null;
  }
}

/** The element that a scene's `event-source` stands for. A selector that finds none is reported. */
export function eventSourceOf(scene: GlScene): HTMLElement | undefined {
  const { eventSource } = scene.attributeStore.inputs<GlScene>();
  const source = typeof eventSource === 'string' ? find(scene, eventSource) : eventSource;
  const problem = 'No element matches it. Give a CSS selector, such as "#hero".';
  scene.attributeStore.report('eventSource', source === null ? problem : undefined);
  return source ?? undefined;
}

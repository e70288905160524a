import type { SceneHost } from '../scene-host.js';

function find(scene: SceneHost, selector: string): HTMLElement | null {
  try {
    const tree = scene.getRootNode() as ParentNode;
    return scene.closest<HTMLElement>(selector) ?? tree.querySelector<HTMLElement>(selector);
  } catch {
    return null;
  }
}

/** The element that a scene's `event-source` stands for. A selector that finds none is reported. */
export function eventSourceOf(scene: SceneHost): HTMLElement | undefined {
  const { eventSource } = scene.attributeStore.inputs<SceneHost>();
  const source = typeof eventSource === 'string' ? find(scene, eventSource) : eventSource;
  const problem = 'No element matches it. Give a CSS selector, such as "#hero".';
  scene.attributeStore.report('eventSource', source === null ? problem : undefined);
  return source ?? undefined;
}

import { Group } from 'three';
import type { Instance } from './runtime/instance.js';

/** Shows the objects inside a tag that is not one itself, as if they were outside it. */
export function keepAnnex(instance: Instance, isVisible: boolean): void {
  const annex = (instance.annex ??= new Group());
  const { container } = instance.parent!;
  annex.visible = isVisible;
  instance.keep('annex', container && [container], () => {
    container!.add(annex);
    instance.stage.reorder(instance.parent!);
    return () => void annex.removeFromParent();
  });
}

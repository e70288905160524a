import { Group } from 'three';
import type { Instance } from './runtime/instance.js';

/** Shows the objects inside a tag that is not one itself, as if they were outside it. */
export function keepProxyGroup(instance: Instance, isVisible: boolean): void {
  const proxyGroup = (instance.proxyGroup ??= new Group());
  const { container } = instance.parent!;
  proxyGroup.visible = isVisible;
  instance.keep('proxy group', container && [container], () => {
    container!.add(proxyGroup);
    instance.runtime.reorder(instance.parent!);
    return () => void proxyGroup.removeFromParent();
  });
}

import { HostElement } from '../../elements/base/element/host-element.js';
import { describeAttributes } from './attributes.js';
import { describeHost } from './host.js';
import { describeLabels } from './labels.js';
import { describeLife } from './life.js';
import { describeMessages } from './messages.js';

const manifest = await (await fetch('/custom-elements.json')).json();

/**
 * Holds every tag that the manifest lists for a family to what all elements promise.
 * `exampleOf(tag)` gives still markup, of a whole number of px, whose first such tag is at work.
 * `isDrawn(tag)` is false for tags that put nothing of their own in the picture.
 * `actsUnseen(tag)` is true for those, such as a camera, that do the same while they are not `visible`.
 * `isNamed(tag)` is false for those whose `label` a screen reader is not told.
 */
export function describeContract(
  family: string,
  {
    exampleOf,
    isDrawn = (tag: string) => Boolean(tag),
    actsUnseen = (tag: string) => !tag,
    isNamed = (tag: string) => Boolean(tag),
  },
) {
  const entries = manifest.modules
    .filter(({ path }) => path.startsWith(`dist/elements/${family}/`))
    .flatMap(({ declarations }) => declarations);
  if (entries.length === 0) throw new Error(`The manifest has no tag of ${family}.`);

  for (const entry of entries) {
    describe(`<${entry.tagName}> keeps the contract`, () => {
      const markup = exampleOf(entry.tagName);
      if (!markup?.includes(`<${entry.tagName}`))
        throw new Error(`<${entry.tagName}> has no example.`);
      describeAttributes(entry);
      describeLife(entry, markup, { isDrawn, actsUnseen });
      describeMessages(entry, markup);
      describeLabels(entry, markup, isNamed(entry.tagName));
      if (customElements.get(entry.tagName).prototype instanceof HostElement)
        describeHost(entry, markup);
    });
  }
}

import * as catalogue from './catalogue.js';
import { defineAll, type TagsOf } from './define-all.js';
import './scene-tags.js';

defineAll(catalogue);

export { LATE_TAGS } from './late-tags.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface HTMLElementTagNameMap extends TagsOf<typeof catalogue> {}
}

import { defineAll, type TagsOf } from '../define-all.js';
import * as elements from './elements.js';

defineAll(elements);

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface HTMLElementTagNameMap extends TagsOf<typeof elements> {}
}

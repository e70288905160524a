/** The ends of the tags that each kind of tag cannot hold, by the end of its own. */
const NEVER_INSIDE: readonly (readonly [outer: RegExp, inner: RegExp])[] = [
  [/-(texture|attribute|orbit-controls|fog|fog-exp2|environment)$/, /./],
  [/-(edges|wireframe|instanced-buffer)-geometry$/, /-(material|program)$/],
  [/-geometry$/, /-(material|program|geometry)$/],
  [/-material$/, /-(material|geometry)$/],
  [/-pass$/, /-pass$/],
];

/** What is a part of an object, and holds no object but as the value of a property. */
const PART = /-(geometry|material|pass)$/;

/** False if `inner` can only be in `outer` because that was written as a self-closed tag. */
export function canHold(outer: Element, inner: Element, isObject: boolean): boolean {
  const [, never] = NEVER_INSIDE.find(([tags]) => tags.test(outer.localName)) ?? [];
  if (!never) return true;
  if (isObject && PART.test(outer.localName)) return inner.hasAttribute('attach');
  return !never.test(inner.localName);
}

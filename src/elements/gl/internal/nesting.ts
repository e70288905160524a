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

/** True if `inner` can be in `outer`, but far more often follows it. */
export function isUnusualIn(outer: Element, inner: Element): boolean {
  if (!/-(light|helper)$/.test(outer.localName) || inner.hasAttribute('attach')) return false;
  // A lamp may hold its helper and a mesh for its bulb.
  const isLamp = /-(point|spot|area)-light$/.test(outer.localName);
  const others = [...outer.children].filter(({ localName }) => !localName.endsWith('-helper'));
  return (
    others.length > Number(isLamp) || others.some(({ localName }) => localName.endsWith('-light'))
  );
}

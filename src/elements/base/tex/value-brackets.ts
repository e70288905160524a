// A value is put into a formula as one thing. Whether it then needs brackets or a dot depends on
// what stands beside it, which the MathML shows however the TeX was grouped or coloured.

/** Marks the MathML of each `\value`. */
export const VALUE_CLASS = 'shapley-value';

const ROW = /^(mrow|mstyle|mpadded)$/;
const SCRIPTED = /^(msup|msub|msubsup)$/;
/** After these a minus sign would be read as a subtraction. U+2061 follows a function's name. */
const ARITHMETIC = /^[+−±∓×⋅·∗÷/∕⁄)\]!\u2061]$/;
const DIVISION = /^[÷/∕⁄]$/;

type Side = 'previousElementSibling' | 'nextElementSibling';

/** What is drawn next to an element on the same line, looking into and out of groups. */
function neighbourOf(element: Element, side: Side): Element | undefined {
  let next = element[side];
  const parent = element.parentElement!;
  const isBase = SCRIPTED.test(parent.localName) && !element.previousElementSibling;
  if (isBase) return side === 'previousElementSibling' ? neighbourOf(parent, side) : undefined;
  if (!ROW.test(parent.localName) && !/^(math|mtd|msqrt)$/.test(parent.localName)) return undefined;
  if (!next) return ROW.test(parent.localName) ? neighbourOf(parent, side) : undefined;
  const edge = side === 'nextElementSibling' ? 'firstElementChild' : 'lastElementChild';
  while (ROW.test(next.localName) && next[edge]) next = next[edge]!;
  return ROW.test(next.localName) ? neighbourOf(next, side) : next;
}

/** A `\quad` parts two formulas. */
const isWide = (space: Element) => parseFloat(space.getAttribute('width') ?? '0') >= 1;

function isClosingBar(bar: Element): boolean {
  const bars = [...bar.parentElement!.children].filter(
    (one) => one.textContent === bar.textContent,
  );
  return bars.indexOf(bar) % 2 === 1;
}

/** Whether a negative number after this needs brackets. */
function bindsTightly(before: Element | undefined): boolean {
  if (!before || before.localName === 'mtext') return false;
  if (/^[|‖]$/.test(before.textContent)) return isClosingBar(before);
  if (before.localName !== 'mspace')
    return before.localName !== 'mo' || ARITHMETIC.test(before.textContent);
  return !isWide(before) && bindsTightly(neighbourOf(before, 'previousElementSibling'));
}

function isRaised(element: Element): boolean {
  const parent = element.parentElement!;
  if (ROW.test(parent.localName)) return parent.childElementCount === 1 && isRaised(parent);
  return /^(msup|msubsup)$/.test(parent.localName) && !element.previousElementSibling;
}

function operator(sign: string): Element {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', 'mo');
  element.setAttribute('stretchy', 'false');
  element.textContent = sign;
  return element;
}

/** Whether a sum before this needs brackets. */
function multiplies(after: Element | undefined): boolean {
  if (after?.localName === 'mspace')
    return !isWide(after) && multiplies(neighbourOf(after, 'nextElementSibling'));
  if (!after || after.localName === 'mtext') return false;
  return after.localName !== 'mo' || /^[×⋅·∗÷/∕⁄(]$/.test(after.textContent);
}

function needsBrackets(value: Element, before?: Element, after?: Element): boolean {
  const [first, ...rest] = value.children;
  const isNegative = value.textContent.startsWith('−');
  const isSum = rest.some((part) => part.localName === 'mo' && /^[+−]$/.test(part.textContent));
  const isCompound = rest.length > 0 || first?.localName === 'mfrac' || first?.localName === 'msup';
  if (isCompound && (isRaised(value) || after?.textContent === '!')) return true;
  if (rest.length > 0 && DIVISION.test(before?.textContent ?? '')) return true;
  return ((isNegative || isSum) && bindsTightly(before)) || (isSum && multiplies(after));
}

function fit(value: Element): void {
  if (value.firstElementChild?.localName === 'mtext') return;
  const before = neighbourOf(value, 'previousElementSibling');
  const after = neighbourOf(value, 'nextElementSibling');
  if (needsBrackets(value, before, after)) {
    value.prepend(operator('('));
    value.append(operator(')'));
    return;
  }
  // Digits side by side would be read as one number. `0.\value{n}` is meant to be.
  const dot = () => {
    const sign = operator('⋅');
    for (const side of ['lspace', 'rspace']) sign.setAttribute(side, '0.2222em');
    return sign;
  };
  const text = value.textContent;
  if (before?.localName === 'mn' && /\d$/.test(before.textContent) && /^\d/.test(text))
    value.prepend(dot());
  const isPlain = after?.localName === 'mn' && !after.closest(`.${VALUE_CLASS}`);
  if (isPlain && /\d$/.test(text) && /^\d/.test(after.textContent)) value.append(dot());
}

/** Makes `2 − −3` into `2 − (−3)`, `−3²` into `(−3)²`, and `2` beside `3` into `2 ⋅ 3`. */
export function fitValues(math: Element): void {
  const values = math.querySelectorAll(`.${VALUE_CLASS}`);
  for (const value of values) {
    value.lastElementChild?.remove();
    value.setAttribute('part', 'value');
  }
  values.forEach(fit);
}

import { createHost, currentValue, type HostProps } from './create-host.js';
import { LiveValue } from './live-value.js';

const SHORTHAND = /^([xyz]|(translate|scale|rotate|skew)([XYZ]|3d)?|matrix(3d)?|perspective)$/;

function transformFunction(key: string, value: unknown): string {
  const name = key.length === 1 ? `translate${key.toUpperCase()}` : key;
  const parts = [value].flat().map((part, index) => {
    const isAxis = name === 'rotate3d' && index < 3;
    if (typeof part !== 'number' || isAxis || /^(scale|matrix)/.test(name)) return part;
    return part + (/^(rotate|skew)/.test(name) ? 'deg' : 'px');
  });
  return `${name}(${parts.join(', ')})`;
}

/** Folds `x`, `rotate`, `scale` and their like into one `transform`, in the order given. */
function foldTransforms(style: HostProps): HostProps {
  const folded: HostProps = {};
  const steps = [];
  for (const [key, value] of Object.entries(style)) {
    if (SHORTHAND.test(key)) steps.push(value == null ? '' : transformFunction(key, value));
    else if (key === 'transform') steps.push(value);
    else folded[key] = value;
  }
  return steps.length > 0 ? { ...folded, transform: steps.join(' ') } : folded;
}

function applyStyle(style: CSSStyleDeclaration, values: HostProps): void {
  for (const [key, value] of Object.entries(values)) {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    // The browser knows which properties take a bare number.
    const isLength = typeof value === 'number' && !CSS.supports(name, '1');
    style.setProperty(name, isLength ? `${value}px` : String(value ?? ''));
  }
}

function applyAnimatedValues(
  element: HTMLElement | SVGElement,
  { style, ...rest }: HostProps,
): void {
  if (style) applyStyle(element.style, style as HostProps);
  for (const [key, value] of Object.entries(rest)) {
    // What SVG offers as properties is read-only.
    const isProperty = element instanceof SVGElement ? key === 'textContent' : key in element;
    if (isProperty) Object.assign(element, { [key]: value });
    else if (value == null) element.removeAttribute(key);
    else element.setAttribute(key, Array.isArray(value) ? value.join(' ') : String(value));
  }
}

/** Drives an element's `style`, with transform shorthands, and its properties and attributes. */
export const domTarget = /* @__PURE__ */ createHost({
  applyAnimatedValues,
  createAnimatedStyle: (style) =>
    new LiveValue(() => foldTransforms(currentValue(style) as HostProps)),
});

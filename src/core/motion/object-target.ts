import { suggest } from '../spelling.js';
import { createHost, type HostProps } from './create-host.js';

/** A part, such as a vector or a colour, that is changed in place and not replaced. */
interface Settable {
  set(...values: unknown[]): unknown;
  setScalar?(value: number): unknown;
}

function setPath(root: object, path: string, value: unknown): void {
  const keys = path in root ? [path] : path.split(/[.-]/);
  let owner = root as HostProps;
  for (const [index, key] of keys.entries()) {
    if (!(key in Object(owner)) || key in Object.prototype) {
      const known = Object.keys(owner ?? {});
      throw new TypeError(`Cannot animate "${path}": there is no "${key}". ${suggest(key, known)}`);
    }
    if (index < keys.length - 1) owner = owner[key] as HostProps;
  }
  const key = keys.at(-1)!;
  const part = owner[key] as Partial<Settable> | undefined;
  const isPlain = typeof value !== 'object' || Array.isArray(value);
  if (typeof part?.set !== 'function' || !isPlain) owner[key] = value;
  else if (Array.isArray(value)) part.set(...(ArrayBuffer.isView(part) ? [value] : value));
  else if (typeof value === 'number' && part.setScalar && !('isColor' in part))
    part.setScalar(value);
  else part.set(value);
}

/** Drives any object by paths such as `position.x` or `material-color`, as three.js needs. */
export const objectTarget = /* @__PURE__ */ createHost<object>({
  applyAnimatedValues(node, props) {
    for (const [path, value] of Object.entries(props)) setPath(node, path, value);
  },
});

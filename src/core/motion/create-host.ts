import { Reaction } from '../reactive/reaction.js';
import { clock } from './clock.js';
import { LiveValue } from './live-value.js';

export type HostProps = Record<string, unknown>;

export interface HostConfig<Node> {
  /** Writes plain values to a node: all of them at first, then at most once a frame. */
  applyAnimatedValues(node: Node, props: HostProps): unknown;
  /** Turns the `style` prop, whose parts may be live, into what is applied. */
  createAnimatedStyle?(style: HostProps): HostProps | LiveValue<unknown>;
  /** Edits the props once, when they are bound. */
  getComponentProps?(props: HostProps): HostProps;
}

export interface AnimationHost<Node> {
  /** Keeps a node in step with props, any part of which may be live. Returns the unbind. */
  animated(node: Node, props: HostProps): () => void;
}

const isPlainObject = (value: unknown): value is HostProps =>
  value != null && Object.getPrototypeOf(value) === Object.prototype;

/** The value with every live part in it, in lists and plain objects too, as it is now. */
export function currentValue(value: unknown): unknown {
  if (value instanceof LiveValue) return value.value;
  if (Array.isArray(value)) return value.map(currentValue);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, currentValue(part)]));
}

/** Lets live values drive the objects of any library. */
export function createHost<Node>(config: HostConfig<Node>): AnimationHost<Node> {
  if (typeof config?.applyAnimatedValues !== 'function')
    throw new TypeError('createHost needs a function applyAnimatedValues(node, props).');

  function animated(node: Node, given: HostProps): () => void {
    const props = { ...(config.getComponentProps?.(given) ?? given) };
    if (config.createAnimatedStyle && isPlainObject(props.style))
      props.style = config.createAnimatedStyle(props.style);
    const apply = () => config.applyAnimatedValues(node, currentValue(props) as HostProps);
    // The first time is outside the reaction, so that a mistake is thrown to the caller.
    apply();
    let work: () => unknown = () => currentValue(props);
    const run = () => reaction.run();
    // Ahead of the draw phase, so that a scene which holds the node shows it in the same frame.
    const reaction = new Reaction(
      () => work(),
      () => clock.request('measure', run),
    );
    run();
    work = apply;
    return () => {
      reaction.dispose();
      clock.cancel('measure', run);
    };
  }
  return { animated };
}

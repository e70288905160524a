export { clock, type FrameJob, type FramePhase } from './clock.js';
export { type AnimationHost, createHost, type HostConfig } from './create-host.js';
export { domTarget } from './dom-target.js';
export type { Ease } from './ease-name.js';
export { objectTarget } from './object-target.js';
export { LiveValue, type MapOptions } from './live-value.js';
export { type MotionValue, spring, tween, type TweenConfig } from './motion-value.js';
export type { Animatable } from './interpolation.js';
export type { SpringConfig } from './spring-settings.js';

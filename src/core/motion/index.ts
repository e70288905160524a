export { clock, type FrameJob, type FramePhase } from './clock.js';

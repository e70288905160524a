import { define } from '../base/define.js';
import { RenderLoop } from './render-loop.js';

define('render-loop', RenderLoop);

declare global {
  interface HTMLElementTagNameMap {
    'render-loop': RenderLoop;
  }
}

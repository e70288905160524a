import type { TemplateResult } from 'lit';
import { colorType } from '../../../base/attributes/color.js';
import { toRgba } from '../../../base/controllers/color-resolver.js';
import { Control, unlessBlank } from '../control.js';

/** A colour in the only form that a native colour control takes. */
function toHex(color: string): string {
  const channels = toRgba(color).slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export class ColorPicker extends Control<string> {
  render(): TemplateResult {
    return this.renderInput('color');
  }

  draw(result: string | undefined): void {
    this.drawState();
    if (result !== undefined) this.native!.value = toHex(result);
  }

  override hearClick(event: Event): void {
    this.forwardClick(event);
  }

  protected resultFor(wanted: unknown): string | undefined {
    return colorType.convert(unlessBlank(wanted) ?? '#000000');
  }
}

/** A live region, for telling a screen reader what a key has done. Its host renders `element`. */
export class Announcer {
  readonly element = document.createElement('div');

  constructor() {
    this.element.setAttribute('aria-live', 'polite');
    this.element.style.cssText =
      'position:absolute;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  }

  say(text: string | null): void {
    this.element.textContent = text;
  }
}

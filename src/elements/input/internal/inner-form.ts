import { html, type TemplateResult } from 'lit';

/**
 * A form for the native control, which cannot belong to the page's. Through it the browser decides
 * when Enter, or a phone's Go key, means to submit.
 */
export function renderInnerForm(onSubmit: () => void): TemplateResult {
  const submit = (event: Event) => {
    event.preventDefault();
    onSubmit();
  };
  return html`<form id="form" hidden novalidate @submit=${submit}>
    <button @click=${(event: Event) => event.stopPropagation()}></button>
  </form>`;
}

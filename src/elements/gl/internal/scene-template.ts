import { html, nothing, type TemplateResult } from 'lit';

const KEYS =
  'Arrow keys turn the view, and with Shift move it. Plus and minus zoom, and 0 goes back.';

interface SceneStatus {
  label: string | undefined;
  hasControls: boolean;
  hasHtml: boolean;
  hasFailed: boolean;
  /** From 0 to 1, while files load. */
  progress: number | undefined;
}

function renderNotice({ hasFailed, progress }: SceneStatus): TemplateResult | undefined {
  if (hasFailed) return html`<slot class="notice" name="fallback">This picture needs WebGL.</slot>`;
  if (progress === undefined) return undefined;
  const bar = html`<progress part="progress" aria-label="Loading" value=${progress}></progress>`;
  return html`<slot class="notice" name="loading">${bar}</slot>`;
}

/** The surface, and over it the focus proxies, pinned HTML and notices. */
export function renderScene(status: SceneStatus, proxies: Element): TemplateResult {
  const { label, hasControls, hasHtml, progress = 1 } = status;
  // The style is set as a property, since a strict policy refuses the attribute.
  return html`
    <div
      class="surface"
      role=${hasControls ? 'application' : label ? 'img' : nothing}
      aria-label=${label || (hasControls ? '3D scene' : nothing)}
      aria-description=${hasControls ? KEYS : nothing}
      tabindex=${hasControls ? 0 : nothing}
    ></div>
    <div class="overlay" .style=${`--shapley-progress: ${progress}`}>
      ${proxies}${hasHtml ? html`<slot></slot>` : nothing}${renderNotice(status)}
    </div>
  `;
}

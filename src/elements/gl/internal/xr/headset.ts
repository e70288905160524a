import { css } from 'lit';
import { addStyles } from '../../../base/dom/shadow-styles.js';
import type { SceneRuntime } from '../runtime/scene-runtime.js';
import { XrSessionLoop } from './session-loop.js';

const MODE = 'immersive-vr';

const styles = css`
  button.xr {
    inset: auto auto 12px 50%;
    translate: -50%;
    min-height: 44px;
    padding: 0 20px;
    border-radius: 22px;
    background: var(--shapley-accent, #3b6fe0);
    color: white;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    pointer-events: auto;
  }
  button.xr:focus-visible {
    outline-offset: 1px;
  }
  @media (forced-colors: active) {
    button.xr {
      border: 1px solid;
    }
  }
`;

/** Offers a scene to a headset: a button, for as long as the browser has one to give. */
export class Headset {
  readonly #button = Object.assign(document.createElement('button'), { className: 'xr' });
  readonly #words = document.createElement('slot');
  /** Resolves once it is known whether the button shows. */
  readonly ready: Promise<void>;
  #session?: XRSession;
  #isAsking = false;
  #isWithdrawn = false;

  constructor(
    private readonly runtime: SceneRuntime,
    private readonly system: XRSystem,
  ) {
    addStyles(runtime.host.shadowRoot!, styles);
    this.#button.part.add('xr-button');
    this.#button.append(this.#words);
    this.#button.addEventListener('click', (event) => {
      event.stopPropagation();
      if (this.#session) this.#exit();
      else if (!this.#isAsking) void this.#enter();
    });
    this.#use(undefined);
    system.addEventListener('devicechange', this.#look);
    this.ready = this.#look();
  }

  /** Takes the button away, and ends a session. */
  withdraw(): void {
    this.#isWithdrawn = true;
    this.system.removeEventListener('devicechange', this.#look);
    this.#button.remove();
    this.#exit();
    this.runtime.host.attributeStore.report('xr', undefined);
  }

  readonly #look = async () => {
    // It rejects in a frame that is not allowed VR.
    const isOffered = await this.system.isSessionSupported(MODE).catch(() => false);
    if (!isOffered || this.#isWithdrawn) this.#button.remove();
    else if (!this.#button.parentNode) this.runtime.host.shadowRoot!.append(this.#button);
  };

  async #enter(): Promise<void> {
    const { attributeStore } = this.runtime.host;
    this.#isAsking = true;
    attributeStore.report('xr', undefined);
    try {
      const session = await this.system.requestSession(MODE);
      this.#use(session);
      session.addEventListener('end', () => this.#use(undefined));
      if (this.#isWithdrawn) this.#exit();
      else await this.#present(session);
    } catch (error) {
      this.#exit();
      if (!this.#isWithdrawn)
        attributeStore.report(
          'xr',
          `VR did not start (${error}). Check the headset, and try again.`,
        );
    }
    this.#isAsking = false;
  }

  async #present(session: XRSession): Promise<void> {
    const renderer = this.runtime.host.state.gl;
    // Made first, as three.js only follows the controllers that it has been asked for.
    const visit = new XrSessionLoop(this.runtime, renderer);
    session.addEventListener('end', () => visit.end());
    // Its origin is where the head starts, which so is where the camera is.
    renderer.xr.setReferenceSpaceType('local');
    await renderer.xr.setSession(session);
    if (this.#session === session) visit.start();
  }

  #exit(): void {
    // It rejects if the session is ending already.
    this.#session?.end().catch(() => {});
  }

  #use(session: XRSession | undefined): void {
    this.#session = session;
    this.#words.name = session ? 'xr-exit' : 'xr-enter';
    this.#words.textContent = session ? 'Exit VR' : 'Enter VR';
  }
}

import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import {
  chainScopes,
  getterScope,
  Names,
  type Scope,
  scopeAsObject,
} from '../../../core/formula/scope.js';
import { lazy } from '../../../core/lazy.js';
import { clock } from '../../../core/motion/clock.js';
import type { Ease } from '../../../core/motion/ease-name.js';
import type { SpringConfig, SpringSettings } from '../../../core/motion/spring-settings.js';
import { Stopwatch } from '../../../core/motion/stopwatch.js';
import type { Position } from '../../../core/path/segment.js';
import type { Size } from '../../../core/picture/display-list.js';
import { signal } from '../../../core/reactive/signals.js';
import { boolean } from '../attributes/boolean.js';
import type { Live, Plain } from '../attributes/declaration.js';
import { labelAttributes, type LabelAttributes, spokenLabel } from '../attributes/label.js';
import { identifier } from '../attributes/text.js';
import { duration, easing, springConfig } from '../attributes/timing.js';
import { PrintController } from '../controllers/print-controller.js';
import { SizeController } from '../controllers/size-controller.js';
import { VisibilityController } from '../controllers/visibility-controller.js';
import { ShapleyEvent } from '../events/events.js';
import { darkBackdropOf, type ExportOptions, givenBackground } from '../export/background.js';
import type { Painter } from '../export/painter.js';
import { type BlobOptions, paintPng } from '../export/png.js';
import { type ClientPosition, localPosition } from '../interaction/local-position.js';
import { isPaused } from '../loading/paused.js';
import { ChildRegistry } from '../tree/child-registry.js';
import { replaceIndirectNodes } from '../tree/placement.js';
import { LiveElement } from './live-element.js';
import type { NodeElement } from './node-element.js';

const painterModule = lazy(() => import('../export/painter.js'));

/**
 * An element that owns one surface and draws on it at most once a frame. Its template holds an
 * element of class `surface`, which must never be replaced.
 *
 * @fires shapley-ready - The first picture is drawn.
 * @fires shapley-rest - What `spring` or `update-duration` set moving has arrived.
 
 */
@labelAttributes
export abstract class HostElement<Node extends Element = NodeElement> extends LiveElement {
  static override styles: CSSResultGroup = [
    LiveElement.styles,
    // Containment keeps what is drawn from feeding back into the size that it is drawn at.
    css`
      .surface {
        position: relative;
        width: 100%;
        height: 100%;
        contain: size;
      }
    `,
  ];

  /** The name by which the page's formulas reach into this element, as in `board.A.x`. */
  @identifier() name?: Live<string | undefined>;
  /** What a screen reader calls the picture. */
  declare label?: Live<string | undefined>;
  /** Stops the `time` that formulas read. */
  @boolean() paused?: Live<boolean>;
  /** Moves changing values on a spring: bare, a preset, or `"mass tension friction"`. */
  @springConfig() spring?: Live<SpringSettings | undefined, boolean | SpringConfig>;
  /** How long a changed value takes to arrive, in ms or with a unit. */
  @duration() updateDuration?: Live<number | undefined>;
  /** The easing for `update-duration`: a d3 name, or as a property a function. */
  @easing({ default: 'cubic-in-out' }) updateEase?: Plain<string | Ease>;

  /** The nodes directly inside. @internal */
  readonly childRegistry = new ChildRegistry<Node>(this);
  /** The names of all nodes inside. @internal */
  readonly nodeNames = new Names();

  protected override readonly isNamedOnPage = true;

  /** It holds no text, so its exports stay transparent on a dark page too. */
  protected readonly isDecoration: boolean = false;

  readonly #stopwatch = new Stopwatch();
  readonly #pointer = signal<Position | undefined>(undefined);
  readonly #size = new SizeController(
    this,
    () => this.surface,
    () => this.surfaceResized(),
  );
  readonly #visibility = new VisibilityController(
    this,
    () => this.surface,
    () => this.#visibilityChanged(),
  );
  readonly #hostScopes = [this.nodeNames, getterScope(this.hostNames())];
  readonly #asObject = scopeAsObject(chainScopes(() => this.#hostScopes));
  protected override ownScopes: readonly Scope[] = this.#hostScopes;
  readonly #styleReaders: (() => void)[] = [];
  /** Time waits for the first look at `paused`. */
  #isPaused = true;
  #isReady = false;

  constructor() {
    super();
    new PrintController(this, () => this.drawForPrint());
  }

  /** The picture as a PNG. */
  abstract toBlob(options?: BlobOptions): Promise<Blob>;

  /** The surface's size in CSS px. A reaction that asks follows it. @internal */
  get surfaceSize(): Size {
    return this.#size.size.value;
  }

  /** False while hidden, scrolled away or in a background tab. A reaction follows it. @internal */
  get isOnScreen(): boolean {
    return this.#visibility.isOnScreen.value;
  }

  /** @internal */
  override get formulaValue(): unknown {
    return this.#asObject;
  }

  protected get surface(): HTMLElement {
    return this.renderRoot.querySelector('.surface')!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;

    clock.request('measure', this.#measure);
    this.react(() => {
      this.#isPaused = isPaused(this);
      this.#runStopwatch();
    });
    this.afterDraw(this.#announceReady);
    this.addEventListener('slotchange', replaceIndirectNodes);
    replaceIndirectNodes();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();

    clock.cancel('measure', this.#measure);
  }

  /** Where a pointer is on the surface, in CSS px from its top left. @internal */
  localPosition(event: ClientPosition): Position {
    return localPosition(this.surface, this.#size.size.peek(), event);
  }

  /** Has `read` called whenever the host looks at its layout, as `updateComplete` does. @internal */
  whenMeasuring(read: () => void): void {
    this.#styleReaders.push(read);
  }

  /** How to get each name that the host itself gives its formulas. It is called while constructing. */
  protected hostNames(): Record<string, () => unknown> {
    return {
      time: () => this.#stopwatch.seconds,
      width: () => this.extent.width,
      height: () => this.extent.height,
      pointer: () => this.#readPointer(),
    };
  }

  /** The surface around `content`. It has that role and a spoken name while there is a `label`. */
  protected renderSurface(
    role: 'img' | 'group',
    content: TemplateResult,
    part?: string,
  ): TemplateResult {
    const label = spokenLabel(this) ?? nothing;
    return html`<div
      class="surface"
      part=${part ?? nothing}
      role=${label === nothing ? nothing : role}
      aria-label=${label}
    >
      ${content}
    </div>`;
  }

  /** What formulas read as `width` and `height`. */
  protected get extent(): Size {
    return this.surfaceSize;
  }

  /** The size of an exported picture, in CSS px. */
  protected get exportSize(): Size {
    return this.surfaceSize;
  }

  /** Turns CSS px on the surface into what formulas read as `pointer`. */
  protected toOwnUnits(position: Position): Position {
    return position;
  }

  /** Draws before the browser paints the new size. Override it if a draw can change the size. */
  protected surfaceResized(): void {
    this.drawQueue.flush();
  }

  /** Draws all that is pending now, as an export needs. */
  protected drawNow(): void {
    for (let round = 0; round < 2; round++) {
      this.catchUp();
      this.drawQueue.flush();
    }
  }

  /** Draws for paper, where what is off screen shows too. */
  protected drawForPrint(): void {
    this.drawNow();
  }

  /** The colour behind what `method` exports, if any. */
  protected exportBackground(method: string, options?: ExportOptions): string | undefined {
    if (options?.background != null) return givenBackground(this, method, options.background);
    return this.isDecoration ? undefined : darkBackdropOf(this);
  }

  /** Draws, and gives the size of the picture that `method` is to export. Throws if there is none. */
  protected drawForExport(method: string): Size {
    this.drawNow();
    const size = this.exportSize;
    if (this.isConnected && size.width > 0 && size.height > 0) return size;
    const fix = this.isConnected ? 'has no size. Show it' : 'is not in a page. Add it to one';
    throw new RangeError(`${method}: the element ${fix} first.`);
  }

  /** A PNG of what `paint` draws, in CSS px.  */
  protected async paintBlob(
    options: BlobOptions | undefined,
    paint: (painter: Painter) => void,
  ): Promise<Blob> {
    const module = await painterModule.load();
    const size = this.drawForExport('toBlob');
    const background = this.exportBackground('toBlob', options);
    return paintPng(size, { ...options, background }, (context) =>
      paint(new module.Painter(context, size)),
    );
  }

  protected override scheduleFlush(flush: () => void): () => void {
    if (this.#visibility.isOnScreen.peek()) {
      clock.request('draw', flush);
      return () => clock.cancel('draw', flush);
    }
    const timer = setTimeout(flush);
    return () => clearTimeout(timer);
  }

  protected override catchUp(): void {
    super.catchUp();
    this.#measure();
    super.catchUp();
  }

  readonly #measure = () => {
    this.#size.measure();
    this.#visibility.measure();
    for (const read of this.#styleReaders) read();
  };

  #visibilityChanged(): void {
    this.#runStopwatch();
    this.drawQueue.reschedule();
    // Styles may have changed while nothing was rendered to tell of it.
    if (this.#visibility.isOnScreen.peek() && this.#styleReaders.length > 0)
      clock.request('measure', this.#measure);
  }

  #runStopwatch(): void {
    this.#stopwatch.isRunning = this.#visibility.isOnScreen.peek() && !this.#isPaused;
  }

  readonly #announceReady = () => {
    if (this.#isReady || !this.isConnected) return;
    this.#isReady = true;
    this.dispatchEvent(new ShapleyEvent('shapley-ready', null));
  };

  readonly #followPointer = (event: PointerEvent) => {
    this.#pointer.value = this.localPosition(event);
  };

  /** The pointer rests in the middle until it has been over the element. */
  #readPointer(): Position {
    // Listening starts with the first formula that asks, so other hosts pay nothing for it.
    this.addEventListener('pointermove', this.#followPointer, true);
    this.addEventListener('pointerdown', this.#followPointer, true);
    const { width, height } = this.surfaceSize;
    return this.toOwnUnits(this.#pointer.value ?? { x: width / 2, y: height / 2 });
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must match the class to merge
export interface HostElement<Node> extends LabelAttributes {}

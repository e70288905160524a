import type { TableOptions } from '../../../core/chart/table/options.js';
import { readTable } from '../../../core/chart/table/read-table.js';
import type { Reaction } from '../../../core/reactive/reaction.js';
import { Revision, signal, untracked } from '../../../core/reactive/signals.js';
import type { Live } from '../../base/attributes/declaration.js';
import { plainNumber } from '../../base/attributes/formula-text.js';
import type { StoreOwner } from '../../base/attributes/store.js';
import { ShapleyEvent } from '../../base/events/events.js';
import { retryWhenSet } from '../../base/loading/retry.js';
import { type Given, splitList } from './attributes.js';
import type { ChartScope } from './chart-scope.js';
import type { Chart } from './chart.js';

/** The attributes that say where a table is and how to read it. */
interface Sourced {
  src: Live<string | undefined>;
  delimiter: Live<string | undefined>;
  decimal: Live<TableOptions['decimal']>;
  dateOrder: Live<TableOptions['dateOrder']>;
  encoding: Live<string | undefined>;
  textColumns: Live<string | readonly unknown[] | undefined>;
}

const NONE: readonly unknown[] = Object.freeze([]);
const SCRIPTS =
  ':scope > script:is([type*=csv i], [type*=tsv i], [type*=separated i], [type*=json i])';

/** Takes away the indentation of the page, which may be tabs. */
function dedent(text: string): string {
  const indent = /^[\t ]*(?=\S)/m.exec(text)?.[0] ?? '';
  return text.replace(new RegExp(`^${indent}`, 'gm'), '');
}

function read(source: string | ArrayBuffer, options: TableOptions): unknown {
  // One line of numbers, as in "3, 1, 2", is a list and not a header.
  const isShort = typeof source === 'string' && !source.trim().includes('\n');
  const numbers = isShort
    ? source
        .trim()
        .split(/\s*,\s*|\s+/)
        .map(plainNumber)
    : [undefined];
  return numbers.includes(undefined) ? readTable(source, options) : numbers;
}

/** Data as the list that a collection or a curve needs. Other data is reported. */
export function listOf(owner: StoreOwner, data: unknown, scope: ChartScope): readonly unknown[] {
  const isList = data === undefined || Array.isArray(data);
  const problem = 'The data is not a list. Pick the list in it, as in data="=data.rows".';
  if (!scope.context.isQuiet) owner.attributeStore.report('list', isList ? undefined : problem);
  return Array.isArray(data) ? data : NONE;
}

/** One element's own data: from `data`, else from `src`, else from a child `<script>`. */
export class DataSource {
  readonly #file = signal<{ src: string; bytes: ArrayBuffer } | undefined>(undefined);
  readonly #script = signal<string | undefined>(undefined);
  readonly #retries = new Revision();
  #cancelRetry?: () => void;
  #last?: { source: unknown; options: string; records: unknown };
  #request?: { src: string; abort: AbortController };
  #observer?: MutationObserver;
  #failedSubject?: string;

  constructor(
    private readonly owner: StoreOwner,
    private readonly chart: () => Chart | undefined,
    /** The property that holds the data itself, and the one that holds its address. */
    private readonly properties: { data: string; src?: string; hasScript?: boolean },
  ) {}

  start(react: (work: () => void) => Reaction): void {
    react(() => {
      const src = this.#src;
      this.#retries.track();
      untracked(() => this.#load(src));
    });
    if (!this.properties.hasScript) return;
    this.#observer ??= new MutationObserver(() => this.#readScript());
    this.#observer.observe(this.owner, { childList: true, characterData: true, subtree: true });
    this.#readScript();
  }

  stop(): void {
    this.#observer?.disconnect();
    // What has arrived is kept, so a move costs no second request.
    if (this.#request?.src === this.#file.peek()?.src) return;
    this.#request?.abort.abort();
    this.#request = undefined;
  }

  /** The records, or `undefined` if the element names no data. `given` is its data attribute's value. */
  records(given: Given | undefined): unknown {
    const { data, src } = this.properties;
    if (given && typeof given.value === 'string') return this.#parse(given.value, data);
    // While another file loads, the last one stays, so that marks can move from it.
    const file = this.#src ? this.#file.value : undefined;
    const script = this.#script.value;
    const hasData = this.owner.attributeStore.isSet(data);
    if (!hasData && file) return this.#parse(file.bytes, src!, file.src);
    if (!hasData && !this.#src && script !== undefined) return this.#parse(script, 'script');
    this.#reportParseError();
    this.#last = undefined;
    return given?.value ?? (hasData || this.#src ? NONE : undefined);
  }

  get #src(): string | undefined {
    const { src } = this.properties;
    const inputs = this.owner.attributeStore.inputs<Record<string, Sourced['src']>>();
    return (src && inputs[src]?.trim()) || undefined;
  }

  /** The element's own, else the chart's. */
  get #options(): TableOptions {
    const [own, charts] = [this.owner, this.chart()].map((element) =>
      element?.attributeStore.inputs<Sourced>(),
    );
    const option = <Name extends keyof Sourced>(name: Name) =>
      own?.[name] || charts?.[name] || undefined;
    const columns = option('textColumns');
    return {
      delimiter: option('delimiter'),
      decimal: option('decimal'),
      dateOrder: option('dateOrder'),
      encoding: option('encoding'),
      textColumns: (typeof columns === 'string' ? [columns, ...splitList(columns)] : columns)?.map(
        String,
      ),
    };
  }

  #reportParseError(subject?: string, problem?: Error): void {
    if (this.#failedSubject) this.owner.attributeStore.report(this.#failedSubject);
    if (subject) this.owner.attributeStore.report(subject, problem);
    this.#failedSubject = subject;
  }

  #parse(source: string | ArrayBuffer, subject: string, src = ''): unknown {
    const options = this.#options;
    const last = { source, options: JSON.stringify(options), records: NONE as unknown };
    if (this.#last?.source === source && this.#last.options === last.options)
      return this.#last.records;
    this.#last = last;
    try {
      last.records = read(source, options);
      this.#reportParseError();
      const { owner } = this;
      if (!owner.attributeStore.isLive(subject))
        owner.afterDraw(() => owner.dispatchEvent(new ShapleyEvent('shapley-load', { src })));
    } catch (error) {
      this.#reportParseError(subject, error as Error);
      if (src) this.#retryWhenSet();
    }
    return last.records;
  }

  #readScript(): void {
    const text = this.owner.querySelector(SCRIPTS)?.textContent;
    this.#script.value = text === undefined ? undefined : dedent(text);
  }

  #retryWhenSet(): void {
    this.#cancelRetry?.();
    this.#cancelRetry = retryWhenSet(this.owner, this.properties.src!, () => {
      // Another address, or none, is taken up as any change is.
      if (untracked(() => this.#src) !== this.#request?.src) return this.#retryWhenSet();
      this.#request = undefined;
      this.#retries.bump();
    });
  }

  #load(src: string | undefined): void {
    if (src === this.#request?.src) return;
    const { attributeStore } = this.owner;
    const subject = this.properties.src!;
    this.#cancelRetry?.();
    this.#request?.abort.abort();
    this.#request = src ? { src, abort: new AbortController() } : undefined;
    attributeStore.report(subject);
    if (!src) return void (this.#file.value = undefined);
    const { signal } = this.#request!.abort;
    const fetchBytes = async () => {
      const response = await fetch(src, { signal });
      if (!response.ok) throw new Error(`status ${response.status}`);
      const bytes = await response.arrayBuffer();
      if (!signal.aborted) this.#file.value = { src, bytes };
    };
    const fail = ({ message }: Error) => {
      if (signal.aborted) return;
      this.#file.value = undefined;
      this.#retryWhenSet();
      // The error of the last file goes now, or it would take this report with it later.
      if (this.#failedSubject === subject) this.#reportParseError();
      attributeStore.report(
        subject,
        `It did not load (${message}). Check the address. A page opened from disk needs its data in a <script type="text/csv">.`,
      );
    };
    this.chart()?.waitFor(fetchBytes().catch(fail));
  }
}

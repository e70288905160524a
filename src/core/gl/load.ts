/** What `load` needs of a three.js loader. */
export interface AnyLoader<Result> {
  loadAsync(url: string, onProgress?: (event: ProgressEvent) => void): Promise<Result>;
}

type LoaderClass<Loader> = new () => Loader;
type ResultOf<Loader> = Loader extends AnyLoader<infer Result> ? Result : never;

export interface LoadOptions<Loader> {
  /** Prepares the loader, if the address is not in the cache. */
  configure?(loader: Loader): void;
  onProgress?(event: ProgressEvent): void;
}

const caches = new WeakMap<object, Map<string, Promise<unknown>>>();

const absolute = (url: string) =>
  typeof document !== 'undefined' && URL.canParse(url, document.baseURI)
    ? new URL(url, document.baseURI).href
    : url;

async function fetchWith<Loader extends AnyLoader<unknown>>(
  Class: LoaderClass<Loader>,
  url: string,
  { configure, onProgress }: LoadOptions<Loader>,
): Promise<unknown> {
  try {
    const loader = new Class();
    configure?.(loader);
    return await loader.loadAsync(url, onProgress);
  } catch (cause) {
    // An image that fails gives an event, and no reason.
    const reason = cause instanceof Error ? cause.message : 'it is missing, or not an image';
    throw new Error(`Could not load ${url}: ${reason.replace(/\.$/, '')}.`, { cause });
  }
}

/** Loads a file, or several, with a three.js loader, once. A failure is not remembered. */
export function load<Loader extends AnyLoader<unknown>>(
  Class: LoaderClass<Loader>,
  url: string,
  options?: LoadOptions<Loader>,
): Promise<ResultOf<Loader>>;
export function load<Loader extends AnyLoader<unknown>>(
  Class: LoaderClass<Loader>,
  urls: readonly string[],
  options?: LoadOptions<Loader>,
): Promise<ResultOf<Loader>[]>;
export function load<Loader extends AnyLoader<unknown>>(
  Class: LoaderClass<Loader>,
  source: string | readonly string[],
  options: LoadOptions<Loader> = {},
): Promise<unknown> {
  if (typeof source !== 'string')
    return Promise.all(source.map((url) => load(Class, url, options)));
  const url = absolute(source);
  const cache = caches.get(Class) ?? new Map<string, Promise<unknown>>();
  caches.set(Class, cache);
  if (!cache.has(url)) {
    const loading = fetchWith(Class, url, options);
    cache.set(url, loading);
    loading.catch(() => cache.get(url) === loading && cache.delete(url));
  }
  return cache.get(url)!;
}

/** Forgets one address that a loader has loaded, or all of them. */
export function clearLoaded(Class: LoaderClass<AnyLoader<unknown>>, url?: string): void {
  if (url === undefined) caches.delete(Class);
  else caches.get(Class)?.delete(absolute(url));
}

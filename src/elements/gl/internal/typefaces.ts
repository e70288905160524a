import { load } from '../../../core/gl/load.js';
import { defaultFont, FontFileLoader } from '../../../core/gl/text/fonts.js';
import { Typeface } from '../../../core/gl/text/typeface.js';
import { Revision } from '../../../core/reactive/signals.js';
import { ShapleyEvent } from '../../base/events/events.js';
import type { Instance } from './runtime/instance.js';

const MAX_TYPEFACES = 32;

export interface FontWish {
  readonly font?: string;
  readonly fontFamily?: string;
  readonly fontWeight: string;
  readonly fontStyle: string;
}

/** The name of a family that has loaded, or why none has. */
type Outcome = string | Error;

/** What has loaded, by address. The default font's is empty. */
const families = new Map<string, string>();
const typefaces = new Map<string, Typeface>();
const pageFonts = new Revision();
/** A face that failed never passes the check, and the browser has already said so. */
const failedFonts = new Set<string>();
let loadedFaces = 0;

function pageFontArrived(): void {
  const { length } = [...document.fonts].filter(
    ({ status, family }) => status === 'loaded' && !family.includes('shapley-'),
  );
  if (length === loadedFaces) return;
  loadedFaces = length;
  // Their letters may have been drawn in a fallback font.
  typefaces.clear();
  pageFonts.bump();
}

async function loadFamily(address: string): Promise<Outcome> {
  try {
    families.set(address, await (address ? load(FontFileLoader, address) : defaultFont.load()));
    return families.get(address)!;
  } catch (error) {
    return error as Error;
  }
}

/** The families for a `font` and for what it lacks, or `undefined` while they load. */
function familiesFor(instance: Instance, font: string, hasPageFont: boolean): string[] | undefined {
  const addresses = [...(font ? [font] : []), ...(hasPageFont ? [] : [''])];
  const isReady = addresses.every((address) => families.has(address));
  const arrived = instance.runtime.assets.need(
    instance,
    isReady ? undefined : addresses,
    async () => ({
      addresses: addresses.join(),
      outcomes: await Promise.all(addresses.map(loadFamily)),
    }),
  );
  const outcomes = isReady
    ? addresses.map((address) => families.get(address)!)
    : arrived?.addresses === addresses.join()
      ? arrived.outcomes
      : undefined;
  const failure = outcomes?.find((outcome) => outcome instanceof Error);
  instance.report('font', failure);
  instance.keep('retry', failure && [failure], () =>
    instance.runtime.assets.retryWhenSet(instance, 'font'),
  );
  instance.keep('loaded', font && families.has(font) && outcomes ? [font] : undefined, () =>
    instance.runtime.host.afterDraw(() =>
      instance.node.dispatchEvent(new ShapleyEvent('shapley-load', { src: font })),
    ),
  );
  return outcomes?.filter((outcome) => typeof outcome === 'string');
}

function followPageFont(instance: Instance, font: string, text: string): void {
  const { fonts } = document;
  fonts.addEventListener('loadingdone', pageFontArrived);
  pageFonts.track();
  if (fonts.check(font, text) || failedFonts.has(font)) return;
  instance.runtime.host.waitFor(
    fonts.load(font, text).then(pageFontArrived, () => failedFonts.add(font)),
  );
}

/** The typeface to set a text in, or `undefined` while it loads. A reaction that asks follows it. */
export function typefaceFor(
  instance: Instance,
  wish: FontWish,
  text: string,
): Typeface | undefined {
  const { font = '', fontFamily, fontStyle, fontWeight } = wish;
  const style = `${fontStyle} ${fontWeight}`;
  if (fontFamily) followPageFont(instance, `${style} 1px ${fontFamily}`, text);
  const loaded = familiesFor(instance, font.trim(), fontFamily !== undefined);
  if (!loaded) return undefined;
  const family = [...loaded, fontFamily ?? 'sans-serif'].join();
  const name = `${style} ${family}`;
  if (!typefaces.has(name)) {
    if (typefaces.size >= MAX_TYPEFACES) typefaces.delete(typefaces.keys().next().value!);
    typefaces.set(name, new Typeface(style, family));
  }
  return typefaces.get(name);
}

// A design in a link is "v1.", its JSON in base64url, a point, and a checksum of that text.
import { MAX_LAYERS, MAX_VALUE_LENGTH } from './design.js';
import { CANVAS_FIELDS, fieldsOf, SECTIONS } from './fields.js';

const VERSION = 1;
/** Every current browser opens an address of this length. */
export const MAX_LINK_LENGTH = 60_000;

export class LinkError extends Error {}

const damaged = (how) => new LinkError(`This link is damaged: ${how}.`);

function checksum(text) {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function toLink(design) {
  const bytes = new TextEncoder().encode(JSON.stringify(design));
  const body = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v${VERSION}.${body}.${checksum(body)}`;
}

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Anyone can write a link, so only the attributes that have a control get through. */
function checkAttributes(attributes, fields) {
  if (!isRecord(attributes)) throw damaged('a list of attributes is missing');
  for (const [name, value] of Object.entries(attributes)) {
    if (!fields.some((field) => field.name === name))
      throw damaged(`it sets "${name.slice(0, 40)}", which is no attribute of a design`);
    if (typeof value !== 'string' || value.length > MAX_VALUE_LENGTH)
      throw damaged(`its "${name}" is not a text of up to ${MAX_VALUE_LENGTH} characters`);
  }
  return attributes;
}

function checkLayer(layer) {
  if (typeof layer?.tag !== 'string' || !Object.hasOwn(SECTIONS, layer.tag))
    throw damaged('a layer is of no known kind');
  const { tag, hidden, attributes } = layer;
  return { tag, hidden: hidden === true, attributes: checkAttributes(attributes, fieldsOf(tag)) };
}

function decode(body) {
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged('its design cannot be read');
  }
}

/** The design in the part of a link after "#". Throws a `LinkError` that says what is wrong. */
export function fromLink(text) {
  if (text.length > MAX_LINK_LENGTH) throw damaged(`it is over ${MAX_LINK_LENGTH} characters long`);
  const [, version, body, sum] = /^v(\d{1,6})\.([^.]*)\.?(.*)$/s.exec(text) ?? [];
  if (version === undefined) throw damaged('it holds no design');
  if (Number(version) !== VERSION)
    throw new LinkError(
      `This link has format ${version}, and this studio reads format ${VERSION}.`,
    );
  if (sum !== checksum(body)) throw damaged('a part of it is missing or changed');
  const { canvas, layers } = decode(body) ?? {};
  if (!Array.isArray(layers) || layers.length > MAX_LAYERS)
    throw damaged(`it has no list of up to ${MAX_LAYERS} layers`);
  return { canvas: checkAttributes(canvas, CANVAS_FIELDS), layers: layers.map(checkLayer) };
}

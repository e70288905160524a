import { damaged, seal, unseal } from '../sealed-link.js';
import { MAX_LAYERS, MAX_VALUE_LENGTH } from './design.js';
import { CANVAS_FIELDS, fieldsOf, SECTIONS } from './fields.js';

const FORMAT = { version: 1, thing: 'design', tool: 'studio' };

export const toLink = (design) => seal(FORMAT.version, design);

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

/** The design in the part of a link after "#". Throws a `LinkError` that says what is wrong. */
export function fromLink(text) {
  const { canvas, layers } = unseal(text, FORMAT) ?? {};
  if (!Array.isArray(layers) || layers.length > MAX_LAYERS)
    throw damaged(`it has no list of up to ${MAX_LAYERS} layers`);
  return { canvas: checkAttributes(canvas, CANVAS_FIELDS), layers: layers.map(checkLayer) };
}

// Data in a link is "v", its format, ".", its JSON in base64url, ".", and a checksum of that text.

/** Every current browser opens an address of this length. */
export const MAX_LINK_LENGTH = 60_000;

export class LinkError extends Error {}

export const damaged = (how) => new LinkError(`This link is damaged: ${how}.`);

function checksum(text) {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The part of a link after "#". */
export function seal(version, data) {
  const bytes = new TextEncoder().encode(JSON.stringify(data));
  const body = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v${version}.${body}.${checksum(body)}`;
}

/** The data again, or a `LinkError`, whose message calls the data a `thing` and the page a `tool`. */
export function unseal(text, { version, thing, tool }) {
  if (text.length > MAX_LINK_LENGTH) throw damaged(`it is over ${MAX_LINK_LENGTH} characters long`);
  const [, given, body, sum] = /^v(\d{1,6})\.([^.]*)\.?(.*)$/s.exec(text) ?? [];
  if (given === undefined) throw damaged(`it holds no ${thing}`);
  if (Number(given) !== version)
    throw new LinkError(`This link has format ${given}, and this ${tool} reads format ${version}.`);
  if (sum !== checksum(body)) throw damaged('a part of it is missing or changed');
  try {
    const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged(`its ${thing} cannot be read`);
  }
}

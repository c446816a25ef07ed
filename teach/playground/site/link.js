// Work in the fragment of an address, which the browser sends to no server. The short form is the
// plain one, deflated, as the value of `z`.
import { MOST_CHARACTERS, checkVersion, decodePairs, encodeWork } from './work.js';

/** @param {Map<string, string>} pairs */
const areShort = (pairs) => [...pairs.values()].every((text) => text.length <= MOST_CHARACTERS);

/** @param {import('./work.js').Work} work */
export const fitsInLink = (work) => areShort(decodePairs(encodeWork(work)));

/** @param {import('./work.js').Work} work */
export async function fragmentFor(work) {
  const plain = encodeWork(work);
  const stream = new Blob([plain]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const digits = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const short = `v=1&z=${digits.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '')}`;
  return short.length < plain.length ? short : plain;
}

/** @param {string} digits */
async function inflated(digits) {
  const bytes = Uint8Array.from(atob(digits.replace(/-/g, '+').replace(/_/g, '/')),
    (byte) => byte.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let part; !(part = await reader.read()).done;) {
    if ((text += part.value).length > 16 * MOST_CHARACTERS) throw new RangeError();
  }
  return text;
}

/**
 * The pairs of either form. Throws an Error that says what is wrong.
 * @param {string} fragment
 */
export async function readFragment(fragment) {
  const pairs = decodePairs(fragment);
  checkVersion(pairs);
  const short = pairs.get('z');
  const plain = short === undefined ? '' : await inflated(short).catch((error) => {
    throw new Error(error instanceof RangeError ? 'it holds too much text' :
      'it was cut short or changed on its way');
  });
  pairs.delete('z');
  const all = new Map([...pairs, ...decodePairs(plain)]);
  if (!areShort(all)) throw new Error('it holds a text of more than 1 MB');
  return all;
}

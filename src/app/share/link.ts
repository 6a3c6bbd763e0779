import { refuse } from '../../formats/limits.js';
import { sheetFromJson, sheetToJson } from '../../formats/sheet-json.js';
import { rowCount, type Sheet } from '../../sheet/sheet.js';

export const SHARE_START = '#share=';
const VERSION = '1';
/** Characters in a fragment. Browsers take more, but little else that a link passes through does. */
export const MAX_LINK = 32_000;
/** Bytes of JSON. Reading stops here, however well a link is compressed. */
const MAX_CONTENT = 2_000_000;
/** The fewest bytes that a row takes in JSON. */
const ROW_BYTES = 8;

const toBase64Url = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** The fragment that carries a problem, or nothing if it is too large for a link. */
export async function sheetToFragment(sheet: Sheet): Promise<string | undefined> {
  if (rowCount(sheet) * ROW_BYTES > MAX_CONTENT) return undefined;
  const content = new Blob([sheetToJson(sheet)]);
  if (content.size > MAX_CONTENT) return undefined;
  const packed = await new Response(
    content.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  if (packed.byteLength > MAX_LINK) return undefined;
  // The closing letter shows that nothing was cut off, and keeps mail programs from dropping a final "-" or "_".
  const fragment = `${SHARE_START}${VERSION}.${toBase64Url(new Uint8Array(packed))}.z`;
  return fragment.length > MAX_LINK ? undefined : fragment;
}

const tooLarge = () =>
  refuse('link-too-large', 'This link holds more than a link may. Ask the sender for the problem as a file.');

const damaged = () =>
  refuse(
    'link-damaged',
    'This link is cut off or damaged. Copy the whole of it, or ask the sender for the problem as a file.',
  );

/** Nothing if it is too large. The stream fails on a wrong checksum. */
async function unpack(letters: string): Promise<string | undefined> {
  const reader = new Blob([fromBase64Url(letters)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_CONTENT) return reader.cancel().then(() => undefined);
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

/** Rejects with a `KnapsackError`. */
export async function sheetFromFragment(fragment: string): Promise<Sheet> {
  if (fragment.length > MAX_LINK) tooLarge();
  const [version, letters, end] = fragment.slice(SHARE_START.length).split('.');
  if (/^\d+$/.test(version) && version !== VERSION)
    refuse('link-version', 'This link comes from a later release. Update the app and open the link again.');
  if (version !== VERSION || !end?.startsWith('z')) damaged();
  return sheetFromJson((await unpack(letters).catch(damaged)) ?? tooLarge());
}

import { decodeText, type DecodedText } from './encoding/decode-text.js';
import { checkBytes, refuse } from './limits.js';
import { readDelimited } from './readers/text/delimited.js';
import { readJson } from './readers/json.js';
import { readBinPacking } from './readers/research/bin-packing.js';
import { readOrLibrary } from './readers/research/or-library.js';
import { readPabulib } from './readers/research/pabulib.js';
import { readPisinger } from './readers/research/pisinger.js';
import { readPlain } from './readers/research/plain.js';
import type { Hints, OnProgress, Source } from './source.js';

export interface OpenOptions {
  readonly fileName?: string;
  readonly encoding?: string;
  /** The one that the caller is going to set. */
  readonly capacity?: unknown;
  /** The page's, such as "pl-PL". It helps to tell one code page from another. */
  readonly language?: string;
  readonly onProgress?: OnProgress;
}

/** Each returns nothing for a text that is not in its format. What none of them takes is a table. */
const TEXT_READERS = [readJson, readPabulib, readPisinger, readOrLibrary, readBinPacking, readPlain];

/** A zip archive, and the container of .xls. */
const WORKBOOK_STARTS = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];

const startsWith = (bytes: Uint8Array, start: number[]) =>
  start.every((byte, index) => bytes[index] === byte);

/** Banks and shops hand out XML and HTML as .xls. Under another name, HTML is more likely an error page. */
const isMarkupWorkbook = (text: string, extension: string) =>
  /^\s*</.test(text) &&
  (/<(\w+:)?Workbook\s[^>]*office:spreadsheet/.test(text.slice(0, 2000)) ||
    (extension === 'xls' && /<table/i.test(text)));

/** Evens out line ends, and drops the fence around text copied from a README or a chat. */
function tidy(raw: string): string {
  const text = raw.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const fence = /^\s*```.*\n/.exec(text);
  return fence ? text.slice(fence[0].length).trimEnd().replace(/```$/, '') : text;
}

function readText(raw: string, name: string, hints: Hints, onProgress?: OnProgress): Source {
  const text = tidy(raw);
  if (!/\S/.test(text)) refuse('empty-file', 'The file is empty. Choose one that holds a list.');
  const head = text.slice(0, 2000);
  const controlCount = head.match(/(?![\t\n])\p{Cc}/gu)?.length ?? 0;
  if (controlCount > 4 + head.length / 20 || /^\s*(%PDF|<(!doctype|html|\?xml))/i.test(head)) {
    refuse(
      'unknown-format',
      'This is not a list that can be read. Use a workbook, or a CSV, JSON, .kp or .pb file.',
    );
  }
  for (const read of TEXT_READERS) {
    const source = read(text, name, hints);
    if (source) return source;
  }
  return readDelimited(text, name, onProgress);
}

/** Tells the format by the content. The file name names the list, and settles what fits two formats. */
export async function openSource(input: Uint8Array | string, options: OpenOptions = {}): Promise<Source> {
  const { fileName, encoding, language, onProgress } = options;
  const name = (fileName ?? '').replace(/^.*[\\/]/, '').replace(/\.[a-z]\w{0,4}$/i, '');
  const extension = /\.(\w+)$/.exec(fileName ?? '')?.[1].toLowerCase() ?? '';
  const hints = { extension, hasCapacity: (options.capacity ?? '') !== '' };
  checkBytes(input.length);
  const readBook = async (book: Uint8Array | string) =>
    (await import('./readers/workbook/workbook.js')).readWorkbook(book, name, onProgress);
  if (typeof input !== 'string' && WORKBOOK_STARTS.some((start) => startsWith(input, start)))
    return readBook(input);
  const { text, notices, legacyEncoding }: DecodedText =
    typeof input === 'string' ? { text: input, notices: [] } : decodeText(input, encoding, language);
  const source = isMarkupWorkbook(text, extension)
    ? await readBook(text)
    : readText(text, name, hints, onProgress);
  return { parts: source.parts, notices: [...notices, ...source.notices], legacyEncoding };
}

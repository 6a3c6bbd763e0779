import { notice, type Notice } from '../../problem/errors.js';
import { refuse } from '../limits.js';
import { decode, decodeStrictly } from './decode.js';
import { guessCodePage } from './guess-code-page.js';

export interface DecodedText {
  readonly text: string;
  readonly notices: Notice[];
  readonly legacyEncoding?: string;
}

const SAMPLE_BYTES = 1 << 20;
const WESTERN = 'windows-1252';

/** By its byte-order mark, or else by the zero byte in each digit and separator. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function guessEncoding(bytes: Uint8Array, language?: string): string {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(first - 100, bytes.lastIndexOf(10, first) + 1);
  const end = bytes.length - start > SAMPLE_BYTES ? bytes.lastIndexOf(10, start + SAMPLE_BYTES) : -1;
  const sample = bytes.subarray(start, end > start ? end : start + SAMPLE_BYTES);
  const asUtf8 = decode(sample, 'utf-8');
  // A stray byte in a UTF-8 file should cost one letter, not every accent.
  // Other encodings make valid pairs by chance, but those are seldom letters of a Latin or Cyrillic text.
  const strays = count(asUtf8, /\ufffd/g);
  const odd = count(
    asUtf8,
    /[\u0180-\u036f\u0460-\u05cf\u0700-\u07ff]|[a-z][\u0370-\u07ff]|[\u0370-\u07ff][a-z]/gi,
  );
  const mostlyUtf8 = count(asUtf8, /[^\0-\x7f\ufffd]/g) - 2 * odd >= strays;
  return mostlyUtf8 ? 'utf-8' : guessCodePage(bytes.subarray(0, 1000), sample, language);
}

/** UTF-8 with the odd Western byte in it. Decoded as Western, each letter stands at the offset of its byte. */
const decodeMixed = (bytes: Uint8Array): string =>
  decode(bytes, WESTERN).replace(
    /[^\0-\x7f]+/g,
    (run, start: number) => decodeStrictly(bytes.subarray(start, start + run.length), 'utf-8') ?? run,
  );

/** `encoding` is only for bytes that are neither UTF-8 nor UTF-16, and `language` helps to guess it. */
export function decodeText(bytes: Uint8Array, encoding?: string, language?: string): DecodedText {
  const order = utf16Order(bytes);
  const text = order ? decode(bytes, order) : decodeStrictly(bytes, 'utf-8');
  if (text !== undefined) return { text, notices: [] };

  if (encoding && decodeStrictly(new Uint8Array(), encoding) === undefined) {
    refuse('unknown-encoding', '“{encoding}” is not an encoding. Use a name such as windows-1252.', {
      encoding,
    });
  }
  const legacyEncoding = encoding || guessEncoding(bytes, language);
  const guessed = notice(
    'encoding-guessed',
    'The file is not valid UTF-8, so its encoding was taken to be {encoding}. If names look wrong, choose another encoding or save it as UTF-8.',
    { encoding: legacyEncoding },
  );
  const decoded = legacyEncoding === 'utf-8' ? decodeMixed(bytes) : decode(bytes, legacyEncoding);
  return { text: decoded, legacyEncoding, notices: encoding ? [] : [guessed] };
}

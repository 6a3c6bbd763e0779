import { headingScore } from '../table/headings.js';
import { LATIN, MIXED, OTHER_SCRIPTS, type Alphabet } from './alphabets.js';
import { decode } from './decode.js';
import { WIDE_ENCODINGS, wideWordCost, wordCost } from './plausibility.js';

const MAX_WORDS = 200;
const MAX_WORD_BYTES = 60;
/** In bits. They decide a short file, and a long one outweighs them. */
const BONUS = { pageLanguage: 6, plainHeading: 5, knownHeading: 10 };
/** How unusual each encoding is in a list, in bits. */
const RARITY: Readonly<Record<string, number>> = {
  'windows-1252': 0,
  'windows-1250': 2,
  'windows-1251': 2,
  gbk: 1,
  shift_jis: 1,
  'euc-kr': 1,
  big5: 2,
  macintosh: 7,
};
const RARE = 6;

/** The different runs of letters that hold a byte outside ASCII. No byte of a wide character is below 0x40. */
function wordsOf(sample: Uint8Array): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  let start = 0;
  for (let end = 0; end <= sample.length && words.size < MAX_WORDS; end++) {
    if (sample[end] >= 0x40) continue;
    const word = sample.subarray(start, Math.min(end, start + MAX_WORD_BYTES));
    if (word.some((byte) => byte > 0x7f)) words.set(word.join(), word);
    start = end + 1;
  }
  return [...words.values()];
}

function knownHeadings(head: string): number {
  const cells = head.split('\n', 3).flatMap((line) => line.split(/[\t;|,]/, 30));
  const isKnown = (word: string) =>
    (['name', 'weight', 'value', 'max'] as const).some((role) => headingScore(word, role) > 0);
  return cells.filter(
    (cell) => /[^\0-\x7f]/.test(cell) && isKnown(cell) && !isKnown(cell.replace(/\S*[^\0-\x7f]\S*/g, '')),
  ).length;
}

const sum = (costs: number[]) => costs.reduce((a, b) => a + b, 0);

/**
 * The encoding under which the text is most plausible as one language. `head` is the start of the file, and
 * `sample` a part with bytes outside ASCII.
 */
export function guessCodePage(head: Uint8Array, sample: Uint8Array, pageLanguage = ''): string {
  const words = wordsOf(sample);
  const language = pageLanguage.toLowerCase().split('-')[0];
  const firstLine = decode(head, 'windows-1252').trimStart().split('\n', 1)[0].toLowerCase();
  let best = { encoding: 'windows-1252', cost: Infinity };
  const consider = (encoding: string, languages: string, costOf: () => number) => {
    try {
      const headings = BONUS.knownHeading * knownHeadings(decode(head, encoding));
      const cost =
        costOf() +
        (RARITY[encoding] ?? RARE) -
        headings -
        (language && languages.split(' ').includes(language) ? BONUS.pageLanguage : 0);
      if (cost < best.cost) best = { encoding, cost };
    } catch {
      // Not every runtime has every encoding.
    }
  };
  const considerAlphabet = (alphabet: Alphabet, isLatin: boolean) =>
    alphabet.encodings.forEach((encoding) => {
      const bonus = alphabet.headings?.test(firstLine) ? BONUS.plainHeading : 0;
      consider(
        encoding,
        alphabet.languages,
        () => sum(words.map((word) => wordCost(decode(word, encoding), alphabet, isLatin))) - bonus,
      );
    });
  for (const alphabet of [...LATIN, MIXED]) considerAlphabet(alphabet, true);
  for (const alphabet of OTHER_SCRIPTS) considerAlphabet(alphabet, false);
  for (const wide of WIDE_ENCODINGS)
    consider(wide.encoding, wide.languages, () => sum(words.map((word) => wideWordCost(word, wide))));
  return best.encoding;
}

// How surprising a word is under one reading of its bytes, roughly in bits, so that all readings compare.
import type { Alphabet } from './alphabets.js';

const BROKEN = 25;
const FOREIGN_LETTER = 10;
/** Names bring these into any language. */
const LOANS = 'éáíóüöä';
const LOAN_LETTER = 6;
const MISPLACED = 8;

const VOWEL = /[aeiouyæøœı]/;
const isVowel = (letter: string) => VOWEL.test(letter.normalize('NFD'));
const isLetter = (sign = '') => /[\p{L}\p{M}]/u.test(sign) && !/[ªºµƒˆˇ]/.test(sign);
const isAscii = (sign: string) => sign < '\x80';
const count = (text: string, pattern?: RegExp) => (pattern && text.match(pattern)?.length) ?? 0;

function signCost(sign: string, before = '', after = ''): number {
  if (/[\p{C}\ufffd]/u.test(sign)) return BROKEN;
  if (/[€–—’‘“”„«»…•®™©×°№´·\u00a0]/.test(sign))
    return isLetter(before) && isLetter(after) && !/[’´–\u00a0]/.test(sign) ? 10 : 4;
  const isUnit =
    (/[²³]/.test(sign) && /[mtn]/.test(before) && !after) ||
    (/[µ¿¡]/.test(sign) && !before && isAscii(after));
  if (isUnit || /[ºª]/.test(sign)) return after && !isUnit ? 12 : 5;
  if (isLetter(before) || isLetter(after)) return 13;
  return /[£¥¢§½¼¾±²³÷]/.test(sign) ? 4 : 11;
}

/** Consonants that nobody could say, which is what a vowel turns into under the wrong code page. */
function clusterCost(word: string): number {
  if (/^(zł|kč)$/.test(word)) return 0;
  const shape = Array.from(word, (letter) => (isVowel(letter) ? 'a' : isAscii(letter) ? 'b' : 'B')).join('');
  if (!shape.includes('a')) return word.length > 1 ? 5 : 9;
  return 3 * count(shape, /[bB]B[bB]/g) + (/^[^\0-\x7f]$/.test(word) && !/[àèéåøáíóú]/.test(word) ? 4 : 0);
}

/** For one byte a letter. A Latin word is mostly ASCII, and a word in another script has none. */
export function wordCost(word: string, { letters, unlikely }: Alphabet, isLatin: boolean): number {
  let cost = 0;
  let run = 0;
  for (let index = 0; index < word.length; index++) {
    const [before = '', sign, after = ''] = [word[index - 1], word[index], word[index + 1]];
    run = isAscii(sign) ? 0 : run + 1;
    if (run === 0) continue;
    if (!isLetter(sign)) {
      cost += signCost(sign, before, after) + (run > 1 ? 4 : 0);
      continue;
    }
    const small = sign === 'İ' ? sign : sign.toLowerCase();
    const rank = letters.indexOf(small);
    cost +=
      rank < 0
        ? LOANS.includes(small)
          ? LOAN_LETTER
          : FOREIGN_LETTER
        : isLatin
          ? 1.5 + Math.log2(rank + 1.5)
          : 3.3 + rank / 8;
    if (small !== sign)
      cost += /\p{Ll}/u.test(before) ? MISPLACED : isLetter(before) && /\p{Ll}/u.test(after) ? 5 : 0.5;
    else if (sign !== 'ß' && index > 1 && /^\p{Lu}{2}$/u.test(word.slice(index - 2, index))) cost += 5;
    if (isLatin) cost += run > 2 ? 3 : 0;
    else cost += MISPLACED * count(before + after, /[a-z]/gi);
  }
  for (const part of word.toLowerCase().match(/\p{L}+/gu) ?? []) {
    if (/^[a-z]+$/.test(part) || !isLetter(part[0])) continue;
    cost += MISPLACED * count(part, unlikely) + (isLatin ? clusterCost(part) : 0);
  }
  return cost;
}

/** An encoding with two bytes a character. Its standard puts the characters in daily use in a block of their own. */
export interface WideEncoding {
  readonly languages: string;
  readonly encoding: string;
  /** Patterns for one character's bytes, in hexadecimal, each with its cost. */
  readonly blocks: readonly (readonly [RegExp, number])[];
}

const RARE_CHARACTER = 22;

export const WIDE_ENCODINGS: readonly WideEncoding[] = [
  {
    languages: 'ja',
    encoding: 'shift_jis',
    blocks: [
      [/^(82[9a-f]|83[4-9]|815b|814)/, 6],
      [/^(8[1289a-f]|9[0-8])../, 10],
      [/^(9[9a-f]|e[0-9a])../, 17],
      [/^[b-d].$|^a[6-9a-f]$/, 7],
    ],
  },
  { languages: 'ko', encoding: 'euc-kr', blocks: [[/^(b.|c[0-8]|a[13])[a-f]/, 9]] },
  {
    languages: 'zh',
    encoding: 'gbk',
    blocks: [
      [/^([bc].|d[0-7]|a[13])[a-f]/, 10],
      [/^(d[89a-f]|e.|f[0-7])[a-f]/, 17],
    ],
  },
  { languages: 'zh', encoding: 'big5', blocks: [[/^(a[14-9a-f]|b.|c[0-5])../, 11]] },
];

export function wideWordCost(bytes: Uint8Array, { encoding, blocks }: WideEncoding): number {
  const isSmallLetter = (byte = 0) => byte >= 0x61 && byte <= 0x7a;
  let cost = 0;
  let followsLetter = false;
  for (let index = 0; index < bytes.length;) {
    const lead = bytes[index];
    if (lead < 0x80) {
      followsLetter = isSmallLetter(bytes[index++]);
      continue;
    }
    const length = encoding === 'shift_jis' && lead > 0xa0 && lead < 0xe0 ? 1 : 2;
    const character = bytes.subarray(index, (index += length));
    const hex = Array.from(character, (byte) => byte.toString(16)).join('');
    cost +=
      character.length < length ? BROKEN : (blocks.find(([block]) => block.test(hex))?.[1] ?? RARE_CHARACTER);
    if (followsLetter || isSmallLetter(bytes[index])) cost += 5;
    followsLetter = false;
  }
  return cost;
}

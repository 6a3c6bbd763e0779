import { MAX_CELLS } from '../../limits.js';
import { isNumber } from './lines.js';

/** All the words of a text, if each is a plain number. For formats that break their lines anywhere. */
export function numbersOf(text: string): string[] | undefined {
  const numbers: string[] = [];
  for (const [word] of text.matchAll(/\S+/g))
    if (!isNumber(word) || numbers.push(word) > MAX_CELLS) return undefined;
  return numbers;
}

export const isCount = (word = ''): boolean => /^[1-9]\d*$/.test(word);

import { notice } from '../../../problem/errors.js';
import { wordKey, type Choices, type Findings } from '../choices.js';
import type { Cell } from '../grid.js';
import { splitWords, words } from '../vocabulary.js';
import { isDash, readWrittenNumber } from '../written-number.js';

type Measure = 'weight' | 'value';

/** From the least to the most. */
const LEVELS = [
  `lowest very_low trivial minimal none wont won_t wont_have won_t_have w sehr_niedrig sehr_gering très_faible très_basse muy_baja muy_bajo`,
  `low l minor could could_have c nice_to_have optional niedrig gering faible basse bas baja bajo baixa baixo bassa basso laag låg lav niski низкий 低`,
  `medium med mid m moderate normal average should should_have s mittel moyen moyenne media medio médio gemiddeld middel medel średni средний 中`,
  `high h major important must must_have hoch wichtig haute haut élevé élevée alta alto hoog hög høj høy wysoki высокий 高`,
  `highest very_high critical urgent essential sehr_hoch kritisch très_haute très_élevé critique muy_alta muy_alto crítica crítico критический`,
  'blocker showstopper',
].map(words);
/** The usual story points of T-shirt sizes. */
const SIZES = new Map(
  Object.entries({ xs: 1, s: 2, small: 2, m: 3, medium: 3, l: 5, large: 5, xl: 8, xxl: 13 }),
);
const MOST_WORDS = 12;

function levelOf(text: string, isMoscow: boolean): number | undefined {
  const stars = text.match(/[★⭐]/gu)?.length;
  const step = /^p ?(\d)\b/i.exec(text)?.[1];
  if (stars ?? step) return stars ?? 10 - Number(step);
  const word = splitWords(text)
    .filter((each) => !/^(\d+|priority|prio)$/.test(each))
    .join(' ');
  // In MoSCoW, M is a must.
  return isMoscow && word === 'm' ? 4 : LEVELS.findIndex((level) => level.has(word)) + 1 || undefined;
}

/** A number for each word, where one suggests itself. The lowest level in the list is 1. */
function suggest(texts: readonly string[], role: Measure): (number | undefined)[] {
  const sizes = texts.map((text) => SIZES.get(text.toLowerCase()));
  const isMoscow =
    texts.some((text) => /^[scw]$/i.test(text)) && !texts.some((text) => /^(x*[hl]|xs)$/i.test(text));
  if (sizes.every(Boolean) && (role === 'weight' || !isMoscow)) return sizes;
  const levels = texts.map((text) => levelOf(text, isMoscow));
  const lowest = texts.some((text) => /[★⭐]/u.test(text))
    ? 1
    : Math.min(...levels.map((level) => level ?? Infinity));
  return levels.map((level) => level && level - lowest + 1);
}

/** The different words of a column, each as first spelled. None if it has numbers, or is free text. */
function distinctWords(cells: readonly Cell[]): string[] {
  const found = new Map<string, string>();
  for (const cell of cells) {
    if (cell === '' || isDash(cell)) continue;
    if (typeof cell !== 'string' || cell.startsWith('#') || cell.length > 40 || found.size > MOST_WORDS)
      return [];
    if (found.has(cell.toLowerCase())) continue;
    if (readWrittenNumber(cell)) return [];
    found.set(cell.toLowerCase(), cell);
  }
  return [...found.values()];
}

export function holdsLevels(cells: readonly Cell[], role: Measure): boolean {
  const texts = distinctWords(cells);
  return suggest(texts, role).filter(Boolean).length * 2 > texts.length;
}

/** The numbers that stand for the words of a column. An empty number is still to be given. */
export interface WordScale {
  readonly role: Measure;
  readonly column: string;
  readonly entries: readonly { readonly word: string; readonly number: string }[];
}

/** The heading of the numbers that are worked out from a column of words or ranks. */
export const pointsHeader = (header: string): string => `${header} points`;

/** Puts numbers for words such as High and Low. Undefined for a column that holds anything else. */
export function readWords(
  cells: readonly Cell[],
  role: Measure,
  column: string,
  choices: Choices,
  findings: Findings,
) {
  const texts = distinctWords(cells);
  if (texts.length === 0) return undefined;
  const suggested = holdsLevels(cells, role) ? suggest(texts, role) : [];
  const entries = texts
    .map((word, index) => ({
      word,
      number: choices.words?.[wordKey(word, role)] ?? String(suggested[index] ?? ''),
      order: suggested[index] ?? 0,
    }))
    .sort((a, b) => b.order - a.order)
    .map(({ word, number }) => ({ word, number }));
  const given = entries.filter(({ number }) => number);
  const said = notice('words-as-numbers', 'The words in column “{column}” were given numbers: {numbers}.', {
    column,
    numbers: given.map(({ word, number }) => `${word} = ${number}`).join(', '),
  });
  if (given.length > 0) findings.notices.push(said);
  const numbers = new Map(given.map(({ word, number }) => [word.toLowerCase(), number]));
  const scale: WordScale = { role, column, entries };
  return {
    scale,
    cells:
      given.length > 0 ? cells.map((cell) => numbers.get(String(cell).toLowerCase()) ?? cell) : undefined,
  };
}

import { cleanText } from '../../table/grid.js';
import { headingScore, namesAmounts } from '../../table/headings.js';
import { looksNumeric } from '../../table/written-number.js';
import { phrasesOf, spaceSplitter, tabsOnlyAlign, type LineSplitter } from './aligned.js';
import { markedSplitter, spacedSplitter } from './list-lines.js';

/** In order of preference: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];

const unquoted = (line: string) =>
  line.replace(/"[^"]*"/g, (cell) => (looksNumeric(cell.slice(1, -1)) ? '0' : 'x'));

/** How many rows, numbers and known headings a way of cutting the lines gives. 0 if it cuts too few. */
function scoreOf(lines: readonly string[], split: LineSplitter): number {
  const rows = lines.map((line) => split(line).slice(0, 50).map(cleanText)).filter((row) => row.length > 1);
  const score =
    2 * rows.length + rows.flat().filter((cell) => looksNumeric(cell) || namesAmounts(cell)).length;
  return rows.length * 3 >= lines.length ? score : 0;
}

const delimiterScore = (lines: readonly string[], delimiter: string) =>
  scoreOf(lines, (line) => unquoted(line).split(delimiter, 50));

/** The separator that cuts the first lines best. */
export function findDelimiter(lines: readonly string[]): string | undefined {
  // One column of numbers with commas in them, under a heading.
  if (
    lines.length > 1 &&
    !/[\t;|,]/.test(unquoted(lines[0])) &&
    lines.slice(1).map(unquoted).every(looksNumeric)
  )
    return undefined;
  const scores = DELIMITERS.map((delimiter) => delimiterScore(lines, delimiter));
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined;
}

const wordsOf: LineSplitter = (line) => line.match(/"[^"]*"(?= |$)|\S+/g) ?? [];

/** Under "weight value", a line such as "10 200" is two numbers, not one with a thousands space. */
const namesBothAmounts = (line: string): boolean =>
  (['weight', 'value'] as const).every((role) =>
    line.split(/ +/, 50).some((word) => headingScore(word, role) > 0),
  );

/** Whether every word is a cell: all lines have as many, and none is the unit of the number before it. */
function isWordTable(lines: readonly string[]): boolean {
  const rows = lines.map(wordsOf);
  const isUnit = (word: string, index: number, row: string[]) =>
    index > 0 && !/\d/.test(word) && looksNumeric(`${row[index - 1]} ${word}`);
  const body = rows.slice(Number(rows.length > 1));
  return (
    rows.every(({ length }) => length > 1 && length === rows[0].length) &&
    !body.every((row) => row.some(isUnit) || /^([-*•]|\d+[.)])$/.test(row[0]))
  );
}

/** How to cut lines that have no separator between their cells, or nothing if `delimiter` is the one. */
export function findSplitter(lines: readonly string[], delimiter?: string): LineSplitter | undefined {
  if (lines.length === 0) return undefined;
  if (delimiter === '\t') {
    const hasQuotes = lines.some((line) => /(^|\t)"/.test(line));
    return !hasQuotes && tabsOnlyAlign(lines)
      ? (line) => line.split('\t').filter((cell) => cell.trim())
      : undefined;
  }
  if (delimiter === '|' || (delimiter && lines.some((line) => line.startsWith('"')))) return undefined;
  const isOneColumn = lines.slice(Number(lines.length > 1)).every((line) => looksNumeric(line.trim()));
  if (!delimiter && isOneColumn && !namesBothAmounts(lines[0])) return undefined;

  const marked = markedSplitter(lines, delimiter);
  if (marked || delimiter === ';') return marked;
  const gapped = lines.filter((line) => phrasesOf(line).length > 1).length;
  if (!delimiter && gapped < lines.length && isWordTable(lines)) return wordsOf;
  const rival = delimiter ? delimiterScore(lines, delimiter) : 0;
  if (gapped * 2 > lines.length) {
    const aligned = spaceSplitter(lines);
    const hasAmounts = lines.some((line) => phrasesOf(line).some(looksNumeric));
    // The pieces of "1,200,000" are numbers too, which must not count for the comma.
    const ungrouped = lines.map((line) => line.replace(/(?<=\d),(?=\d{3}(?!\d))/g, ''));
    if (
      hasAmounts &&
      (scoreOf(lines, aligned) > rival || (delimiter && findDelimiter(ungrouped) === undefined))
    )
      return aligned;
  }
  const spaced = spacedSplitter(lines, delimiter);
  return spaced ?? (!delimiter && lines.every((line) => /\S +\S/.test(line)) ? wordsOf : undefined);
}

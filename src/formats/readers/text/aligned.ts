/** Cuts one line into its cells. */
export type LineSplitter = (line: string) => string[];

/** Words with single spaces between them. */
const PHRASE = /\S+(?: \S+)*/g;

export const phrasesOf = (line: string): string[] => line.match(PHRASE) ?? [];

export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

interface Span {
  start: number;
  end: number;
}

const spansOf = (line: string, pattern: RegExp): Span[] =>
  Array.from(line.matchAll(pattern), ({ index, 0: text }) => ({ start: index, end: index + text.length }));

/** Where the columns stand, going by the lines with this many cells. Nothing if they do not line up. */
function columnsOf(lines: readonly string[], count: number): Span[] | undefined {
  const full = lines.map((line) => spansOf(line, PHRASE)).filter(({ length }) => length === count);
  const columns = full[0].map((_, column) => ({
    start: Math.min(...full.map((spans) => spans[column].start)),
    end: Math.max(...full.map((spans) => spans[column].end)),
  }));
  return columns.every(({ start }, column) => column === 0 || start >= columns[column - 1].end)
    ? columns
    : undefined;
}

/**
 * For columns lined up with spaces. A line with another number of cells has an empty one, or two that touch, so
 * each of its words goes to the column that it stands in.
 */
export function spaceSplitter(lines: readonly string[]): LineSplitter {
  const counts = lines.map((line) => phrasesOf(line).length).filter((count) => count > 1);
  const usual = commonest(counts);
  // The header has every column, even where no row has.
  const widest = counts[0] > usual && columnsOf(lines, counts[0]);
  const columns = widest || columnsOf(lines, usual);
  return (line) => {
    const phrases = phrasesOf(line);
    if (!columns || phrases.length === columns.length) return phrases;
    const overlap = (span: Span, { start, end }: Span) =>
      Math.min(span.end, end) - Math.max(span.start, start);
    const nearest = (span: Span) =>
      columns.reduce(
        (best, column, index) => (overlap(span, column) > overlap(span, columns[best]) ? index : best),
        0,
      );
    const cells = columns.map(() => '');
    for (const phrase of spansOf(line, PHRASE)) {
      const text = line.slice(phrase.start, phrase.end);
      // A title runs across the columns.
      if (phrases.length === 1 && (!/\d/.test(text) || text.includes(': '))) return phrases;
      const touches = columns.filter((column) => overlap(phrase, column) > 0).length > 1;
      const words = touches ? spansOf(' '.repeat(phrase.start) + text, /\S+/g) : [phrase];
      for (const word of words) cells[nearest(word)] += ` ${line.slice(word.start, word.end)}`;
    }
    return cells;
  };
}

/** Whether runs of tabs only line the columns up. In pasted cells each tab counts, as a cell may be empty. */
export function tabsOnlyAlign(lines: readonly string[]): boolean {
  const rows = lines
    .map((line) =>
      line
        .split('\t', 200)
        .map((cell) => (cell.trim() ? 'x' : '-'))
        .join(''),
    )
    .filter((row) => /x.*x/.test(row));
  const filled = rows.map((row) => row.replaceAll('-', '').length);
  const isPasted =
    rows.every((row) => row.length === rows[0].length) && rows.some((row) => row.endsWith('-'));
  const places = new Set(rows.map((row) => row.replace(/-+$/, '')));
  const usual = commonest(filled);
  const fits =
    filled.every((count) => count <= usual) &&
    filled.filter((count) => count === usual).length > rows.length * 0.7;
  const widths = new Set(rows.map(({ length }) => length));
  return (
    !isPasted && places.size > 1 && fits && (widths.size > 1 || filled.every((count) => count === usual))
  );
}

/** Turns the walls of a drawn table into bars, and its ruled lines into empty ones. */
export function withoutRules(text: string): string {
  if (!/[-=_~*─-╿]{3}|^[|:-][ |:-]*$/m.test(text.slice(0, 100_000))) return text;
  return text
    .replace(/^[-=_~*+|: \t─-╿]+$/gm, (line) => (/[-=_~*─-╿]{3}|\|/.test(line) ? '' : line))
    .replace(/[│┃║]/g, '|');
}

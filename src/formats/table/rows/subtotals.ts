import type { Cell, Grid } from '../grid.js';
import { isTotalLabel } from '../headings.js';
import type { Layout, Mapping } from '../layout.js';
import { splitWords, TOTALS } from '../vocabulary.js';
import { readWrittenNumber } from '../written-number.js';
import { findOutline } from './outline.js';
import { MAY_SAY_TOTAL, mayHoldTotals } from './totals.js';

/** Each costs a pass over the list, so there is a limit on rows times candidates. */
const MOST_STEPS = 5_000_000;

const isClose = (a: number, b: number) => a !== 0 && Math.abs(a - b) <= Math.abs(a) * 1e-9;
const keyOf = (sum: number) => Math.round(sum * 1e4);

/** "Total Current" and "North total", but not "Grand Total Station Kit". */
function saysTotal(text: string): boolean {
  if (!MAY_SAY_TOTAL.test(text) || !isTotalLabel(text, 12)) return false;
  const words = splitWords(text).filter((word) => !/^(grand|sub|sous)$/.test(word));
  return TOTALS.has(words[0]) || TOTALS.has(words[words.length - 1]);
}

/** Whether two or more neighbouring items add up to the amount. */
function isSumOfRun(amounts: readonly number[], total: number): boolean {
  const earlier = new Set<number>();
  let sum = 0;
  for (const amount of amounts) {
    if (earlier.has(keyOf(sum + amount - total))) return true;
    earlier.add(keyOf(sum));
    sum += amount;
  }
  return false;
}

/** Some reports put a total above its rows. */
function isSumOfNext(amounts: readonly number[], first: number, total: number): boolean {
  for (let index = first, sum = 0; index >= 0 && index < amounts.length; index++)
    if (isClose(total, (sum += amounts[index])) && index > first) return true;
  return false;
}

/** Whether the items with a text that the label names add up to the amount, as North's do to "Total North". */
function isSumOfKind(
  label: string,
  texts: readonly Cell[],
  amounts: readonly number[],
  total: number,
): boolean {
  const named = label.toLowerCase();
  const isNamed = (text: Cell) => text !== '' && named.includes(String(text).toLowerCase());
  return isClose(
    total,
    amounts.reduce((sum, amount, index) => sum + (isNamed(texts[index]) ? amount : 0), 0),
  );
}

/**
 * The totals among the rows that were kept as items, because they do not stand directly under their rows.
 * Both a label and a sum make one certain. A label on a row that lacks what items have makes it likely.
 */
export function findSubtotals(
  grid: Grid,
  layout: Layout,
  mapping: Mapping,
  kept: readonly number[],
  known: ReadonlySet<number>,
) {
  const { weight, value, name } = mapping;
  const certain: number[] = [];
  const likely: number[] = [];
  const texts = layout.columns.filter(({ kind }) => kind === 'text').slice(0, 8);
  const labelColumns = [...new Set([name ?? [], layout.columns[0] ?? [], texts].flat())].map(
    ({ index }) => grid.columns[index],
  );
  const labelAt = (row: number) =>
    labelColumns.find((cells) => typeof cells[row] === 'string' && saysTotal(cells[row]))?.[row];
  const mayHaveLabels = weight && labelColumns.some(mayHoldTotals);
  const candidates = new Set(mayHaveLabels ? kept.filter((row) => !known.has(row) && labelAt(row)) : []);
  if (name) findFolders(grid.columns[name.index], kept, certain, likely);
  if (candidates.size === 0) {
    const outline = findOutline(grid, mapping, known.size > 0 ? kept.filter((row) => !known.has(row)) : kept);
    return outline.isCertain
      ? { certain: [...certain, ...outline.rows], likely }
      : { certain, likely: [...likely, ...outline.rows] };
  }

  const items = kept.filter((row) => !candidates.has(row) && !known.has(row));
  const measures = [weight ?? [], value ?? []].flat().map(({ index }) => {
    const read = (row: number) => readWrittenNumber(grid.columns[index][row]);
    return {
      read,
      byMark: (['.', ','] as const).map((mark) => ({
        mark,
        amounts: items.map((row) => Number(read(row)?.[mark]) || 0),
      })),
    };
  });
  const itemTexts = texts.map(({ index }) => items.map((row) => grid.columns[index][row]));
  const usual = layout.columns.filter(
    ({ index }) => items.length > 0 && items.slice(0, 200).every((row) => grid.columns[index][row] !== ''),
  );
  const isAffordable = candidates.size * items.length <= MOST_STEPS;
  for (const row of candidates) {
    const label = String(labelAt(row));
    const next = isAffordable ? items.findIndex((item) => item > row) : -1;
    const sums = measures
      .filter(({ read }) => read(row))
      .map(({ read, byMark }) =>
        byMark.map(({ mark, amounts }) => {
          const total = Number(read(row)?.[mark]);
          if (!total || !isAffordable) return 0;
          return isSumOfNext(amounts, next, total) ||
            itemTexts.some((cells) => isSumOfKind(label, cells, amounts, total))
            ? 2
            : Number(isSumOfRun(amounts, total));
        }),
      )
      .map((fits) => Math.max(...fits));
    const gaps = usual.filter(({ index }) => grid.columns[index][row] === '').length;
    // Small whole numbers add up by chance, so a run alone must have cents, a second column or a gap beside it.
    const hasCents = /\d[.,]\d\d\b/.test(String(grid.columns[weight?.index ?? 0][row]));
    const addsUp = sums.length > 0 && sums.every(Boolean);
    if (
      (addsUp && (sums.includes(2) || sums.length > 1 || hasCents || gaps > 0)) ||
      gaps > (splitWords(label).length > 1 ? 1 : 0)
    )
      certain.push(row);
    else if (addsUp || gaps > 0 || !isAffordable || /^sub|:$|^total (for|of) /i.test(label)) likely.push(row);
  }
  return { certain, likely };
}

/** `du` lists a folder after its contents, and last of all ".". */
function findFolders(
  names: readonly Cell[],
  rows: readonly number[],
  certain: number[],
  likely: number[],
): void {
  for (let index = 1; index < rows.length; index++) {
    const [before, name] = [names[rows[index - 1]], names[rows[index]]];
    if (typeof before !== 'string' || !before.includes('/') || !before.startsWith(`${name}/`) || name === '')
      continue;
    (index === rows.length - 1 && String(names[rows[0]]).startsWith(`${name}/`) ? certain : likely).push(
      rows[index],
    );
  }
}

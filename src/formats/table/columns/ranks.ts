import { notice } from '../../../problem/errors.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { answer, type Choices, type Findings } from '../choices.js';
import { has, says } from '../headings.js';
import { PRIORITIES, RANKS } from '../vocabulary.js';

const FIRST_IS_BEST = /\b1 ?(=|is|:) ?(high|best|top|most|hoch|höchste)/i;
const FIRST_IS_WORST = /\b1 ?(=|is|:) ?(low|worst|least|niedrig)|([2-9]|10) ?(=|is|:) ?(high|best)/i;

/** Whether a column of values might count 1 as the best. */
export function holdsRanks({ header, cells }: SheetColumn): boolean {
  if (!(has(header, PRIORITIES) || says(header, RANKS)) || /score|points|value|weight/i.test(header))
    return false;
  const ranks = cells.filter((cell) => /\d/.test(cell));
  return (
    ranks.every((cell) => /^\d{1,9}$/.test(cell)) &&
    ranks.some((cell) => Number(cell) < 10) &&
    ranks.some((cell) => cell !== ranks[0])
  );
}

/** Turns ranks round, so that the last is worth 1 and each before it 1 more. */
export function reverseRanks(cells: readonly string[]): string[] {
  const isRank = (cell: string) => /^\d+$/.test(cell);
  const last = cells.reduce((most, cell) => (isRank(cell) ? Math.max(most, Number(cell)) : most), 0);
  return cells.map((cell) => (isRank(cell) ? String(last + 1 - Number(cell)) : cell));
}

/** The points of a column of priorities, if its lowest number is the best. Asks where nobody has said. */
export function readRanks(
  column: SheetColumn,
  { bestPriority }: Choices,
  findings: Findings,
): string[] | undefined {
  if (!holdsRanks(column)) return undefined;
  const params = { column: column.header };
  const hint =
    FIRST_IS_BEST.test(column.header) || says(column.header, RANKS)
      ? 'lowest'
      : FIRST_IS_WORST.test(column.header)
        ? 'highest'
        : undefined;
  const best = bestPriority ?? hint;
  if (!best) {
    findings.questions.push({
      notice: notice(
        'priority-assumed',
        'In column “{column}”, a higher number was taken to be better. Say so if 1 is the best.',
        params,
      ),
      answers: [
        answer('highest-best', 'Higher is better', { bestPriority: 'highest' }),
        answer('lowest-best', '1 is the best', { bestPriority: 'lowest' }),
      ],
      assumed: true,
    });
  }
  if (best !== 'lowest') return undefined;
  findings.notices.push(
    notice(
      'ranks-reversed',
      'In column “{column}” the lowest number is the best: the last rank is worth 1 point, and each before it 1 more.',
      params,
    ),
  );
  return reverseRanks(column.cells);
}

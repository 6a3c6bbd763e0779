import { type Notice, notice } from '../../../problem/errors.js';
import { answer, type Choices, type Findings, type LeftOut } from '../choices.js';
import type { Cell, Grid } from '../grid.js';
import type { Layout, Mapping } from '../layout.js';
import { isBalanceRow } from './balances.js';
import { findSectionTitles } from './section-titles.js';
import { findSubtotals } from './subtotals.js';
import { TotalsFinder } from './totals.js';

/** Row numbers as people count them, with runs joined: "3, 17–22". */
export function listRows(rows: readonly number[]): string {
  const runs: string[] = [];
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    if (runs.length === 10) return `${runs.join(', ')}, …`;
    while (rows[end + 1] === rows[end] + 1) end++;
    runs.push(end > start ? `${rows[start] + 1}–${rows[end] + 1}` : `${rows[start] + 1}`);
  }
  return runs.join(', ');
}

/** Names some rows after a phrase such as "Left out as notes". */
const rowsNotice = (code: string, phrase: string, rows: readonly number[]): Notice =>
  notice(code, `${phrase}: ${rows.length > 1 ? 'rows' : 'row'} {rows}.`, { rows: listRows(rows) });

const PHRASES: Readonly<Record<LeftOut['reason'], string>> = {
  titles: 'Left out as titles',
  totals: 'Left out as totals',
  notes: 'Left out as notes',
  balances: 'Left out as opening or closing balances',
  hidden: 'Left out as hidden or filtered',
  unreadable: 'Skipped as unreadable',
};

export function leaveOut(reason: LeftOut['reason'], rows: readonly number[], findings: Findings): void {
  if (rows.length === 0) return;
  findings.leftOut.push({ reason, rows });
  findings.notices.push(
    rowsNotice(reason === 'unreadable' ? 'bad-rows-skipped' : `${reason}-left-out`, PHRASES[reason], rows),
  );
}

function withoutHidden(grid: Grid, rows: number[], { hiddenRows }: Choices, findings: Findings): number[] {
  const hidden = rows.filter((row) => grid.hiddenRows.has(row));
  if (hidden.length === 0 || hiddenRows === 'keep') return rows;
  if (hiddenRows === 'drop') {
    leaveOut('hidden', hidden, findings);
    return rows.filter((row) => !grid.hiddenRows.has(row));
  }
  findings.questions.push({
    notice: notice(
      'hidden-rows',
      'Rows that are hidden or filtered out in the workbook were kept as items: {rows}. Leave them out if they do not count.',
      { rows: listRows(hidden) },
    ),
    answers: [
      answer('keep-row', 'Keep them', { hiddenRows: 'keep' }),
      answer('drop-row', 'Leave them out', { hiddenRows: 'drop' }),
    ],
    assumed: true,
  });
  return rows;
}

const ascending = (rows: number[]) => rows.sort((a, b) => a - b);

export interface ItemRows {
  readonly rows: number[];
  /** Whether there is a totals row to keep or drop. */
  readonly hasTotals: boolean;
}

/** The rows below the header, less empty rows, repeated headers, totals, and the notes around the table. */
export function findItemRows(
  grid: Grid,
  layout: Layout,
  mapping: Mapping,
  choices: Choices,
  findings: Findings,
): ItemRows {
  const mapped = Object.values(mapping).map(({ index }) => grid.columns[index]);
  const headers = mapped.map((cells) => cells[layout.headerRow]);
  const blanks = mapped.map(() => '');
  const holds = (row: number, wanted: readonly Cell[]) => {
    for (let column = 0; column < mapped.length; column++)
      if (mapped[column][row] !== wanted[column]) return false;
    return true;
  };
  const repeatsHeader = (row: number) => holds(row, headers);
  const finder = new TotalsFinder(grid, layout, mapping);
  const isBalance = isBalanceRow(grid, layout, mapping);
  const balances: number[] = [];
  let rows: number[] = [];
  let totals: number[] = [];
  let doubtful: number[] = [];
  let notes: number[] = [];
  let lastComplete = 0;
  for (let row = layout.firstRow; row < grid.rowCount; row++) {
    if (choices.totals !== 'keep' && isBalance(row)) {
      balances.push(row);
      continue;
    }
    if (holds(row, blanks) || repeatsHeader(row)) {
      if (!grid.isEmpty(row)) notes.push(row);
      continue;
    }
    const verdict = finder.judge(row);
    const isTotal = verdict === 'totals' || (verdict === 'maybe-totals' && choices.totals === 'drop');
    finder.record(row, !isTotal);
    if (verdict === 'maybe-totals') doubtful.push(row);
    if (isTotal) totals.push(row);
    if (!isTotal || choices.totals === 'keep') rows.push(row);
    if (finder.isComplete) lastComplete = row;
  }

  if (totals.length > 0 && choices.totals !== 'keep') {
    // What follows the last totals row is notes, unless it goes on like the table.
    const end = totals[totals.length - 1];
    const firstBelow = rows.findIndex((row) => row > end);
    const isNotes =
      lastComplete <= end || notes.some((row) => row > end && row < rows[firstBelow] && !repeatsHeader(row));
    if (firstBelow >= 0 && isNotes) notes = notes.concat(rows.splice(firstBelow)).sort((a, b) => a - b);
  }
  const { certain, likely } = findSubtotals(grid, layout, mapping, rows, new Set(totals));
  const dropped = new Set([...certain, ...(choices.totals === 'drop' ? likely : [])]);
  totals = ascending([...totals, ...dropped]);
  doubtful = ascending([...new Set([...doubtful, ...likely])].filter((row) => !dropped.has(row)));
  if (choices.totals !== 'keep') {
    if (dropped.size > 0) rows = rows.filter((row) => !dropped.has(row));
    leaveOut('totals', totals, findings);
  }
  const skipped = new Set(findSectionTitles(grid, mapping, rows, totals));
  if (skipped.size > 0) rows = rows.filter((row) => !skipped.has(row));
  notes = ascending([...notes, ...skipped]);
  leaveOut('balances', balances, findings);
  leaveOut('notes', notes, findings);
  if (doubtful.length > 0 && !choices.totals) {
    findings.questions.push({
      notice: notice(
        'maybe-totals',
        'Rows that may be totals, but were kept as items: {rows}. Leave them out if they are not items.',
        { rows: listRows(doubtful) },
      ),
      answers: [
        answer('keep-row', 'Keep them', { totals: 'drop-certain' }),
        answer('drop-row', 'Leave them out', { totals: 'drop' }),
      ],
      assumed: true,
    });
  }
  const hasTotals = totals.length + doubtful.length + balances.length > 0 || choices.totals === 'keep';
  return { rows: withoutHidden(grid, rows, choices, findings), hasTotals };
}

import { notice } from '../../../problem/errors.js';
import { answer, NONE, type Choices, type Findings } from '../choices.js';
import type { Grid } from '../grid.js';
import { isLabel, namesAmounts, says } from '../headings.js';
import type { Layout } from '../layout.js';
import { NOTES } from '../vocabulary.js';
import { looksNumeric } from '../written-number.js';

const HEAD = /^[-(]?\p{Sc}? ?-?[1-9]\d{0,2}$/u;
const THOUSANDS = /^\d{3}(\.\d+)?\)?( ?[\p{L}\p{Sc}]+)?$/u;
const DECIMALS = /^\d\d?( ?[\p{L}\p{Sc}]+)?$/u;

interface Split {
  readonly row: number;
  /** Of the first piece. */
  readonly column: number;
  /** Nothing else explains the cell that is pushed along. */
  readonly isSure: boolean;
}

/**
 * Rows where the comma of an unquoted 1,250 was taken for a separator, and a spare column hides it. Rows that grow
 * longer than the header are not these: they are plainly at fault.
 */
function findSplits(grid: Grid, { columns, headerRow, firstRow, sample }: Layout): Split[] {
  if (grid.delimiter !== ',' || headerRow === NONE) return [];
  const width = grid.widths[headerRow];
  const amounts = columns.filter(
    ({ header, kind, index }) => kind === 'numbers' && index + 1 < width && namesAmounts(header),
  );
  const shortest = Math.min(
    ...sample
      .filter((row) => amounts.every(({ index }) => grid.columns[index][row] !== ''))
      .map((row) => grid.widths[row]),
  );
  const isSpare = columns.map(({ header }) => !namesAmounts(header) && !isLabel(header));
  const isWords = columns.map(
    ({ header, index }) =>
      says(header, NOTES) ||
      sample.some(
        (row) => /\p{L}/u.test(String(grid.columns[index][row])) && !looksNumeric(grid.columns[index][row]),
      ),
  );
  const splits: Split[] = [];
  for (let row = firstRow; row < grid.rowCount && amounts.length > 0; row++) {
    if (grid.widths[row] > width) continue;
    for (const { index } of amounts) {
      const tail = String(grid.columns[index + 1][row]);
      const isThousands = THOUSANDS.test(tail);
      if (!(isThousands || DECIMALS.test(tail)) || !HEAD.test(String(grid.columns[index][row]))) continue;
      // The first column after the numbers takes what was pushed out of them.
      let landing = index + 1;
      while (
        landing < width &&
        !isWords[landing] &&
        columns[landing].filled === sample.length &&
        columns[landing].header
      )
        landing++;
      const hasLanded = landing < width && isSpare[landing] && looksNumeric(grid.columns[landing][row]);
      const isOdd = hasLanded && (says(columns[landing].header, NOTES) || isWords[landing]);
      const isPadded =
        isThousands &&
        tail.startsWith('0') &&
        !isLabel(columns[index + 1].header) &&
        (hasLanded || grid.widths[row] > shortest);
      const isLonger = hasLanded && isThousands && (grid.widths[row] > shortest || !columns[landing].header);
      if (!(
        isPadded ||
        isLonger ||
        (isOdd && (isThousands || (landing === index + 1 && says(columns[landing].header, NOTES))))
      ))
        continue;
      splits.push({
        row,
        column: index,
        isSure:
          isPadded ||
          (isThousands &&
            says(columns[landing].header, NOTES) &&
            (landing === index + 1 || shortest < width)),
      });
      break;
    }
  }
  return splits;
}

function joined(grid: Grid, splits: readonly Split[]): Grid {
  const columns = grid.columns.map((cells) => [...cells]);
  const widths = [...grid.widths];
  for (const { row, column } of splits) {
    const cells = grid.row(row);
    do {
      const [head, tail] = cells.slice(column);
      cells.splice(column, 2, `${head}${THOUSANDS.test(tail) ? '' : '.'}${tail}`);
      widths[row]--;
    } while (/^0\d\d/.test(cells[column + 1] ?? '') && !cells[column].includes('.'));
    columns.forEach((each, index) => (each[row] = cells[index] ?? ''));
  }
  return grid.withColumns(columns, widths);
}

/** Asks about numbers that a comma may have cut in two, and returns the grid with them joined if the user says so. */
export function mendSplitNumbers(
  grid: Grid,
  layout: Layout,
  { splitNumbers }: Choices,
  findings: Findings,
): Grid {
  const splits = splitNumbers === 'keep' ? [] : findSplits(grid, layout);
  if (splits.length === 0) return grid;
  const { row, column, isSure } = splits.find((split) => split.isSure) ?? splits[0];
  const params = {
    row: row + 1,
    column: layout.columns[column].label,
    text: grid
      .row(row)
      .slice(column, column + 2)
      .join(','),
  };
  if (splitNumbers === 'join') {
    findings.notices.push(
      notice(
        'numbers-joined',
        'Numbers that a comma had cut in two were joined, such as “{text}” in row {row}.',
        params,
      ),
    );
    return joined(grid, splits);
  }
  findings.questions.push({
    notice: notice(
      'split-number',
      'Row {row}, column “{column}”: “{text}” may be one number that its comma has cut in two. If so, put quotes around it.',
      params,
    ),
    answers: [
      answer('two-cells', 'They are two cells', { splitNumbers: 'keep' }),
      answer('one-number', 'It is one number', { splitNumbers: 'join' }),
    ],
    assumed: !isSure,
  });
  return grid;
}

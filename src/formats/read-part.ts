import { notice } from '../problem/errors.js';
import { rowCount } from '../sheet/sheet.js';
import type { Part } from './source.js';
import { findBadRows } from './table/rows/bad-rows.js';
import { fixKey, noFindings, type Choices } from './table/choices.js';
import { namesAmounts, sideOfHeader } from './table/headings.js';
import { findLayout } from './table/layout.js';
import { readTable, type ListReading } from './table/read-table.js';

export function readPart(part: Part, choices: Choices): ListReading {
  if ('grid' in part) {
    const reading = readTable(part.grid, part.name, choices);
    if (rowCount(reading.sheet) === 0 && reading.table?.mapping.weight) {
      reading.questions.push({
        notice: notice(
          'no-items',
          'The table has no items below its header. Add some, or choose another header row.',
        ),
        answers: [],
      });
    }
    return reading;
  }
  let { sheet } = part;
  const { fixes = {} } = choices;
  if (Object.keys(fixes).length > 0) {
    const columns = sheet.columns.map(({ role, cells, ...rest }) => ({
      ...rest,
      role,
      cells: role ? cells.map((cell, row) => fixes[fixKey(row, role)] ?? cell) : cells,
    }));
    sheet = { ...sheet, columns };
  }
  return { sheet, ...noFindings(), bad: findBadRows(sheet) };
}

/** The parts that look like lists, so that a cover sheet or a page of notes needs no decision. Never none. */
export function findLists(parts: readonly Part[], choices: Choices = {}): Part[] {
  if (parts.length === 1) return [...parts];
  const wanted = Object.values(choices.columns ?? {});
  const ranks = parts.map((part) => {
    if ('sheet' in part) return 2;
    const numeric = findLayout(part.grid, choices).columns.filter(({ kind }) => kind === 'numbers');
    if (numeric.some(({ header }) => wanted.includes(header))) return 3;
    return numeric.some(({ header }) => namesAmounts(header) || sideOfHeader(header))
      ? 2
      : Math.min(numeric.length, 1);
  });
  const top = ranks.reduce((a, b) => Math.max(a, b));
  return parts.filter((_, index) => ranks[index] === top);
}

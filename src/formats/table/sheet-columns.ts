import { isLinkRole, type Role, type SheetColumn } from '../../sheet/sheet.js';
import { unguardText } from '../formula-guard.js';
import { fixKey } from './choices.js';
import { pointsHeader, readWords, type WordScale } from './columns/levels.js';
import { mapLinks } from './columns/links.js';
import { readRanks } from './columns/ranks.js';
import type { TableColumns } from './columns/table-columns.js';
import type { Cell, Grid } from './grid.js';
import { roleOf, type GridColumn } from './layout.js';
import { MARK_STYLES } from './numbers/as-amounts.js';
import { NumberColumn } from './numbers/number-column.js';
import { respell } from './numbers/respell.js';
import type { Setting } from './numbers/unit-census.js';
import type { DecimalMark } from './written-number.js';

const NUMBER_ROLES = ['weight', 'value', 'min', 'max'] as const;

/** How the numbers of a table were read, as far as the user can change it. */
export interface NumberFormats {
  readonly marks: Partial<Record<Role, DecimalMark>>;
  /** The units that a column of mixed ones can be converted to. */
  readonly units: Partial<Record<Role, readonly string[]>>;
  readonly scales: WordScale[];
}

function settingOf({ layout, mapping, contents }: TableColumns): Setting {
  const headers = layout.columns.map(({ header }) => header).join(' ');
  const names = mapping.name ? contents.cellsOf(mapping.name) : [];
  const isMusic =
    /\b(track|song|artist|album|interpret|künstler|artiste|artista|lied|canción|bpm|lap|pace)/i.test(headers);
  const isWork =
    /\b(task|effort|estimate|project|client|employee|shift|activity|aufgabe|aufwand|tâche|tarea)/i.test(
      headers,
    );
  return {
    listsFiles: names.filter((name) => /\/|\.[a-z]\w{1,3}$/.test(String(name))).length * 2 > names.length,
    clock: isMusic ? 'm:ss' : isWork ? 'h:mm' : undefined,
  };
}

/** The decimal mark of a column that is only carried along, if the file settles it and the text would not. */
function carriedMark(
  { contents, grid }: TableColumns,
  column: GridColumn,
  neighbour?: DecimalMark,
): DecimalMark | undefined {
  const cells = column.kind === 'numbers' ? contents.cellsOf(column) : [];
  const doubtful = cells.filter((cell) => /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(String(cell)));
  if (doubtful.length === 0) return undefined;
  if (typeof doubtful[0] !== 'string') return '.';
  return neighbour ?? (grid.delimiter === ',' && !cells.join('').includes(',') ? '.' : undefined);
}

/** The columns of the sheet: numbers spelled plainly, links by name, and all else as the file has it. */
export function readColumns(table: TableColumns, grid: Grid, rows: readonly number[]) {
  const { layout, mapping, choices, findings } = table;
  const { fixes = {} } = choices;
  const cellsAt = ({ index }: GridColumn, role?: Role): Cell[] => {
    const cells = grid.columns[index];
    const isFixed = role && Object.keys(fixes).length > 0;
    if (!isFixed && rows[rows.length - 1] - rows[0] === rows.length - 1)
      return cells.slice(rows[0], rows[0] + rows.length);
    return rows.map((row) => (isFixed ? (fixes[fixKey(row, role)] ?? cells[row]) : cells[row]));
  };
  const textsOf = (column: GridColumn) => cellsAt(column).map((cell) => unguardText(String(cell)));
  const formats: NumberFormats = { marks: {}, units: {}, scales: [] };
  const links = mapLinks(table, rows);
  const styles = new Map<Role, string>();
  const worded = new Set<Role>();
  const numbers = new Map<Role, NumberColumn>();
  for (const role of NUMBER_ROLES) {
    const column = mapping[role];
    if (!column) continue;
    const isMeasure = (role === 'weight' || role === 'value') && column.kind === 'text';
    const words = isMeasure ? readWords(cellsAt(column), role, column.label, choices, findings) : undefined;
    if (words) formats.scales.push(words.scale);
    if (words?.cells) worded.add(role);
    const cells =
      words?.cells?.map((cell, index) => fixes[fixKey(rows[index], role)] ?? cell) ?? cellsAt(column, role);
    const respelled = respell(cells, column, findings);
    if (respelled.style) styles.set(role, respelled.style);
    numbers.set(role, new NumberColumn(role, column, respelled.cells, rows));
  }
  const evident = new Set(
    [...numbers].flatMap(([role, { evidentMark }]) => choices.marks?.[role] ?? evidentMark ?? []),
  );
  const neighbour = evident.size === 1 ? [...evident][0] : undefined;
  const setting = settingOf(table);

  const columns = layout.columns.flatMap((column): SheetColumn[] => {
    const role = roleOf(mapping, column.index);
    const { header } = (role && mapping[role]) ?? column;
    const numberColumn = role && numbers.get(role);
    if (!role || !numberColumn) {
      const cells = (isLinkRole(role) && links[role]) || textsOf(column);
      // Pieces with no name of their own go by their material.
      if (role === 'material' && !mapping.name && !table.isChosen('name'))
        return [
          { header: '', role: 'name', cells },
          { header, role, cells },
        ];
      const mark = role ? undefined : carriedMark(table, column, choices.marks?.weight ?? neighbour);
      return role || header || cells.some(Boolean)
        ? [{ header, role, cells, ...(mark && { style: MARK_STYLES[mark] }) }]
        : [];
    }
    const mark = (formats.marks[role] = numberColumn.settleMark(
      choices,
      neighbour,
      { ...setting, delimiter: grid.delimiter },
      findings,
    ));
    const { column: amounts, others } = numberColumn.read(mark, setting, choices, findings);
    if (others.length > 1) formats.units[role] = others;
    const read = { header, role, ...amounts, ...(styles.has(role) && { style: styles.get(role) }) };
    const points = worded.has(role)
      ? read.cells
      : role === 'value'
        ? readRanks(read, choices, findings)
        : undefined;
    // The user's own words and ranks stay beside the points that were made of them.
    return points
      ? [
          { header, cells: textsOf(column) },
          { header: pointsHeader(column.label), role, cells: points },
        ]
      : [read];
  });
  return { columns, formats, neighbour };
}

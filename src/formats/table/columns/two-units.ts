import { conversion, knownUnit } from '../../../sheet/amounts/units.js';
import type { Cell, Grid } from '../grid.js';
import type { GridColumn, Layout } from '../layout.js';
import { isDash, roughNumber } from '../written-number.js';

const PAIRS = ['ft in', 'lb oz', 'h min', 'min s'];

/** A column that is worked out from others, in a grid and a layout that have it last. */
export interface AddedColumn {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly column: GridColumn;
  readonly sources: readonly GridColumn[];
}

/** Appends a column whose `cellAt` is asked for each row below the header. */
export function addColumn(
  grid: Grid,
  layout: Layout,
  sources: readonly GridColumn[],
  sign: string,
  cellAt: (row: number) => Cell,
  unit = sources[0].unit,
): AddedColumn {
  const header = sources.map(({ label }) => label).join(` ${sign} `);
  const first = grid.columns[sources[0].index];
  const cells = first.map((cell, row) =>
    cell === first[layout.headerRow] ? header : row < layout.firstRow ? '' : cellAt(row),
  );
  const column: GridColumn = {
    ...sources[0],
    index: grid.columns.length,
    header,
    label: header,
    kind: 'numbers',
    unit,
  };
  return {
    grid: grid.withColumns([...grid.columns, cells]),
    layout: { ...layout, columns: [...layout.columns, column] },
    column,
    sources,
  };
}

/** Joins feet and inches, pounds and ounces, or hours and minutes that stand in two columns. */
export function addJoinedColumn(grid: Grid, layout: Layout): AddedColumn | undefined {
  const unitOf = (column?: GridColumn) =>
    (column?.kind === 'numbers' && (column.unit ?? knownUnit(column.header))) || '';
  const large = layout.columns.find((column, index) =>
    PAIRS.includes(`${unitOf(column)} ${unitOf(layout.columns[index + 1])}`),
  );
  if (!large) return undefined;
  const sources = [large, layout.columns[large.index + 1]];
  const stems = sources.map(({ header }) => header.replace(/[([]?[\p{L}.]+[)\]]?$/u, '').trim());
  const units = sources.map(unitOf);
  const step = Number(conversion(units[0], units[1])?.top);
  const [wholes, rests] = sources.map(({ index }) => grid.columns[index]);
  // The same amount in both units has fractions in the one, or more than a step in the other.
  const isSplit = (row: number) => !(roughNumber(wholes[row]) % 1) && !(roughNumber(rests[row]) >= step);
  const items = layout.sample.length > 1 ? layout.sample.slice(0, -1) : layout.sample;
  if (
    stems[0] !== stems[1] ||
    !items.every(isSplit) ||
    layout.columns.some(({ header }) => header.includes(' + '))
  )
    return undefined;
  const part = (cell: Cell) => (cell === '' || isDash(cell) ? 0 : cell);
  return addColumn(
    grid,
    layout,
    sources,
    '+',
    (row) =>
      wholes[row] === '' && rests[row] === ''
        ? ''
        : `${part(wholes[row])} ${units[0]} ${part(rests[row])} ${units[1]}`,
    units[1],
  );
}

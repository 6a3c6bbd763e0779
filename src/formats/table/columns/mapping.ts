import type { Role } from '../../../sheet/sheet.js';
import { refuse } from '../../limits.js';
import { NONE, ROLES } from '../choices.js';
import { isNet, kindInHeader } from '../headings.js';
import { sameHeading, type GridColumn, type Layout } from '../layout.js';
import { mapValue, mapWeight } from './amount-columns.js';
import { quoted } from './column-questions.js';
import { askAboutCopies, mapCounts } from './copy-columns.js';
import { bestHeaded, ofKind, type TableColumns } from './table-columns.js';

function findColumn({ columns }: Layout, role: Role, wanted: string | number): GridColumn {
  return (
    columns.find(({ index, header }) => index === wanted || header === wanted) ??
    columns.find(({ header }) => typeof wanted === 'string' && sameHeading(header, wanted)) ??
    refuse(
      'no-such-column',
      'There is no column “{column}” to take the {role} from. Choose one of {columns}.',
      {
        column: String(wanted),
        role,
        columns: quoted(columns),
      },
    )
  );
}

export function mapName(table: TableColumns): void {
  if (table.isChosen('name')) return;
  delete table.mapping.name;
  // The rows of a statement are told apart by what they were for.
  const isDate = (column: GridColumn) =>
    isNet(table.mapping.weight?.header ?? '') && table.contents.holdsDates(column);

  const texts = table.free
    .filter((column) => column.kind === 'text' && !table.mayHoldLinks(column))
    .sort((a, b) => b.filled - a.filled);
  // A first column with a gap or two still beats a complete one further along.
  const fullest = texts
    .filter(({ filled }) => filled * 2 > texts[0].filled)
    .sort((a, b) => a.index - b.index);
  const column =
    bestHeaded(ofKind(table.headed('name'), ['text', 'numbers']), 'name')[0] ??
    fullest.find((each) => !isDate(each)) ??
    fullest[0];
  if (column) table.mapping.name = column;
}

/** Only in a list of lengths. A column with another material in each row, and no other text, holds the names. */
function mapMaterial(table: TableColumns): void {
  const { mapping, contents } = table;
  const { weight } = mapping;
  if (!weight || (contents.unitKindOf(weight) ?? kindInHeader(weight.header)) !== 'length') return;
  const column = table.headed('material').find((each) => table.hasCells(each));
  const cells = column ? contents.cellsOf(column) : [];
  const hasOtherText = table.free.some((other) => other !== column && other.kind === 'text');
  if (column && (hasOtherText || new Set(cells).size < cells.length)) mapping.material = column;
}

/** Gives each role its column: the one chosen, or the one that headings and cells point to. Asks where they do not. */
export function mapColumns(table: TableColumns): void {
  const { mapping, layout, choices } = table;
  for (const role of ['weight', ...ROLES.filter((each) => each !== 'weight')] as const) {
    const wanted = choices.columns?.[role] ?? NONE;
    const column = wanted === NONE ? undefined : findColumn(layout, role, wanted);
    if (column && !Object.values(mapping).includes(column)) mapping[role] = column;
  }
  mapCounts(table);
  if (!mapping.weight) mapWeight(table);
  if (!table.isChosen('material')) mapMaterial(table);
  if (!table.isChosen('value')) mapValue(table);
  askAboutCopies(table);
  mapName(table);
}

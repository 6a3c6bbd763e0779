import { joinNames, rowFinder, SHARED, splitNames } from '../../../sheet/link-cell.js';
import { LINK_ROLES, type LinkRole } from '../../../sheet/sheet.js';
import { unguardText } from '../../formula-guard.js';
import { isLabel } from '../headings.js';
import type { GridColumn } from '../layout.js';
import type { TableColumns } from './table-columns.js';

const NOTHING =
  /^([-–—]*|none|nothing|no|n\/?a|nil|null|keine?|aucune?|ninguno|ninguna|nenhum|nessuno|geen|brak|нет|无|なし)$/i;
const JOINERS = /\s*[|+&/]\s*|\s+(?:and|und|et|y|e|en)\s+/i;

const SAID: Readonly<Record<LinkRole, string>> = {
  needs: 'Column “{column}” links the rows: each is taken only together with those that it names.',
  excludes: 'Column “{column}” links the rows: none is taken together with one that it names.',
};

/** What a cell lists. Other separators than ours count only where they leave nothing but known names. */
function listedIn(cell: string, role: LinkRole, isKnown: (key: string) => boolean): string[] {
  if (NOTHING.test(cell) && !isKnown(cell)) return [];
  return splitNames(cell, isKnown).flatMap((piece) => {
    // "A or B" is no need for both, but rules out both.
    const joined = role === 'excludes' ? piece.replace(/ or /g, '|') : piece;
    const ways = [[piece], joined.split(JOINERS), piece.split(' ')].map((keys) =>
      keys.map((key) => (isKnown(key) ? key : key.replace(/^#/, ''))),
    );
    return (
      ways.find(
        (keys) => keys.every(isKnown) && (role === 'excludes' || keys.length === 1 || !piece.includes('/')),
      ) ?? piece
    );
  });
}

function resolve(cells: readonly string[], keys: readonly string[], role: LinkRole) {
  const findRow = rowFinder(keys);
  const isKnown = (key: string) => findRow(key) !== undefined;
  const lists = cells.map((cell) => (cell === '0' && !isKnown(cell) ? [] : listedIn(cell, role, isKnown)));
  const named = lists.flat();
  const others = lists.flatMap((list, row) => list.filter((key) => (findRow(key) ?? row) !== row));
  return { lists, findRow, found: others.length, strays: named.filter((key) => !isKnown(key)) };
}

/**
 * Turns columns such as "Depends on" into links, where their cells name other rows by name or by ID. Returns the
 * cells of each, spelled with the names of the rows.
 */
export function mapLinks(table: TableColumns, rows: readonly number[]): Partial<Record<LinkRole, string[]>> {
  const { grid, mapping, layout, user, choices } = table;
  const textsOf = ({ index }: GridColumn) => rows.map((row) => unguardText(String(grid.columns[index][row])));
  const links: Partial<Record<LinkRole, string[]>> = {};
  for (const role of LINK_ROLES) {
    const columns = table.isChosen(role)
      ? [mapping[role] ?? []].flat()
      : table.headed(role).filter((each) => table.hasCells(each));
    const ids = layout.columns.filter(
      (each) =>
        isLabel(each.header) ||
        /\bkey$/i.test(each.header) ||
        (each.index === 0 && !headedAsAmount(table, each)),
    );
    for (const column of columns) {
      const cells = textsOf(column).map((cell, row) => choices.fixes?.[`${rows[row]}:${role}`] ?? cell);
      const [best] = [...new Set([mapping.name ?? [], ids].flat())]
        .filter((key) => key !== column)
        .slice(0, 5)
        .map((key) => ({ key, ...resolve(cells, textsOf(key), role) }))
        .sort((a, b) => b.found - a.found);
      if (!best || (!table.isChosen(role) && best.found === 0)) continue;
      if (!table.isChosen(role) && (links[role] || best.found < best.strays.length)) {
        const template =
          'Column “{column}” names some other rows, but was not read as links. Choose it as “{role}” if it should be.';
        user.tell('links-passed-over', template, { column: column.label, role });
        continue;
      }
      const names = textsOf((mapping.name ??= best.key));
      const nameOf = (key: string) =>
        (best.findRow(key) ?? SHARED) === SHARED ? key : names[best.findRow(key) ?? 0] || key;
      links[role] = best.lists.map((list) => joinNames(list.map(nameOf)));
      mapping[role] = column;
      user.tell(`${role}-column`, SAID[role], { column: column.label });
    }
  }
  return links;
}

const headedAsAmount = ({ mapping }: TableColumns, { index }: GridColumn) =>
  mapping.weight?.index === index || mapping.value?.index === index;

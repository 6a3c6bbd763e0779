import { columnFor, type Sheet, type SheetColumn } from '../../../sheet/sheet.js';

/** More than a menu can offer. A bag that already has another material keeps it. */
const MAX_OFFERED = 200;

/** Groups do not go with bags, so a column that was read as groups is free to be the material. */
export const canBeMaterial = ({ role }: SheetColumn): boolean =>
  !role || role === 'material' || role === 'group';

/** The columns with the one at `index` as the material, or none for -1. One that loses the role keeps a heading. */
export function withMaterialColumn({ columns }: Sheet, index: number, usualHeading: string): SheetColumn[] {
  return columns.map((column, at) => {
    if (at === index) return { ...column, role: 'material' };
    return column.role === 'material'
      ? { ...column, role: undefined, header: column.header || usualHeading }
      : column;
  });
}

const known = new WeakMap<readonly string[], string[]>();

/** The materials that the list names, in its order. */
export function materialsOf(sheet: Sheet): string[] {
  const cells = columnFor(sheet, 'material')?.cells;
  if (!cells) return [];
  const materials =
    known.get(cells) ?? [...new Set(cells)].filter((cell) => cell.trim()).slice(0, MAX_OFFERED);
  known.set(cells, materials);
  return materials;
}

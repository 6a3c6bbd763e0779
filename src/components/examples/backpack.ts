import type { Sheet, SheetColumn } from '../../sheet/sheet.js';

/** Builds an example from one text a row, with its cells between bars. */
export function example(
  facts: Pick<Sheet, 'name' | 'capacity'> & Partial<Sheet>,
  columns: Omit<SheetColumn, 'cells'>[],
  rows: string[],
): Sheet {
  return {
    goal: 'pack',
    groupRule: 'at-most-one',
    ...facts,
    columns: columns.map((column, index) => ({ ...column, cells: rows.map((row) => row.split('|')[index]) })),
  };
}

/** The first screen. Picking by value per weight leaves the tent at home, and is not the best. */
export const backpack = example(
  { name: 'Weekend backpack', capacity: '10' },
  [
    { header: '', role: 'name' },
    { header: '', role: 'weight', unit: 'kg' },
    { header: '', role: 'value' },
  ],
  [
    'Tent|3.2|80',
    'Sleeping bag|1.6|70',
    'Water|3|90',
    'Food|2.5|60',
    'Stove|1.2|35',
    'Camera|1.4|40',
    'Rain jacket|0.5|30',
    'Novel|0.6|10',
  ],
);

import type { SheetBag } from '../../sheet/sheet.js';
import { example } from './backpack.js';

/** One text a bag: its capacity, count, price, material and name, between bars. */
const bags = (...rows: string[]): SheetBag[] =>
  rows.map((row) => {
    const [capacity, count, cost = '', material = '', name = ''] = row.split('|');
    return { name, capacity, count, cost, material };
  });

export const timber = example(
  {
    name: 'Timber for a workbench',
    capacity: '',
    goal: 'fit-all',
    kerf: '3',
    trim: '10',
    bags: bags(
      '2400|unlimited|7.40|Pine',
      '3600|unlimited|10.60|Pine',
      '1450|1|0|Pine|Offcut',
      '3000|unlimited|21.50|Oak',
    ),
  },
  [
    { header: 'Part', role: 'name' },
    { header: 'Length', role: 'weight', unit: 'mm' },
    { header: 'Qty', role: 'max' },
    { header: 'Material', role: 'material' },
  ],
  [
    'Top rail|1800|2|Pine',
    'Long stretcher|1560|2|Pine',
    'Cross rail|610|5|Pine',
    'Shelf slat|540|8|Pine',
    'Brace|380|4|Pine',
    'Leg|860|4|Oak',
    'Foot|700|2|Oak',
    'Vice block|420|2|Oak',
  ],
);

export const rolls = example(
  { name: 'Slitting paper rolls', capacity: '', goal: 'fit-all', bags: bags('2500|unlimited') },
  [
    { header: 'Order', role: 'name' },
    { header: 'Width', role: 'weight', unit: 'mm' },
    { header: 'Rolls', role: 'max' },
  ],
  [
    'Newsprint|1120|46',
    'Posters|910|38',
    'Wrapping|700|64',
    'Catalogues|640|52',
    'Paper bags|480|75',
    'Labels|330|40',
  ],
);

export const vans = example(
  { name: 'Today’s deliveries', capacity: '', bags: bags('1200|1|||Large van', '750|1|||Small van') },
  [
    { header: 'Delivery', role: 'name' },
    { header: 'Weight', role: 'weight', unit: 'kg' },
    { header: 'Fee', role: 'value', unit: '€' },
  ],
  [
    'Floor tiles|520|190',
    'Kitchen units|410|240',
    'Piano|290|260',
    'Firewood|480|110',
    'Garden shed|360|170',
    'Office desks|230|135',
    'Washing machines|210|150',
    'Paving sand|600|140',
    'Sofa|95|85',
    'Bathtub|130|90',
  ],
);

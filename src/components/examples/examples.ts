import { backpack, example } from './backpack.js';
import { race } from './race.js';
import { rolls, timber, vans } from './with-bags.js';
import { portfolio, team } from './with-rules.js';

const budget = example(
  { name: 'Next year’s investments', capacity: '480000' },
  [
    { header: 'Project', role: 'name' },
    { header: 'Cost', role: 'weight', unit: '€' },
    { header: 'Return', role: 'value', unit: '€' },
    { header: 'Option for', role: 'group' },
  ],
  [
    'Repair the roof|60000|85000|Roof',
    'New roof with solar panels|190000|310000|Roof',
    'Overhaul the packing line|90000|160000|Packing',
    'Robot packing line|260000|420000|Packing',
    'Web shop|75000|140000|',
    'Electric vans|140000|185000|',
    'Staff training|35000|62000|',
    'Heat pump|110000|170000|',
    'Showroom|125000|150000|',
  ],
);

const cargo = example(
  { name: 'Loading a truck', capacity: '10000' },
  [
    { header: 'Pallet', role: 'name' },
    { header: 'Weight', role: 'weight', unit: 'kg' },
    { header: 'Revenue', role: 'value', unit: '€' },
    { header: 'Promised', role: 'min' },
    { header: 'In stock', role: 'max' },
  ],
  [
    'Olive oil|820|610||4',
    'Coffee|540|480||5',
    'Flour|1050|390|1|6',
    'Tinned tomatoes|930|520||8',
    'Pasta|610|370|2|10',
    'Paper towels|190|95||unlimited',
  ],
);

const adverts = example(
  { name: 'A two-minute radio break', capacity: '120' },
  [
    { header: 'Advert', role: 'name' },
    { header: 'Length', role: 'weight', unit: 's' },
    { header: 'Fee', role: 'value', unit: '£' },
    { header: 'Trade', role: 'group' },
  ],
  [
    'Hatchback launch|60|540|Cars',
    'Used car weekend|30|290|Cars',
    'Savings account|40|380|Banks',
    'First mortgage|45|410|Banks',
    'Pizza delivery|20|210|Food',
    'Farmers’ market|35|300|Food',
    'Summer festival|50|430|',
    'Garden centre|25|190|',
    'Gym membership|15|125|',
  ],
);

const invoices = example(
  { name: 'Which invoices were paid?', capacity: '3217.85', goal: 'match' },
  [
    { header: 'Invoice', role: 'name' },
    { header: 'Amount', role: 'weight', unit: '$' },
  ],
  [
    'INV-2041|1249.5',
    'INV-2044|386.2',
    'INV-2047|912.75',
    'INV-2052|2105',
    'INV-2055|174.99',
    'INV-2058|640.4',
    'INV-2063|1175.6',
    'INV-2066|58.3',
    'Credit note 118|-120',
    'Credit note 121|-47.15',
  ],
);

export const EXAMPLES = {
  backpack,
  budget,
  cargo,
  adverts,
  invoices,
  race,
  portfolio,
  team,
  timber,
  rolls,
  vans,
};

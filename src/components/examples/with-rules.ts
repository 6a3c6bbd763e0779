import { example } from './backpack.js';

/** The capacity is the first year's budget, and each later year has a rule. */
export const portfolio = example(
  {
    name: 'Projects for three years',
    capacity: '400000',
    rules: [
      { rule: { total: 'Cost, year 2', max: '320000' } },
      { rule: { total: 'Cost, year 3', max: '220000' } },
    ],
  },
  [
    { header: 'Project', role: 'name' },
    { header: 'Cost, year 1', role: 'weight', unit: '€' },
    { header: 'Cost, year 2', unit: '€' },
    { header: 'Cost, year 3', unit: '€' },
    { header: 'Return', role: 'value', unit: '€' },
    { header: 'Needs', role: 'needs' },
  ],
  [
    'Data platform|120000|40000|20000|90000|',
    'Forecasting|30000|70000|30000|340000|Data platform',
    'Customer portal|60000|60000|25000|280000|Data platform',
    'Mobile app|0|55000|65000|210000|Customer portal',
    'New warehouse|180000|120000|20000|430000|',
    'Picking robots|0|90000|130000|390000|New warehouse',
    'Solar roof|95000|10000|5000|175000|',
    'Export office|50000|65000|80000|300000|',
    'Apprentices|25000|30000|35000|140000|',
    'Rebranding|70000|20000|0|120000|',
  ],
);

export const team = example(
  {
    name: 'A five-a-side team',
    capacity: '40000',
    rules: [
      { rule: { field: 'Position', places: { Goal: 1, Defence: 2, Midfield: 1, Attack: 1 } } },
      { rule: { per: 'Club', max: '2' } },
    ],
  },
  [
    { header: 'Player', role: 'name' },
    { header: 'Salary', role: 'weight', unit: '£' },
    { header: 'Points', role: 'value' },
    { header: 'Position' },
    { header: 'Club' },
  ],
  [
    'Ines Duarte|7200|47|Goal|Harbour',
    'Tom Reilly|5100|33|Goal|Northgate',
    'Amara Obi|8400|56|Defence|Harbour',
    'Jonas Berg|6300|38|Defence|Millbrook',
    'Mei Tanaka|7600|47|Defence/Midfield|Northgate',
    'Pavel Novak|4500|29|Defence|Millbrook',
    'Sara Haddad|9800|66|Midfield|Harbour',
    'Luca Conti|6900|40|Midfield|Millbrook',
    'Nia Brooks|9100|58|Midfield/Attack|Northgate',
    'Diego Ramos|11400|78|Attack|Harbour',
    'Freya Lund|10300|61|Attack|Millbrook',
    'Sam Okafor|5800|37|Attack|Northgate',
  ],
);

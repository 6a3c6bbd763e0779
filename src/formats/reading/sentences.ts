import { columnFor, type Role, type Sheet } from '../../sheet/sheet.js';
import { activeRules } from '../../sheet/sheet-rules.js';
import { isMustColumn } from './columns.js';

/** Each `{role}` stands for the heading of a column, which the element lets the user change. */
export const SENTENCES = {
  'reading.pack': 'Most {value} within {capacity} {weight}.',
  'reading.pack-unit': 'Most {value} within {capacity} of {weight}.',
  'reading.pack-open': 'Most {value} within a limit on {weight}.',
  'reading.fill': 'As much {weight} as fits in {capacity}.',
  'reading.fill-open': 'As much {weight} as fits within a limit.',
  'reading.cover': 'Least {value} that reaches {capacity} {weight}.',
  'reading.cover-unit': 'Least {value} that reaches {capacity} of {weight}.',
  'reading.cover-open': 'Least {value} that reaches a target of {weight}.',
  'reading.reach': 'As little {weight} as reaches {capacity}.',
  'reading.reach-open': 'As little {weight} as reaches a target.',
  'reading.match': 'Rows whose {weight} adds up to {capacity}.',
  'reading.match-open': 'Rows whose {weight} adds up to a total.',
  'reading.match-value': 'Of such sets, the one with the most {value}.',
  'reading.bags': 'Most {value} that fits into the bags by {weight}.',
  'reading.bags-fill': 'As much {weight} as fits into the bags.',
  'reading.fit-all': 'Everything placed by its {weight}, at the least cost.',
  'reading.group': '{groupRule} from each {group}.',
  'reading.max': 'Up to {max} of each.',
  'reading.all-copies': '{max} of each.',
  'reading.min': 'At least {min} of each.',
  'reading.must': 'Rows marked in {min} are always taken.',
  'reading.needs': 'Rows come with those listed in {needs}.',
  'reading.excludes': 'Rows rule out those listed in {excludes}.',
  'reading.material': 'Each {material} on its own.',
  'reading.rules': '{count} more rules.',
  'reading.rules.one': '1 more rule.',
  'reading.left-out': '{count} rows left out.',
  'reading.left-out.one': '1 row left out.',
} as const;

export const GROUP_WORDS = {
  'at-most-one': 'At most one',
  'exactly-one': 'Exactly one',
  'at-least-one': 'At least one',
};

export interface Sentence {
  readonly key: keyof typeof SENTENCES;
  readonly count?: number;
}

export const hasValues = (sheet: Sheet): boolean => columnFor(sheet, 'value')?.cells.some(Boolean) === true;

function goalSentences(sheet: Sheet): Sentence['key'][] {
  const { goal, bags, capacity } = sheet;
  const isValued = hasValues(sheet);
  if (goal === 'fit-all') return ['reading.fit-all'];
  if (bags) return [isValued ? 'reading.bags' : 'reading.bags-fill'];
  const open = capacity === '' ? '-open' : '';
  if (goal === 'match')
    return isValued ? [`reading.match${open}`, 'reading.match-value'] : [`reading.match${open}`];
  if (!isValued) return [goal === 'pack' ? `reading.fill${open}` : `reading.reach${open}`];
  return [`reading.${goal}${open || (columnFor(sheet, 'weight')?.unit ? '-unit' : '')}`];
}

/** The question that a sheet asks, sentence by sentence. */
export function sentencesOf(sheet: Sheet, leftOut = 0): Sentence[] {
  const isUsed = (role: Role) => columnFor(sheet, role)?.cells.some(Boolean);
  const keys = goalSentences(sheet);
  if (isUsed('max')) keys.push(sheet.goal === 'fit-all' ? 'reading.all-copies' : 'reading.max');
  if (isUsed('min')) keys.push(isMustColumn(columnFor(sheet, 'min')) ? 'reading.must' : 'reading.min');
  for (const role of ['group', 'needs', 'excludes'] as const) if (isUsed(role)) keys.push(`reading.${role}`);
  if (sheet.bags && isUsed('material')) keys.push('reading.material');
  const counted: Sentence[] = [
    { key: 'reading.rules', count: activeRules(sheet).length },
    { key: 'reading.left-out', count: leftOut },
  ];
  return [...keys.map((key) => ({ key })), ...counted.filter(({ count }) => count)];
}

import { KnapsackError } from '../problem/errors.js';
import type { Bag, Draft, Item } from '../problem/types.js';
import type { CellError } from './cell-error.js';
import { joinNames } from './link-cell.js';
import { readItems, type Field, type ItemReading } from './sheet-items.js';
import { readAmount } from './sheet-numbers.js';
import { activeRules, columnsNamed, fieldsOf, totalledField } from './sheet-rules.js';
import { readTerms, type SheetFault } from './sheet-terms.js';
import { isLinkRole, LINK_ROLES, type Role, type Sheet, type SheetBag, type SheetColumn } from './sheet.js';

export type { CellError, SheetFault };

/** The draft may be solved only if there are neither errors nor faults. */
export interface SheetReading extends Omit<ItemReading, 'items'> {
  /** Without blank rows and rows that have an error, and without a capacity unless that is a number. */
  readonly draft: Draft;
  readonly faults: SheetFault[];
}

const spell = (content: unknown): string => String(content ?? '');

/** A page can give anything. What is misshapen must come out as a mistake, and not vanish. */
const asList = <Entry>(given: readonly Entry[]): Entry[] => [given].flat() as Entry[];

/** The problem's default cost is 1, so it is written out wherever the sheet's default could differ. */
export function bagsToSheet(bags: readonly Bag[], { goal }: Pick<Draft, 'goal'>): SheetBag[] {
  const given = asList(bags).map((bag): Partial<Bag> => ({ ...bag }));
  const differ = given.some(({ capacity, cost }) => spell(cost) || capacity !== given[0].capacity);
  return given.map(({ name, capacity, count, cost, material }) => ({
    name: spell(name),
    capacity: spell(capacity) || '?',
    count: spell(count === Infinity ? 'unlimited' : count),
    cost: spell(cost) || (differ && goal === 'fit-all' ? '1' : ''),
    material: spell(material),
  }));
}

/** Has a column only for what the items use, besides their names and weights. */
export function draftToSheet(draft: Draft): Sheet {
  const { items, goal = 'pack', rules, bags } = draft;
  const used = (role: Role) => items.some((item) => item[role] !== undefined);
  const roles: Role[] = ['name', 'weight'];
  if (used('value') || (items.length === 0 && goal !== 'match' && goal !== 'fit-all')) roles.push('value');
  roles.push(...(['min', 'max', 'group', ...LINK_ROLES, 'material'] as const).filter(used));
  const cell = (item: Item, role: Role) =>
    isLinkRole(role)
      ? joinNames(asList(item[role] ?? []).map(spell))
      : spell(item[role] ?? (role === 'value' ? item.weight : ''));
  const columns = roles.map((role): SheetColumn => ({
    header: '',
    role,
    cells: items.map((item) => cell(item, role)),
  }));

  const headers = new Set<string>();
  for (const { fields } of items) if (fields) for (const header of Object.keys(fields)) headers.add(header);
  for (const header of headers) {
    const cells = items.map(({ fields }) =>
      fields && Object.hasOwn(fields, header) ? spell(fields[header]) : '',
    );
    columns.push({ header, cells });
  }
  const settings = (['tolerance', 'kerf', 'trim'] as const).filter((key) => spell(draft[key]));
  return {
    name: draft.name ?? '',
    goal,
    groupRule: draft.groupRule ?? 'at-most-one',
    capacity: spell(draft.capacity),
    columns,
    ...(rules && { rules: asList(rules).map((rule) => ({ rule: { ...rule } })) }),
    ...(bags && { bags: bagsToSheet(bags, draft) }),
    ...Object.fromEntries(settings.map((key) => [key, spell(draft[key])])),
  };
}

/** The columns that the rules in force name. A totalled one spells its numbers as a weight column does. */
export function namedFields(sheet: Sheet): Field[] {
  const rules = activeRules(sheet).map((index) => sheet.rules?.[index].rule ?? {});
  const totalled = new Set(rules.map(totalledField));
  return [...new Set(rules.flatMap(fieldsOf))].flatMap((name) => {
    const [column, twin] = columnsNamed(sheet, name);
    return column === undefined || twin ? [] : { name, column, totalled: totalled.has(name) };
  });
}

const bySheet = new WeakMap<Sheet, SheetReading>();
const byColumns = new WeakMap<readonly SheetColumn[], ItemReading & { key: string }>();

/** The problem that a sheet states. Changing only its capacity, its goal or an amount keeps the same items. */
export function sheetToDraft(sheet: Sheet): SheetReading {
  let reading = bySheet.get(sheet);
  if (!reading) {
    const fields = namedFields(sheet);
    const key = JSON.stringify([fields, !sheet.bags]);
    let known = byColumns.get(sheet.columns);
    if (known?.key !== key) byColumns.set(sheet.columns, (known = { ...readItems(sheet, fields), key }));
    const { items, rows, errors } = known;
    const draft: Draft = { items, goal: sheet.goal, groupRule: sheet.groupRule };
    const capacity = readAmount(sheet.capacity) ?? undefined;
    if (capacity !== undefined && !sheet.bags) draft.capacity = capacity;
    if (sheet.name) draft.name = sheet.name;
    reading = { draft, rows, errors, faults: readTerms(sheet, draft) };
    bySheet.set(sheet, reading);
  }
  return reading;
}

/** The problem that a sheet states, if it has no mistake. Else throws the first. */
export function soundDraft(sheet: Sheet): Draft {
  const { draft, errors, faults } = sheetToDraft(sheet);
  const mistake = errors.at(0) ?? faults.at(0);
  if (mistake) throw new KnapsackError(mistake.notice);
  return draft;
}

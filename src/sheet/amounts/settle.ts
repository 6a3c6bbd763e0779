import type { Amount } from '../../problem/types.js';
import { readAmount, readNumbers } from '../sheet-numbers.js';
import type { Sheet, SheetColumn } from '../sheet.js';
import { kindOf, meaningOf } from './convention.js';
import { conventionOf, parseAmount, parseLimit, typedRatio, unitOf } from './parse.js';
import { scaled, spell } from './ratio.js';
import { readWritten } from './read-written.js';
import { commonUnits, conversion } from './units.js';
import { CLOCK } from './written.js';

type Measure = 'weight' | 'value';
type Change = (text: string, isLimit: boolean) => string;

/** A "?" marks a number whose decimal mark is in doubt. */
const isAsTyped = (text: string) => readAmount(text) === null && !text.endsWith('?');

/** Changes each amount outside the cells that is in the unit of a column. Keeps the sheet if none differs. */
export function mapLimits(sheet: Sheet, role: Measure, change: Change): Sheet {
  let differs = false;
  const changed = <Given extends Amount | undefined>(given: Given, isLimit = true) => {
    const text = given === undefined || given === '' ? given : change(String(given), isLimit);
    if (given === undefined || text === String(given)) return given;
    differs = true;
    return text;
  };
  const { header, unit } = sheet.columns.find((column) => column.role === role) ?? {};
  const rules = sheet.rules?.map((entry) => {
    const { rule } = entry;
    if ('places' in rule || !rule.total || (rule.total !== role && rule.total !== header)) return entry;
    const bounds = (['min', 'max'] as const)
      .filter((key) => key in rule)
      .map((key) => [key, changed(rule[key])]);
    return { ...entry, rule: { ...rule, ...Object.fromEntries(bounds) } };
  });
  const next = { ...sheet, ...(rules && { rules }) };
  if (role === 'weight') {
    next.capacity = changed(sheet.capacity);
    for (const key of ['tolerance', 'kerf', 'trim'] as const)
      if (sheet[key]) next[key] = changed(sheet[key], false);
    // Stock is cut to the last fraction, and what is left of it is shown, so its length must be exact.
    const isStock = kindOf(unit) === 'length';
    if (sheet.bags)
      next.bags = sheet.bags.map((bag) => ({ ...bag, capacity: changed(bag.capacity, !isStock) }));
  }
  return differs ? next : sheet;
}

const replace = (sheet: Sheet, old: SheetColumn, column: SheetColumn): Sheet => ({
  ...sheet,
  columns: sheet.columns.map((each) => (each === old ? column : each)),
});

/** A column that holds no number yet takes the unit and style of the first amount typed into it. */
function adopt(column: SheetColumn, text: string): SheetColumn {
  const written = readWritten(text);
  if (!written) return column;
  if (written.unit === CLOCK)
    return { ...column, unit: 's', style: /hour|effort|estimate/i.test(column.header) ? 'h:mm' : 'm:ss' };
  const kind = /^[\d.,]+ ?G$/.test(text) ? 'data' : conventionOf(column).kind;
  const meaning = meaningOf(written.unit, { kind });
  const scale = written.scale ?? meaning?.scale;
  const style = scale ? `short ${scale}` : kind === 'data' ? 'du' : written.style;
  return meaning ? { ...column, unit: meaning.unit || undefined, style } : column;
}

/** Moves a column and its limits to a unit in which the texts are exact too, as 20 min is not in hours. */
function refine(sheet: Sheet, column: SheetColumn, role: Measure, texts: readonly string[]): Sheet {
  const unit = unitOf(column);
  const others = texts.map(
    (text) => meaningOf(readWritten(text)?.unit ?? '', conventionOf(column))?.unit ?? '',
  );
  const [finer] = commonUnits([
    ...new Set([unit, ...others.filter((other) => kindOf(other) === kindOf(unit))]),
  ]);
  const factor = finer && finer !== unit ? conversion(unit, finer) : undefined;
  if (!factor) return sheet;
  const convert = (text: string) => scaled(text, factor) ?? text;
  // The heading may still name the old unit, so the style goes on showing it.
  const style = column.style ?? (unit === 'h' ? 'h:mm' : unit === 'min' ? 'm:ss' : undefined);
  const header = style
    ? column.header
    : column.header.replace(/(?<=[([])[^()[\]]+(?=[)\]]$)/, (old) =>
        unitOf({ unit: old }) === unit ? finer : old,
      );
  const moved = { ...column, header, unit: finer, style, cells: column.cells.map(convert) };
  return mapLimits(replace(sheet, column, moved), role, convert);
}

function settleColumn(given: Sheet, role: Measure, locale?: string): Sheet {
  let sheet = given;
  const find = () => sheet.columns.find((each) => each.role === role);
  const first = find();
  if (!first) return sheet;
  const numbers = readNumbers(first.cells, role);
  const rows: number[] = [];
  for (let row = numbers.indexOf(null); row >= 0; row = numbers.indexOf(null, row + 1))
    if (isAsTyped(first.cells[row]) && readWritten(first.cells[row])) rows.push(row);
  const isNew = rows.length > 0 && !unitOf(first) && numbers.every((number) => !number);
  if (isNew) sheet = replace(sheet, first, adopt(first, first.cells[rows[0]]));

  const texts = rows.map((row) => first.cells[row]);
  mapLimits(sheet, role, (text, isLimit) => (!isLimit && isAsTyped(text) && texts.push(text), text));
  const adopted = find() ?? first;
  const endless = texts.filter((text) => {
    const amount = typedRatio(text, adopted, locale);
    return amount && !spell(amount);
  });
  if (endless.length > 0) sheet = refine(sheet, adopted, role, endless);

  const column = find() ?? first;
  const cells = rows.length > 0 ? [...column.cells] : [];
  for (const row of rows) cells[row] = parseAmount(cells[row], column, locale) ?? cells[row];
  if (rows.some((row) => cells[row] !== column.cells[row]))
    sheet = replace(sheet, column, { ...column, cells });
  return mapLimits(sheet, role, (text, isLimit) =>
    isAsTyped(text) ? ((isLimit ? parseLimit : parseAmount)(text, find(), locale) ?? text) : text,
  );
}

/**
 * Converts the amounts that were kept as typed, such as "3 lb 4 oz", in cells, limits, bags and rules. What cannot
 * be converted stays, to be an error in its place. Returns the same sheet if there is nothing to do.
 */
export const settleAmounts = (sheet: Sheet, locale?: string): Sheet =>
  settleColumn(settleColumn(sheet, 'weight', locale), 'value', locale);

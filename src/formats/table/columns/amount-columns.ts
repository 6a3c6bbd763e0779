import { notice } from '../../../problem/errors.js';
import { kindOf } from '../../../sheet/amounts/convention.js';
import { conversion, knownUnit } from '../../../sheet/amounts/units.js';
import { CLOCK } from '../../../sheet/amounts/written.js';
import { NONE } from '../choices.js';
import { UNCALCULATED } from '../grid.js';
import {
  has,
  headingScore,
  isAmount,
  isCapacity,
  isCost,
  isLabel,
  isPrice,
  isTotalLabel,
  isWeight,
  kindInHeader,
  says,
} from '../headings.js';
import type { GridColumn } from '../layout.js';
import { DESCRIPTIONS, NOTES, PRIORITIES, RANKS, SIZES, WIDTHS } from '../vocabulary.js';
import { readWrittenNumber } from '../written-number.js';
import { quoted } from './column-questions.js';
import { holdsLevels, pointsHeader } from './levels.js';
import { bestHeaded, ofKind, type TableColumns } from './table-columns.js';

type Measure = 'weight' | 'value';

/** Free columns of numbers that are not identifiers, links or a running count. */
export function numberColumns(table: TableColumns): GridColumn[] {
  const { grid, layout, free } = table;
  const rows = layout.sample.slice(0, 20);
  const countsUp = ({ index, header }: GridColumn) =>
    !header &&
    rows.length > 2 &&
    [0, 1].some((from) => rows.every((row, step) => Number(grid.columns[index][row]) === from + step));
  const isOther = (header: string) => isLabel(header) || isCapacity(header) || says(header, NOTES);
  const numeric = free.filter(
    (column) => column.kind === 'numbers' && !isOther(column.header) && !table.mayHoldLinks(column),
  );
  const hasCounter =
    numeric[0]?.index === 0 && countsUp(numeric[0]) && (numeric.length > 2 || layout.headerRow !== NONE);
  return numeric.slice(Number(hasCounter));
}

/** Those that the cells do not speak against. Two bare columns are a weight and a value, even if one is constant or adds up. */
function soundColumns(table: TableColumns): GridColumn[] {
  const { contents, user, layout } = table;
  const numeric = numberColumns(table);
  const isBarePair =
    layout.headerRow === NONE && layout.columns.filter(({ kind }) => kind === 'numbers').length === 2;
  const sound = numeric.filter((column) => {
    const flaw = contents.flawOf(column);
    // Things may all have one price.
    return (
      !flaw ||
      (flaw === 'constant' && isPrice(column.header)) ||
      (isBarePair && /constant|balance/.test(flaw))
    );
  });
  if (sound.length === 0 && !table.mapping.weight) return numeric;
  for (const column of numeric) if (!sound.includes(column)) user.passOver(column);
  return sound;
}

/** The free columns whose headings fit and whose cells agree. Numbers beat a better heading over text. */
function likelyColumns(table: TableColumns, role: Measure): GridColumn[] {
  const { contents, user } = table;
  // "Time: morning" is no weight, where there are numbers to be had.
  const isWords = (column: GridColumn) => {
    const cells = contents.cellsOf(column);
    return (
      column.kind === 'text' && !cells.some((cell) => /[\d#]/.test(String(cell))) && !holdsLevels(cells, role)
    );
  };
  const hasNumbers =
    role === 'weight' && numberColumns(table).some(({ header }) => !headingScore(header, 'value'));
  // Our own export has the points beside the ranks that they were made of.
  const hasPoints = ({ header }: GridColumn) =>
    role === 'value' && table.free.some((other) => other.header === pointsHeader(header));
  const fitting = table
    .headed(role)
    .filter((column) => !hasPoints(column) && !contents.holdsDates(column))
    .filter((column) => !(hasNumbers && isWords(column) && !isWeight(column.header)));
  const score = ({ header }: GridColumn) => headingScore(header, role);
  const sound = fitting.filter((column) =>
    column.kind === 'numbers' ? !contents.flawOf(column) : holdsLevels(contents.cellsOf(column), role),
  );
  const isOut = (column: GridColumn) => {
    const flaw = contents.flawOf(column);
    // Items may well weigh the same, so that only loses against a heading that is as good.
    if (flaw === 'constant')
      return (
        !/^value$/i.test(column.header) &&
        sound.some(
          (other) =>
            (score(other) >= score(column) || has(column.header, PRIORITIES)) &&
            (role === 'value' || other.kind === 'numbers'),
        )
      );
    return (
      flaw &&
      (role === 'value' ||
        (flaw === 'balance' && contents.hasDates) ||
        numberColumns(table).some((other) => !contents.flawOf(other) && !headingScore(other.header, 'value')))
    );
  };
  const out = fitting.filter(isOut);
  for (const column of out) user.passOver(column);
  const rest = fitting.filter(
    (column) =>
      !out.includes(column) && (out.length === 0 || column.kind === 'numbers' || sound.includes(column)),
  );
  return ofKind(rest, ['numbers', 'text', 'empty']);
}

/** Whether any heading fits. */
function mapByHeading(table: TableColumns, role: Measure): boolean {
  const { mapping, user, contents } = table;
  const likely = likelyColumns(table, role);
  const tied = bestHeaded(likely, role);
  // Formulas without results are to be reported, not passed over for the next best column.
  const uncalculated = tied.find((column) => contents.cellsOf(column).includes(UNCALCULATED));
  const best = uncalculated ? [uncalculated] : tied;
  const plain = best.filter((column) => !contents.isStyled(column));
  if (best.length === 0) return false;
  if (best.length > 1 && plain.length !== 1) {
    user.ask(role, likely);
    return true;
  }
  const column = (mapping[role] = best.length > 1 ? plain[0] : best[0]);
  // A price beside a weight is explained when it becomes the value.
  const mayBeValue = ({ header }: GridColumn) =>
    !mapping.value && table.headed('value').length === 0 && (isPrice(header) || isCost(header));
  const others = likely.filter((other) => other !== column && !mayBeValue(other));
  const preferred = notice(
    'column-preferred',
    'The {role} was taken from column “{column}”, not from {others}.',
    {
      role,
      column: column.label,
      others: quoted(others.length > 0 ? others : best.filter((other) => other !== column)),
    },
  );
  if (best.length > 1) user.assume(preferred, role, [column, ...best.filter((other) => other !== column)]);
  else if (others.length > 0) table.findings.notices.push(preferred);
  return true;
}

const isImperial = (unit = '') => /^(oz|lb|st|in|ft|yd|mi)$/.test(unit);

/** A capacity of "74:00" limits the running times, whatever else the table holds. */
function columnForCapacity(table: TableColumns): GridColumn | undefined {
  const { contents, choices } = table;
  const unit = readWrittenNumber(choices.capacity ?? '')?.unit;
  const kind = unit === CLOCK ? 'time' : unit === 'm' ? undefined : kindOf(unit);
  const kindOfColumn = (column: GridColumn) =>
    contents.unitKindOf(column) ??
    kindInHeader(column.header) ??
    (has(column.header, SIZES) && kind !== 'money' ? kind : undefined);
  const candidates = kind
    ? numberColumns(table).filter(
        (column) => !headingScore(column.header, 'value') && !contents.flawOf(column),
      )
    : [];
  const fitting = bestHeaded(
    candidates.filter((column) => kindOfColumn(column) === kind),
    'weight',
  );
  // Of "Weight (oz)" and "Weight (g)", the one in the capacity's system.
  const titles = new Set(fitting.map(({ header }) => header.replace(/[\s_]*[([]?\p{L}+[)\]]?$/u, '')));
  const alike = fitting.filter((column) => isImperial(column.unit) === isImperial(unit));
  if (kind !== 'time' && titles.size === 1 && fitting.length > 1 && alike.length === 1 && alike[0].unit)
    return alike[0];
  const [usual, rival] = bestHeaded(candidates, 'weight');
  return fitting.length === 1 && (fitting[0] !== usual || rival) ? fitting[0] : undefined;
}

export function mapWeight(table: TableColumns): void {
  const { mapping, user, contents } = table;
  const limited = columnForCapacity(table);
  if (limited) {
    mapping.weight = limited;
    return user.tell(
      'column-by-capacity',
      'The weight was taken from column “{column}”, which has the kind of unit that the capacity has.',
      { column: limited.label },
    );
  }
  // Beside L, the W of a cut list is a width.
  const [length, width] = [/^l$/i, /^w$/i].map((letter) =>
    table.free.find(({ header }) => letter.test(header)),
  );
  if (length && width && table.headed('weight').length === 1 && table.headed('value').length === 0) {
    mapping.weight = { ...length, unit: undefined };
    return user.assumeUnheaded('weight', length, [width]);
  }
  if (mapByHeading(table, 'weight')) return;
  // A budget that differs from row to row is each row's own.
  const budgets = table.free.filter(
    (column) =>
      /^budget/i.test(column.header) &&
      isCapacity(column.header) &&
      column.kind === 'numbers' &&
      new Set(contents.cellsOf(column).map(String)).size > 1,
  );
  const amounts = [...budgets, ...soundColumns(table)];
  const unnamed = amounts.filter(({ header }) => table.isChosen('value') || !headingScore(header, 'value'));
  // Kilograms, minutes and widths are what there is a limit on.
  const measured = unnamed.filter(
    (column) =>
      (contents.unitKindOf(column) ?? 'money') !== 'money' ||
      has(column.header, WIDTHS) ||
      /^(min$|calories|kcal|energy)/i.test(column.header),
  );
  const isPair = unnamed.length === 2 && amounts.length === 2 && !table.isChosen('value');
  if (isPair && (measured.length !== 1 || !measured[0].header)) {
    [mapping.weight, mapping.value] =
      measured.length === 1 && measured[0] === unnamed[1] ? unnamed.toReversed() : unnamed;
    return user.assumeOrder(mapping.weight, mapping.value);
  }
  // Beside a value or a priority, the points of a backlog are its effort.
  const points = unnamed.length === 0 ? amounts.filter(({ header }) => /^points$/i.test(header)) : [];
  const isEffort = table.headed('value').length > 1;
  const [column] =
    [unnamed, measured, isEffort ? points : [], amounts].find(({ length }) => length === 1) ?? [];
  if (!column) return user.ask('weight', amounts);
  mapping.weight = /^min$/i.test(column.header) ? { ...column, unit: 'min' } : column;
  user.assumeUnheaded(
    'weight',
    column,
    unnamed.filter((other) => other !== column),
  );
}

export function mapValue(table: TableColumns): void {
  const { mapping, user, contents } = table;
  const { weight } = mapping;
  if (mapping.value || mapByHeading(table, 'value') || !weight) return;
  const amounts = soundColumns(table);
  const prices = amounts.filter(
    ({ header }) => isPrice(header) || (isCost(header) && !isPrice(weight.header)),
  );
  const candidates = prices.length > 0 ? prices : amounts.filter(({ header }) => !says(header, DESCRIPTIONS));
  // A disc, a playlist or a board is to be filled, and an amount matched. Other numbers beside those are seldom values.
  const isCutList =
    (mapping.max ?? mapping.material) &&
    (contents.unitKindOf(weight) ?? kindInHeader(weight.header)) === 'length';
  const isFilled =
    isCutList ||
    isAmount(weight.header) ||
    contents.unitKindOf(weight) === 'data' ||
    (contents.unitKindOf(weight) === 'time' && contents.isStyled(weight));
  const couldBeValue = (column: GridColumn) =>
    !contents.isStyled(column) &&
    (!column.header ||
      (!table.isChosen('weight') &&
        !isFilled &&
        !(knownUnit(column.header) && conversion(column.unit ?? '', weight.unit ?? '')) &&
        !isTotalLabel(column.header) &&
        !headingScore(column.header, 'weight') &&
        !headingScore(column.header, 'min')));
  if (candidates.length === 1 && (prices.length > 0 || couldBeValue(candidates[0]))) {
    mapping.value = candidates[0];
    user.assumeUnheaded('value', candidates[0]);
    return;
  }
  const ranks = table.free.filter(({ kind, header }) => kind === 'numbers' && says(header, RANKS));
  if (candidates.length + ranks.length > 0) user.ask('value', [...candidates, ...ranks]);
}

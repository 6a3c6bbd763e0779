import { columnOf, withUnit, type OutputColumn } from '../../../formats/writers/answer-table.js';
import { total, type Pattern, type Piece } from '../../../formats/writers/plan.js';
import type { Amount } from '../../../problem/types.js';
import { sheetToDraft } from '../../../sheet/sheet-problem.js';
import { columnFor } from '../../../sheet/sheet.js';
import type { PlanWords } from '../../bags/plan/plan-words.js';
import { exportStrings } from '../menu/strings.js';

/** One kind of piece in one pattern, or left behind. */
interface Line extends Piece {
  readonly pattern?: Pattern;
}

/** A number to calculate with and, for feet and inches or the like, the same as the user writes it. */
function sizeColumns<Entry>(
  words: PlanWords,
  entries: readonly Entry[],
  header: string,
  size: (entry: Entry) => Amount | undefined,
): OutputColumn[] {
  const { sheet, localizer } = words.wording;
  const { unit, style } = columnFor(sheet, 'weight') ?? {};
  const plain = columnOf(entries, withUnit(header, unit), 'numbers', size);
  if (!style) return [plain];
  const written = localizer.translator(exportStrings)('export.as-written', { heading: header });
  return [plain, columnOf(plain.cells, written, 'text', (cell) => cell && words.size(cell))];
}

function stockColumns<Entry>(
  words: PlanWords,
  entries: readonly Entry[],
  bagOf: (entry: Entry) => number | undefined,
  otherwise = '',
): OutputColumn[] {
  const text = words.wording.localizer.translator(exportStrings);
  const bag = (entry: Entry) => words.bags[bagOf(entry) ?? -1];
  const names = columnOf(entries, text(`export.bag.${words.trade}`), 'text', (entry) =>
    bagOf(entry) === undefined ? otherwise : bag(entry).name,
  );
  return [
    ...(names.cells.some(Boolean) ? [names] : []),
    ...sizeColumns(words, entries, text(`export.bag-size.${words.noun}`), (entry) => bag(entry)?.capacity),
  ];
}

/** The plan by bag: a row for each kind of piece in each pattern, with the user's own columns from `list`. */
export function planTable(words: PlanWords, list: readonly OutputColumn[]): OutputColumn[] {
  const { wording, plan, trade } = words;
  const text = wording.localizer.translator(exportStrings);
  const { rows } = sheetToDraft(wording.sheet);
  const lines: Line[] = [
    ...plan.patterns.flatMap((pattern) => pattern.pieces.map((piece) => ({ ...piece, pattern }))),
    ...plan.leftBehind,
  ];
  // Once for each pattern, so that the column can be added up.
  const leftover = ({ pattern, item }: Line) =>
    pattern?.pieces.at(-1)?.item === item ? pattern.leftover : undefined;
  const own = list.flatMap(({ role, header, kind, cells }) => {
    if (role === 'name' || role === 'min' || role === 'max' || role === 'taken') return [];
    if (role !== 'weight') return columnOf(lines, header, kind, ({ item }) => cells[rows[item]]);
    return sizeColumns(words, lines, wording.label('weight'), ({ item }) => cells[rows[item]]);
  });
  return [
    columnOf(lines, text(`export.pattern.${trade}`), 'numbers', ({ pattern }) => pattern?.number),
    columnOf(lines, text('export.repeat'), 'numbers', ({ pattern }) => pattern?.repeat),
    ...stockColumns(words, lines, ({ pattern }) => pattern?.bag, words.text('plan.left-behind')),
    columnOf(lines, wording.label('name'), 'text', ({ item }) => wording.name(item)),
    ...own,
    columnOf(
      lines,
      text(`export.per-bag.${words.noun}`),
      'numbers',
      ({ pattern, count }) => pattern && count,
    ),
    columnOf(lines, text('export.in-all'), 'numbers', ({ pattern, count }) =>
      total([[count, pattern?.repeat ?? 1]]),
    ),
    ...sizeColumns(words, lines, text(`export.leftover.${trade}`), leftover),
  ];
}

export function purchaseTable(words: PlanWords): OutputColumn[] {
  const text = words.wording.localizer.translator(exportStrings);
  const { purchases } = words.plan;
  const optional = [
    columnOf(purchases, text('export.material'), 'text', ({ material }) => material),
    columnOf(purchases, text('export.price'), 'numbers', ({ cost }) => (words.isPriced ? cost : '')),
    columnOf(purchases, text('export.note'), 'text', ({ isOwned }) =>
      isOwned ? words.text('plan.owned') : '',
    ),
  ];
  return [
    columnOf(purchases, text('export.how-many'), 'numbers', ({ count }) => count),
    ...stockColumns(words, purchases, ({ bag }) => bag),
    ...optional.filter(({ cells }) => cells.some(Boolean)),
  ];
}

import { columnOf, type OutputColumn } from '../../../formats/writers/answer-table.js';
import type { FilledPlace, Limit, LimitUse } from '../../../problem/types.js';
import { sheetToDraft } from '../../../sheet/sheet-problem.js';
import { rowCount } from '../../../sheet/sheet.js';
import { RuleWords } from '../../rules/rule-words.js';
import type { Wording } from '../../words/wording.js';
import { exportStrings } from '../menu/strings.js';

/** What a limit comes to, with its unit. */
export function totalOf(words: RuleWords, { rule, total }: LimitUse): string {
  const limit: Limit = words.wording.problem.rules?.[rule] ?? {};
  return words.amount(limit.total, total);
}

export function limitTable(wording: Wording, limits: readonly LimitUse[]): OutputColumn[] {
  const text = wording.localizer.translator(exportStrings);
  const words = new RuleWords(wording);
  return [
    columnOf(limits, text('export.rule'), 'text', (use) => words.use(use)),
    ...(['total', 'min', 'max'] as const).map((key) =>
      columnOf(limits, text(`export.rule-${key}`), 'numbers', (use) => use[key]),
    ),
    columnOf(limits, text('export.rule-binds'), 'text', ({ binds }) => (binds ? text('export.yes') : '')),
  ];
}

/** The same in one column of sentences, which no reader takes for amounts. */
export function outcomeColumn(wording: Wording, limits: readonly LimitUse[]): OutputColumn {
  const text = wording.localizer.translator(exportStrings);
  const words = new RuleWords(wording);
  return columnOf(limits, text('export.outcomes'), 'text', (use) =>
    text(use.binds ? 'export.outcome-binds' : 'export.outcome', {
      rule: words.use(use),
      total: totalOf(words, use),
    }),
  );
}

export function placeTable(wording: Wording, places: readonly FilledPlace[]): OutputColumn[] {
  return [
    columnOf(
      places,
      wording.localizer.translator(exportStrings)('export.place'),
      'text',
      ({ place }) => place,
    ),
    columnOf(places, wording.label('name'), 'text', ({ item }) => wording.name(item)),
  ];
}

/** For each row of the list, the places that its copies fill. */
export function placeColumn({ sheet, localizer }: Wording, places: readonly FilledPlace[]): OutputColumn {
  const { rows } = sheetToDraft(sheet);
  const cells = new Array<string>(rowCount(sheet)).fill('');
  for (const { item, place } of places) cells[rows[item]] += (cells[rows[item]] && ', ') + place;
  return { header: localizer.translator(exportStrings)('export.place'), role: 'place', kind: 'text', cells };
}

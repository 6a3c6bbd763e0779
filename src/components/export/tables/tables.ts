import {
  answerTable,
  extend,
  lengthOf,
  selectionOf,
  type OutputColumn,
} from '../../../formats/writers/answer-table.js';
import type { Tab } from '../../../formats/writers/workbook.js';
import type { Layout } from '../../../problem/types.js';
import { PlanWords } from '../../bags/plan/plan-words.js';
import type { Translate } from '../../words/localizer.js';
import { Wording } from '../../words/wording.js';
import { exportStrings } from '../menu/strings.js';
import type { Subject } from '../subject.js';
import { planTable, purchaseTable } from './plan-tables.js';
import { limitTable, outcomeColumn, placeColumn, placeTable } from './rule-tables.js';

/** What each export holds. */
export class Tables {
  readonly text: Translate<keyof typeof exportStrings>;
  readonly wording: Wording;
  /** Present with bags and an answer. */
  readonly words?: PlanWords;
  /** The user's own columns, with the answer beside them. */
  private readonly list: OutputColumn[];
  private readonly layout: Required<Pick<Layout, 'limits' | 'places'>>;

  constructor({ sheet, result, localizer }: Subject) {
    this.text = localizer.translator(exportStrings);
    this.wording = new Wording(sheet, localizer);
    this.words = result?.loads && new PlanWords(this.wording, result);
    const { limits = [], places = [] } = result ?? {};
    this.layout = { limits, places };
    const list = answerTable(sheet, (role) => this.text(`export.${role}`), result?.counts);
    this.list = places.length > 0 ? extend(list, [placeColumn(this.wording, places)]) : list;
  }

  get selection(): OutputColumn[] {
    return selectionOf(this.list, (row) => this.text('export.unnamed', { row: row + 1 }));
  }

  /** The limits go beside the list: beneath it, they would be read as items when the file is opened again. */
  get forCsv(): OutputColumn[] {
    const { words, list, layout } = this;
    if (words) return planTable(words, list);
    return layout.limits.length > 0 ? extend(list, [outcomeColumn(this.wording, layout.limits)]) : list;
  }

  /** To be pasted one below the other. */
  get forClipboard(): OutputColumn[][] {
    const { words, list, layout } = this;
    if (words) return [planTable(words, list)];
    return [this.selection, ...(layout.limits.length > 0 ? [limitTable(this.wording, layout.limits)] : [])];
  }

  get forWorkbook(): Tab[] {
    const { text, words, list } = this;
    const listTab = { title: text('export.list-tab'), table: list };
    if (!words) {
      const ruleTabs = [
        { title: text('export.limits'), table: limitTable(this.wording, this.layout.limits) },
        { title: text('export.line-up'), table: placeTable(this.wording, this.layout.places) },
      ];
      return [listTab, ...ruleTabs.filter(({ table }) => lengthOf(table) > 0)];
    }
    return [
      { title: text(`export.plan-title.${words.trade}`), table: planTable(words, list) },
      { title: words.purchasesTitle, table: purchaseTable(words) },
      listTab,
    ];
  }
}

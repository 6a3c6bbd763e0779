import { answerTable, selectionOf, type OutputColumn } from '../../../formats/writers/answer-table.js';
import type { Tab } from '../../../formats/writers/workbook.js';
import { PlanWords } from '../../bags/plan/plan-words.js';
import type { Translate } from '../../words/localizer.js';
import { Wording } from '../../words/wording.js';
import { exportStrings } from '../menu/strings.js';
import type { Subject } from '../subject.js';
import { planTable, purchaseTable } from './plan-tables.js';

/** What each export holds. */
export class Tables {
  readonly text: Translate<keyof typeof exportStrings>;
  readonly wording: Wording;
  /** Present with bags and an answer. */
  readonly words?: PlanWords;
  /** The user's own columns, with the answer beside them. */
  private readonly list: OutputColumn[];

  constructor({ sheet, result, localizer }: Subject) {
    this.text = localizer.translator(exportStrings);
    this.wording = new Wording(sheet, localizer);
    this.words = result?.loads && new PlanWords(this.wording, result);
    this.list = answerTable(sheet, (role) => this.text(`export.${role}`), result?.counts);
  }

  get selection(): OutputColumn[] {
    return selectionOf(this.list, (row) => this.text('export.unnamed', { row: row + 1 }));
  }

  get forCsv(): OutputColumn[] {
    return this.words ? planTable(this.words, this.list) : this.list;
  }

  /** To be pasted one below the other. */
  get forClipboard(): OutputColumn[][] {
    return [this.words ? planTable(this.words, this.list) : this.selection];
  }

  get forWorkbook(): Tab[] {
    const { text, words, list } = this;
    const listTab = { title: text('export.list-tab'), table: list };
    if (!words) return [listTab];
    return [
      { title: text(`export.plan-title.${words.trade}`), table: planTable(words, list) },
      { title: words.purchasesTitle, table: purchaseTable(words) },
      listTab,
    ];
  }
}

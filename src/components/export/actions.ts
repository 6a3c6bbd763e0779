import { sheetToJson } from '../../formats/sheet-json.js';
import type { Sheet } from '../../sheet/sheet.js';
import { answerTable, selectionOf } from '../../formats/writers/answer-table.js';
import { tableToCsv, tableToTsv } from '../../formats/writers/delimited.js';
import { sheetToKp } from '../../formats/writers/kp.js';
import type { Result } from '../../problem/types.js';
import type { Localizer } from '../words/localizer.js';
import { copyText, download } from './deliver.js';
import { printPackingList } from './packing-list.js';
import { exportStrings } from './strings.js';

export type Action = 'copy' | 'csv' | 'xlsx' | 'json' | 'kp' | 'print';

export interface Message {
  readonly text: string;
  readonly isError?: boolean;
}

export interface Subject {
  readonly sheet: Sheet;
  /** Only a result that has a selection for this sheet. */
  readonly result?: Result;
  readonly localizer: Localizer;
  readonly frameHolder: Element;
}

const MAX_PRINTED_ROWS = 10_000;

/** Carries out an export, and returns anything that there is to say about it. */
export async function runAction(
  action: Action,
  { sheet, result, localizer, frameHolder }: Subject,
): Promise<Message | undefined> {
  const t = localizer.translator(exportStrings);
  const mark = localizer.number(0.5).includes(',') ? ',' : '.';
  const table = () => answerTable(sheet, (role) => t(`export.${role}`), result?.counts);
  const save = (content: string, type: string) => download(new Blob([content], { type }), sheet.name, action);

  if (action === 'csv') save(tableToCsv(table(), mark), 'text/csv;charset=utf-8');
  else if (action === 'json') save(sheetToJson(sheet), 'application/json');
  else if (action === 'kp') save(sheetToKp(sheet), 'application/octet-stream');
  else if (action === 'xlsx') {
    const { tableToWorkbook } = await import('../../formats/writers/workbook.js');
    download(await tableToWorkbook(table()), sheet.name, action);
  } else if (result) {
    const selection = selectionOf(table(), (row) => t('export.unnamed', { row: row + 1 }));
    const count = selection[0].cells.length;
    if (action === 'copy') {
      const copied = await copyText(tableToTsv(selection, mark));
      return copied
        ? { text: t('export.copied', { count }) }
        : { text: t('export.copy-failed'), isError: true };
    }
    if (count > MAX_PRINTED_ROWS)
      return { text: t('export.too-long-to-print', { limit: MAX_PRINTED_ROWS }), isError: true };
    await printPackingList(frameHolder, sheet, result, selection, localizer);
  }
  return undefined;
}

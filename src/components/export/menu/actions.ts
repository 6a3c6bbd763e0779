import { sheetToJson } from '../../../formats/sheet-json.js';
import { answerTable, selectionOf } from '../../../formats/writers/answer-table.js';
import { tableToCsv, tableToTsv } from '../../../formats/writers/delimited.js';
import { sheetToKp } from '../../../formats/writers/kp.js';
import { tableToWorkbook } from '../../../formats/writers/workbook.js';
import type { Sheet } from '../../../sheet/sheet.js';
import { printPackingList } from '../print/packing-list.js';
import type { Message, Subject } from '../subject.js';
import { copyText, download } from '../deliver.js';
import { exportStrings } from './strings.js';

const ACTIONS = ['csv', 'xlsx', 'json', 'kp', 'print'] as const;
export type Action = (typeof ACTIONS)[number];

export const actionsFor = (sheet: Sheet): Action[] =>
  ACTIONS.filter((action) => action !== 'kp' || !sheet.bags);

const MAX_PRINTED_ROWS = 10_000;

const markOf = ({ localizer }: Subject) => (localizer.number(0.5).includes(',') ? ',' : '.');

function tableOf({ sheet, result, localizer }: Subject) {
  const t = localizer.translator(exportStrings);
  return answerTable(sheet, (role) => t(`export.${role}`), result?.counts);
}

function chosen(subject: Subject) {
  const t = subject.localizer.translator(exportStrings);
  return selectionOf(tableOf(subject), (row) => t('export.unnamed', { row: row + 1 }));
}

export const textToCopy = (subject: Subject): Blob =>
  new Blob([tableToTsv(chosen(subject), markOf(subject))], { type: 'text/plain' });

export async function copy(subject: Subject, isDone = false): Promise<Message> {
  const t = subject.localizer.translator(exportStrings);
  const selection = chosen(subject);
  return isDone || (await copyText(tableToTsv(selection, markOf(subject))))
    ? { text: t('export.copied', { count: selection[0].cells.length }) }
    : { text: t('export.copy-failed'), isError: true };
}

/** Carries out an export, and returns anything that there is to say about it. */
export async function runAction(
  action: Action,
  subject: Subject,
  frames: Element,
): Promise<Message | undefined> {
  const { sheet, result, localizer } = subject;
  const t = localizer.translator(exportStrings);
  const save = (content: string, type: string) => download(new Blob([content], { type }), sheet.name, action);

  if (action === 'csv') save(tableToCsv(tableOf(subject), markOf(subject)), 'text/csv;charset=utf-8');
  else if (action === 'json') save(sheetToJson(sheet), 'application/json');
  else if (action === 'kp') save(sheetToKp(sheet), 'application/octet-stream');
  else if (action === 'xlsx') download(await tableToWorkbook(tableOf(subject)), sheet.name, action);
  else if (result) {
    const selection = chosen(subject);
    if (selection[0].cells.length > MAX_PRINTED_ROWS)
      return { text: t('export.too-long-to-print', { limit: MAX_PRINTED_ROWS }), isError: true };
    await printPackingList(frames, sheet, result, selection, localizer);
  }
  return undefined;
}

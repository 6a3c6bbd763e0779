import { formatVersion, sheetToJson } from '../../../formats/sheet-json.js';
import { lengthOf } from '../../../formats/writers/answer-table.js';
import { tableToCsv, tableToTsv } from '../../../formats/writers/delimited.js';
import { sheetToKp } from '../../../formats/writers/kp.js';
import { sheetToLp } from '../../../formats/writers/lp.js';
import { tabsToWorkbook } from '../../../formats/writers/workbook.js';
import type { Result } from '../../../problem/types.js';
import type { Sheet } from '../../../sheet/sheet.js';
import { copyText, download } from '../deliver.js';
import { print } from '../print/frame.js';
import { packingList } from '../print/packing-list.js';
import { planPrintout } from '../print/plan-printout.js';
import type { Message, Subject } from '../subject.js';
import { Tables } from '../tables/tables.js';

const ACTIONS = ['csv', 'xlsx', 'json', 'kp', 'lp', 'print'] as const;
export type Action = (typeof ACTIONS)[number];

/** Leaves out the formats that cannot hold this kind of problem. */
export const actionsFor = (sheet: Sheet): Action[] =>
  ACTIONS.filter((action) => (action === 'kp' ? formatVersion(sheet) === 1 : action !== 'lp' || !sheet.bags));

const MAX_PRINTED_ROWS = 10_000;

const markOf = ({ wording }: Tables) => (wording.localizer.number(0.5).includes(',') ? ',' : '.');

const toTsv = (tables: Tables) =>
  tables.forClipboard.map((table) => tableToTsv(table, markOf(tables))).join('\r\n');

export const textToCopy = (subject: Subject): Blob =>
  new Blob([toTsv(new Tables(subject))], { type: 'text/plain' });

/** Copies unless that is done already, and says how it went. */
export async function copy(subject: Subject, isDone = false): Promise<Message> {
  const tables = new Tables(subject);
  const { text, words } = tables;
  if (!isDone && !(await copyText(toTsv(tables)))) return { text: text('export.copy-failed'), isError: true };
  return {
    text: words ? text('export.copied-plan') : text('export.copied', { count: lengthOf(tables.selection) }),
  };
}

async function printAnswer(tables: Tables, result: Result, frames: Element): Promise<Message | undefined> {
  const { text, words, wording, selection } = tables;
  const { localizer } = wording;
  const rows = words
    ? words.plan.patterns.reduce((sum, { pieces }) => sum + pieces.length, words.plan.leftBehind.length)
    : lengthOf(selection);
  if (rows > MAX_PRINTED_ROWS)
    return { text: text('export.too-long-to-print', { limit: MAX_PRINTED_ROWS }), isError: true };
  await print(
    frames,
    words ? planPrintout(words) : packingList(wording, result, selection),
    localizer.locale,
  );
  return undefined;
}

/** Carries out an export, and returns anything that there is to say about it. */
export async function runAction(
  action: Action,
  subject: Subject,
  frames: Element,
): Promise<Message | undefined> {
  const { sheet, result } = subject;
  const save = (content: string, type: string) => download(new Blob([content], { type }), sheet.name, action);
  const tables = new Tables(subject);
  if (action === 'csv') save(tableToCsv(tables.forCsv, markOf(tables)), 'text/csv;charset=utf-8');
  else if (action === 'json') save(sheetToJson(sheet), 'application/json');
  else if (action === 'kp') save(sheetToKp(sheet), 'application/octet-stream');
  else if (action === 'lp') save(sheetToLp(sheet), 'application/octet-stream');
  else if (action === 'xlsx') download(await tabsToWorkbook(tables.forWorkbook), sheet.name, action);
  else if (result) return printAnswer(tables, result, frames);
  return undefined;
}

import type { Notice } from '../../problem/errors.js';
import { checkItemCount, checkTableSize } from '../limits.js';
import { isRecord, parseJson, type JsonObject } from '../parse-json.js';
import { looseText, reportUnknown, unknownKeys } from '../json/shapes.js';
import { sheetFromObject } from '../json/read-sheet.js';
import { joinNames } from '../../sheet/link-cell.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import type { Part, Source } from '../source.js';
import { cleanText, Grid, type Cell } from '../table/grid.js';
import { namesAmounts } from '../table/headings.js';

function cellOf(record: JsonObject, key: string): Cell {
  const content = record[key];
  if (typeof content === 'number') return content;
  const isNames = Array.isArray(content) && content.every((entry) => typeof entry !== 'object');
  return cleanText(isNames ? joinNames(content.map(String)) : looseText(record, key));
}

/** Records under other names than ours, such as `cost` and `profit`, are a table with those headings. */
function recordsToGrid(records: readonly JsonObject[], capacity: string): Grid {
  checkItemCount(records.length);
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  checkTableSize(records.length, keys.size);
  const headers = [...keys];
  const grid = new Grid();
  const exact = readAmount(capacity);
  if (capacity) grid.addRow(['capacity', typeof exact === 'number' ? exact : capacity]);
  grid.addRow(headers);
  for (const record of records) {
    grid.addRow(headers.map((key) => cellOf(record, key)));
  }
  return grid;
}

function hasOtherHeadings(items: readonly JsonObject[]): boolean {
  const keys = Object.keys(items[0] ?? {});
  const lacks = (key: string) => !items.some((item) => key in item);
  return (
    (lacks('weight') || lacks('value')) &&
    keys.some((key) => key !== 'weight' && key !== 'value' && namesAmounts(key))
  );
}

/** What a table could not carry. */
const PROBLEM_KEYS = ['format', 'goal', 'groupRule', 'rules', 'bags', 'tolerance'];

function readPart(content: unknown, fileName: string, notices: Notice[]): Part {
  if (isRecord(content) && !PROBLEM_KEYS.some((key) => content[key])) {
    const { items } = content;
    if (Array.isArray(items) && items.every(isRecord) && hasOtherHeadings(items)) {
      reportUnknown(unknownKeys(content, 'name capacity items'), notices);
      return {
        name: looseText(content, 'name') || fileName,
        grid: recordsToGrid(items, looseText(content, 'capacity')),
      };
    }
  }
  const sheet = sheetFromObject(content, notices);
  return { name: sheet.name || fileName, sheet };
}

const NUMBERS = /^\[[\d\s,.eE+-]+\]$/;

/** Our own JSON, a bare Problem, a list of either, or a list of items or of weights. */
export function readJson(text: string, name: string): Source | undefined {
  if (NUMBERS.test(text.trim())) {
    const items = (parseJson(text) as unknown[]).map((weight) => ({ weight }));
    return { parts: [readPart({ items }, name, [])], notices: [] };
  }
  if (!/^(\/\/.*\n)?\s*(\{|\[\s*[{[\]])/.test(text.slice(0, 2000).trimStart())) return undefined;
  const content = parseJson(text);
  const isProblems = Array.isArray(content) && isRecord(content[0]) && 'items' in content[0];
  const problems: unknown[] = isProblems ? content : [Array.isArray(content) ? { items: content } : content];
  const notices: Notice[] = [];
  return { parts: problems.map((problem) => readPart(problem, name, notices)), notices };
}

import { checkItemCount, checkTableSize } from '../../limits.js';
import { cleanText, Grid } from '../../table/grid.js';
import { namesAmounts } from '../../table/headings.js';
import { looksNumeric } from '../../table/written-number.js';

/** The surest first. A comma without a space may be part of a number. */
const SEPARATORS = [
  /[;\t]/,
  /,\s(?:and\s|&\s)?|\s(?:and|&)\s/,
  / ?\+ ?/,
  /\s(?=-?\d)/,
  /\s(?=[-(]?\p{Sc})/u,
  /\s/,
  /,/,
];
const LABELLED = /^\s*(\p{L}[^:=\t;,]{0,40})(?:(\s*[:=])\s*|[\t;,]|$)(.*)$/u;
const MAX_LINES = 8;
const SAMPLE = 200;

/** The amounts of "1, 2, 3" or "[1; 2; 3]". A few that are mistyped stay in, to be reported by their place. */
function amountsOf(line: string): string[] | undefined {
  const text = line
    .replace(/ +/g, ' ')
    .trim()
    .replace(/^[[{] ?| ?[\]}];?$|[,;.]$/g, '');
  let best: { separator?: RegExp; share: number } = { share: 0.74 };
  for (const separator of SEPARATORS) {
    const parts = text.slice(0, 40 * SAMPLE).split(separator, SAMPLE);
    // A name in front makes it a row of a table.
    if (parts.length < 2 || !looksNumeric(cleanText(parts[0]))) continue;
    const share = parts.filter((part) => looksNumeric(cleanText(part))).length / parts.length;
    if (share > best.share) best = { separator, share };
  }
  return best.separator && text.split(best.separator, 3e6);
}

function toGrid(titles: string[][], labels: string[], lists: string[][]): Grid {
  checkItemCount(lists[0].length);
  const grid = new Grid();
  for (const title of titles) grid.addRow(title.map(cleanText));
  if (labels.some(Boolean)) grid.addRow(labels.map(cleanText));
  lists[0].forEach((_, row) => grid.addRow(lists.map((list) => cleanText(list[row]))));
  return grid;
}

/** Three or more amounts along one line, or a few such lines with labels, as in "weights = [2, 3, 4]". */
export function readAlongLines(text: string): Grid | undefined {
  const all = text.trim().split(/\n\s*/, 1000);
  // A long line may have been wrapped after its commas.
  const isWrapped =
    all.length < 1000 &&
    all.length > 1 &&
    all.every((line, index) => line.trimEnd().endsWith(',') === index < all.length - 1);
  const lines = isWrapped && /, \S/.test(all[0]) ? [all.join(' ')] : all;
  if (lines.length > MAX_LINES) return undefined;
  const [titles, lists]: string[][][] = [[], []];
  const labels: string[] = [];
  let pending = '';
  for (const line of lines) {
    const [, label = pending, mark, rest = line] = LABELLED.exec(line) ?? [];
    const isLabelled = mark !== undefined || namesAmounts(label) || label === pending;
    const amounts = isLabelled ? amountsOf(rest) : undefined;
    pending = '';
    if (mark && !rest.trim()) pending = label;
    else if (amounts && amounts.length > 2) {
      // A heading and its cells are a table on its side, with a table's limit on columns.
      if (rest !== line && !mark) checkTableSize(1, amounts.length);
      lists.push(amounts);
      labels.push(label);
    } else if (label && looksNumeric(rest.trim())) titles.push([label, rest]);
    else return undefined;
  }
  if (lists.length === 0 || lists.some(({ length }) => length !== lists[0].length)) return undefined;
  // Without such labels, several lines are the rows of a table.
  return lists.length === 1 || labels.every(namesAmounts) ? toGrid(titles, labels, lists) : undefined;
}

import { sheetToJson } from '../../formats/sheet-json.js';
import { namedFields } from '../../sheet/sheet-problem.js';
import { rowCount, type Sheet } from '../../sheet/sheet.js';

/** A longer list would swamp the page's source, and goes in a file beside it. */
const MAX_INLINE_ROWS = 200;
export const DATA_FILE = 'knapsack-problem';

export const needsFile = (sheet: Sheet): boolean => rowCount(sheet) > MAX_INLINE_ROWS;

/** Columns that the solver does not use, and rules that are off, may hold notes that were never meant for a public page. */
export function publicPart(sheet: Sheet): Sheet {
  const named = new Set(namedFields(sheet).map(({ column }) => column));
  const columns = sheet.columns.filter(({ role }, index) => role || named.has(index));
  return { ...sheet, columns, rules: sheet.rules?.filter(({ off }) => !off) };
}

/** Escapes only what HTML or an address would misread, so that the JSON stays readable. Addresses ignore line breaks. */
const dataAddress = (json: string) =>
  `data:application/json,${json.trim().replace(/[%#?&'<>]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}`;

/** HTML that shows a problem on any page, with the script that is served beside the app at `appUrl`. */
export function embedSnippet(sheet: Sheet, appUrl: string, readonly: boolean): string {
  const script = new URL('embed/knapsack-solver.js', appUrl).href.replaceAll('&', '&amp;');
  const src = needsFile(sheet) ? `${DATA_FILE}.json` : dataAddress(sheetToJson(publicPart(sheet)));
  return [
    `<script type="module" src="${script}"></script>`,
    `<knapsack-solver autosolve${readonly ? ' readonly' : ''} src='${src}'></knapsack-solver>`,
  ].join('\n');
}

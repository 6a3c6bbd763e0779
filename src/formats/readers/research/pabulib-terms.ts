import { notice, type Notice } from '../../../problem/errors.js';
import { readAmount } from '../../../sheet/sheet-numbers.js';
import { columnFor, type Sheet, type SheetRule } from '../../../sheet/sheet.js';

type Meta = ReadonlyMap<string, string>;

const THRESHOLD = 'min_project_score_threshold';
const CONSTRAINT = /(^|_)(min|max)(imum)?_|_per_|threshold|limit|quota|constraint|exclu/;
/** These say what one voter may put on a ballot, which the totals already reflect. */
const BALLOT_RULE = /^(min|max)_(length|points|sum_points|sum_cost)$/;

const listOf = (text = '') => text.split(',').map((entry) => entry.trim());

/** A limit for each category or neighbourhood. A project that is in several counts in full in each. */
function budgetRules(sheet: Sheet, meta: Meta, key: string): SheetRule[] | undefined {
  const kind = /^budgets?_per_(\w+)$/.exec(key)?.[1];
  const spellings = [kind, kind?.replace('bour', 'bor'), kind?.replace('bor', 'bour')];
  const column = sheet.columns.find(({ header }) => spellings.includes(header.toLowerCase()));
  const names = listOf(spellings.map((each) => meta.get(`${each?.replace(/y$/, 'ie')}s`)).find(Boolean));
  const budgets = listOf(meta.get(key));
  const isSound =
    names.length === budgets.length &&
    names.every(Boolean) &&
    budgets.every((budget) => Number(readAmount(budget) ?? NaN) >= 0);
  if (!column || !isSound) return undefined;
  const texts = [...new Set(column.cells)];
  const matches = names.map((name) =>
    texts.filter((text) => listOf(text.toLowerCase()).includes(name.toLowerCase())),
  );
  if (matches.every(({ length }) => length === 0)) return undefined;
  return matches.flatMap((found, index) => {
    const where = { [column.header]: found.length === 1 ? found[0] : found };
    return found.length === 0 ? [] : { rule: { total: 'weight', where, max: budgets[index] } };
  });
}

/** A project below the threshold stays in the list, with no copies to take. */
function withThreshold(sheet: Sheet, threshold: number, notices: Notice[]): Sheet {
  const cells = (columnFor(sheet, 'value')?.cells ?? []).map((score) =>
    Number(score) < threshold ? '0' : '1',
  );
  const count = cells.filter((cell) => cell === '0').length;
  if (count === 0) return sheet;
  const text = 'The file sets a threshold of {threshold} votes. Projects below it cannot be taken: {count}.';
  notices.push(notice('vote-threshold', text, { threshold, count }));
  return { ...sheet, columns: [...sheet.columns, { header: 'eligible', role: 'max', cells }] };
}

/** Adds the constraints that the file states beside its budget, and names those that it cannot add. */
export function withStatedTerms(plain: Sheet, meta: Meta, notices: Notice[]): Sheet {
  let sheet = plain;
  const ignored: string[] = [];
  for (const [key, stated] of meta) {
    // Such a voting rule has conditions that the file gives only in words.
    if (key === 'rule' && /exclusive|custom/.test(stated)) ignored.push(`rule ${stated}`);
    if (!stated || !CONSTRAINT.test(key) || BALLOT_RULE.test(key)) continue;
    const rules = budgetRules(sheet, meta, key);
    if (rules) {
      sheet = { ...sheet, rules: [...(sheet.rules ?? []), ...rules] };
      notices.push(
        notice('stated-budgets', 'The file’s {key} was added as rules: {count}.', {
          key,
          count: rules.length,
        }),
      );
    } else if (key === THRESHOLD && Number.isFinite(Number(stated)))
      sheet = withThreshold(sheet, Number(stated), notices);
    else ignored.push(key);
  }
  if (ignored.length > 0) {
    const text =
      'The file also states {keys}, which the answer does not take into account. If it should, add a rule.';
    notices.push(notice('stated-constraint-ignored', text, { keys: ignored.slice(0, 20).join(', ') }));
  }
  return sheet;
}

import type { Notice } from '../../problem/errors.js';
import { ALL_GOALS, GROUP_RULES } from '../../problem/types.js';
import type { Sheet } from '../../sheet/sheet.js';
import { readColumns } from './read-columns.js';
import { readTerms } from './read-terms.js';
import {
  keyword,
  listOf,
  looseText,
  misshapen,
  recordOf,
  reportUnknown,
  textOf,
  unknownKeys,
} from './shapes.js';
import { FORMAT, LATEST_VERSION } from './version.js';
import { checkItemCount, refuse } from '../limits.js';

const KEYS =
  'format version name capacity goal groupRule tolerance kerf trim unused statedOptimum statedRows rules bags columns items';

/** Reads our JSON or a bare Problem. It checks the shape; what is in the cells is for `sheetToDraft` to judge. */
export function sheetFromObject(content: unknown, notices: Notice[] = []): Sheet {
  const saved = recordOf(content, 'the problem');
  if (saved.format === FORMAT && ![1, LATEST_VERSION].includes(Number(saved.version))) {
    refuse(
      'unknown-version',
      'The file has format version {version}, and this program reads up to version {known}. Update the program.',
      { version: looseText(saved, 'version') || '?', known: LATEST_VERSION },
    );
  }
  if (Array.isArray(saved.items)) checkItemCount(saved.items.length);
  const items = listOf(saved.items, 'items');
  // Only a saved sheet may have blank rows: in a problem, dropping one would shift the items after it.
  const weightless = saved.columns ? -1 : items.findIndex(({ weight }) => (weight ?? '') === '');
  if (weightless >= 0) misshapen(`the weight of item ${weightless + 1}`, 'a number');
  const { statedRows } = saved;
  const isRow = (row: unknown) => Number.isInteger(row) && Number(row) >= 0 && Number(row) < items.length;
  if (statedRows !== undefined && !(Array.isArray(statedRows) && statedRows.every(isRow)))
    misshapen('statedRows', 'a list of item indices');
  const text = (key: string) => textOf(saved[key], () => key);
  const goal = keyword(saved.goal, 'goal', ALL_GOALS);
  const unknown = unknownKeys(saved, KEYS);
  const sheet = {
    name: text('name'),
    goal,
    groupRule: keyword(saved.groupRule, 'groupRule', GROUP_RULES),
    capacity: text('capacity'),
    columns: readColumns(saved.columns, items, unknown),
    ...readTerms(saved, goal),
    statedOptimum: text('statedOptimum') || undefined,
    statedRows,
  };
  reportUnknown(unknown, notices);
  return sheet;
}

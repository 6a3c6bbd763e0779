import { activeRules } from '../../sheet/sheet-rules.js';
import { isLinkRole, type Sheet, type SheetColumn } from '../../sheet/sheet.js';

export const FORMAT = 'knapsack-solver';
export const LATEST_VERSION = 2;

/** Whether a column has a role that version 1 lacks, and that has no effect as the sheet stands. */
export const isIdle = ({ role, cells }: SheetColumn, { bags }: Sheet): boolean =>
  role === 'material' ? !bags : isLinkRole(role) && !cells.some((cell) => cell.trim());

/** 2 exactly if a program that knows only version 1 would answer another question, so that it refuses. */
export const formatVersion = (sheet: Sheet): 1 | 2 =>
  sheet.bags ||
  sheet.goal === 'fit-all' ||
  (sheet.goal === 'match' && sheet.tolerance?.trim()) ||
  activeRules(sheet).length > 0 ||
  sheet.columns.some((column) => isLinkRole(column.role) && !isIdle(column, sheet))
    ? 2
    : 1;

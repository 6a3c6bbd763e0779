import { isRecord } from '../../formats/parse-json.js';
import { sheetFromJson, sheetToJson } from '../../formats/sheet-json.js';
import { rowCount, type Sheet } from '../../sheet/sheet.js';

const VERSION = 1;

/** One saved problem, as it is in the database, the journal and backups. */
export interface SavedRecord {
  readonly version: typeof VERSION;
  readonly id: string;
  /** Changes with every edit, which is how a tab notices that another has written. */
  readonly revision: string;
  readonly savedAt: number;
  readonly name: string;
  readonly rows: number;
  readonly json: string;
}

/** What the list shows. A record that this release cannot read has only its id. */
export type Summary = Pick<SavedRecord, 'id'> & Partial<Pick<SavedRecord, 'name' | 'rows' | 'savedAt'>>;

/** `randomUUID` is missing on plain http. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export function toRecord(sheet: Sheet, id: string, revision: string, savedAt: number): SavedRecord {
  const { name } = sheet;
  return { version: VERSION, id, revision, savedAt, name, rows: rowCount(sheet), json: sheetToJson(sheet) };
}

export function isSavedRecord(stored: unknown): stored is SavedRecord {
  return (
    isRecord(stored) &&
    stored.version === VERSION &&
    ['id', 'revision', 'name', 'json'].every((key) => typeof stored[key] === 'string') &&
    ['savedAt', 'rows'].every((key) => Number.isSafeInteger(stored[key])) &&
    !Number.isNaN(new Date(Number(stored.savedAt)).getTime())
  );
}

/** Nothing if the record is damaged or comes from a later release. */
export function readRecord(stored: unknown): { record: SavedRecord; sheet: Sheet } | undefined {
  try {
    return isSavedRecord(stored) ? { record: stored, sheet: sheetFromJson(stored.json) } : undefined;
  } catch {
    return undefined;
  }
}

export const titleOf = ({ name }: { readonly name?: string }): string => name || 'Untitled';

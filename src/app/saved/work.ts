import type { Sheet } from '../../sheet/sheet.js';
import { newId, readRecord, toRecord, type SavedRecord } from './record.js';

/** A problem as this tab has it. */
export class Work {
  id = newId();
  revision = newId();
  changedAt = Date.now();
  /** The stored revisions that this may be written over: the one it was read from, and any on its way. */
  follows: readonly string[] = [];
  /** Where the journal has a copy. */
  journalKey?: string;
  private spelled?: SavedRecord;

  constructor(public sheet: Sheet) {}

  /** Nothing if the record cannot be read. */
  static from(stored: unknown): Work | undefined {
    const read = readRecord(stored);
    if (!read) return undefined;
    const { id, revision, savedAt: changedAt } = read.record;
    return Object.assign(new Work(read.sheet), { id, revision, changedAt, follows: [revision] });
  }

  get record(): SavedRecord {
    if (this.spelled?.revision !== this.revision || this.spelled.id !== this.id)
      this.spelled = toRecord(this.sheet, this.id, this.revision, this.changedAt);
    return this.spelled;
  }

  change(sheet: Sheet): void {
    this.sheet = sheet;
    this.revision = newId();
    this.changedAt = Date.now();
  }

  /** Becomes a problem of its own, leaving the stored one alone. */
  branch(name: string): void {
    this.change({ ...this.sheet, name });
    this.id = newId();
    this.follows = [];
  }
}

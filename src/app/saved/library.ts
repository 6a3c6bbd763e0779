import { download } from '../../components/export/deliver.js';
import { EMPTY_SHEET } from '../../components/state/list-controller.js';
import { isRecord } from '../../formats/parse-json.js';
import { rowCount } from '../../sheet/sheet.js';
import type { Message } from '../messages.js';
import { readBackup, writeBackup } from './backup.js';
import { addRecord, allRecords, deleteRecord, getRecord, listRecords, saveRecord } from './database.js';
import type { Desk } from './desk.js';
import { newId, readRecord, titleOf, type Summary } from './record.js';
import { Work } from './work.js';

export type Entry = Summary & { readonly unsaved?: boolean };

export const isReadable = (entry: Entry): boolean => entry.savedAt !== undefined;

export interface Deleted {
  readonly title: string;
  readonly stored: unknown;
  readonly wasOpen: boolean;
}

/** All problems: those in the database, and those that only this tab has because they could not be saved. */
export class Library {
  /** Newest first. Kept until the page closes. */
  deleted: readonly Deleted[] = [];

  constructor(readonly desk: Desk) {}

  /** Newest first. */
  async list(): Promise<Entry[]> {
    const stored = await listRecords().catch(() => []);
    const entries = new Map<string, Entry>();
    for (const entry of stored)
      entries.set(entry.id, this.desk.damaged.has(entry.id) ? { id: entry.id } : entry);
    const { unsaved, failure } = this.desk.autosave;
    for (const { id, sheet, changedAt } of unsaved)
      entries.set(id, {
        id,
        name: sheet.name,
        rows: rowCount(sheet),
        savedAt: changedAt,
        unsaved: !!failure,
      });
    return [...entries.values()].sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
  }

  async open(id: string): Promise<void> {
    const work = await this.load(id);
    if (work !== this.desk.current) this.desk.show(work);
  }

  async rename(id: string, name: string): Promise<void> {
    this.desk.rename(await this.load(id), name);
    await this.desk.autosave.flush();
  }

  async duplicate(id: string): Promise<void> {
    const { sheet } = await this.load(id);
    const taken = new Set((await this.list()).map(({ name }) => name));
    let name = `${titleOf(sheet)} (copy)`;
    for (let number = 2; taken.has(name); number++) name = `${titleOf(sheet)} (copy ${number})`;
    this.desk.autosave.add(new Work({ ...sheet, name }));
    await this.desk.autosave.flush();
  }

  async delete(entry: Entry): Promise<void> {
    const { desk } = this;
    await desk.autosave.flush();
    const unsaved = this.unsaved(entry.id);
    const stored = unsaved?.record ?? (await getRecord(entry.id));
    if (!unsaved || unsaved.follows.length > 0) await deleteRecord(entry.id);
    if (unsaved) desk.autosave.drop(unsaved);
    const wasOpen = entry.id === desk.current.id;
    if (stored) this.deleted = [{ title: titleOf(entry), stored, wasOpen }, ...this.deleted];
    if (wasOpen) desk.show(new Work(EMPTY_SHEET));
    // There may be room now for what did not fit.
    await desk.autosave.flush();
    desk.announce();
  }

  async undelete(deleted: Deleted): Promise<void> {
    const { desk } = this;
    const work = Work.from(deleted.stored);
    if (work) {
      desk.autosave.add(work);
      if (deleted.wasOpen && !desk.state) desk.show(work);
    } else await addRecord(deleted.stored);
    this.deleted = this.deleted.filter((other) => other !== deleted);
    await desk.autosave.flush();
    desk.announce();
  }

  /** A browser may block a download that comes long after the click, so a slow one resolves with a button. */
  async backUp(): Promise<Message | undefined> {
    const { autosave } = this.desk;
    await autosave.flush();
    const unsaved = [...autosave.unsaved].map(({ record }) => record);
    const stored = await allRecords().catch((error: unknown) => {
      if (unsaved.length === 0) throw error;
      return [];
    });
    const day = new Date().toLocaleDateString('sv');
    const backup = writeBackup([...stored, ...unsaved]);
    const run = () => download(backup, `knapsack-backup-${day}`, 'json');
    if (!navigator.userActivation.isActive)
      return { text: 'Your backup is ready.', action: { label: 'Download it', run } };
    run();
    return undefined;
  }

  /** Adds to what is there, and never writes over it. */
  async restore(file: Blob): Promise<{ added: number; present: number; unreadable: number }> {
    const tally = { added: 0, present: 0, unreadable: 0 };
    try {
      for (const stored of await readBackup(file)) {
        const record = readRecord(stored)?.record;
        if (record) {
          const copy = { ...record, id: newId() };
          tally[(await saveRecord(copy, [])) === copy ? 'added' : 'present']++;
        } else {
          tally.unreadable++;
          if (isRecord(stored) && typeof stored.id === 'string' && !(await getRecord(stored.id)))
            await addRecord(stored);
        }
      }
    } finally {
      this.desk.announce();
    }
    return tally;
  }

  private unsaved(id: string): Work | undefined {
    return [...this.desk.autosave.unsaved].find((work) => work.id === id);
  }

  private async load(id: string): Promise<Work> {
    const held = id === this.desk.current.id ? this.desk.current : this.unsaved(id);
    if (held) return held;
    const stored = await getRecord(id);
    const work = Work.from(stored);
    if (work) return work;
    this.desk.damaged.add(id);
    throw new Error(
      stored
        ? 'This problem cannot be read. It is kept, and goes into backups.'
        : 'This problem was deleted.',
    );
  }
}

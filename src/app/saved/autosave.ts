import { rowCount } from '../../sheet/sheet.js';
import { saveRecord } from './database.js';
import { clearJournal, writeJournal } from './journal.js';
import { titleOf } from './record.js';
import type { Work } from './work.js';

/** Spelling out a long list takes a moment, so it waits for a longer pause in the typing. */
const pauseFor = ({ sheet }: Work) => Math.min(250 + rowCount(sheet) / 100, 3000);

interface Listener {
  /** Another tab had changed the problem, so this tab's version now has a new name. */
  branched(work: Work): void;
  /** A round of saving has ended, well or not. */
  settled(): void;
}

/** Writes changed problems one after another, and holds on to those that could not be written. */
export class Autosave {
  readonly unsaved = new Set<Work>();
  /** Why something is still unsaved after the last round. */
  failure?: 'full' | 'blocked';
  private queue = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly listener: Listener) {}

  add(work: Work): void {
    this.unsaved.add(work);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), pauseFor(work));
  }

  drop(work: Work): void {
    this.unsaved.delete(work);
    clearJournal(work);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => this.saveAll()));
  }

  /** For a page that may be gone in a moment. Whether all that is unsaved is now in the journal. */
  stash(): boolean {
    return [...this.unsaved].map(writeJournal).every(Boolean);
  }

  private async saveAll(): Promise<void> {
    if (this.unsaved.size === 0 && !this.failure) return;
    let failure: Autosave['failure'];
    for (const work of [...this.unsaved]) {
      try {
        if (this.unsaved.has(work)) await this.save(work);
      } catch (error) {
        failure = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
      }
    }
    this.failure = failure;
    this.listener.settled();
  }

  private async save(work: Work): Promise<void> {
    const { record, follows } = work;
    // If the page closes now, the journal cannot know whether this write will have arrived.
    work.follows = [...follows, record.revision];
    const saved = await saveRecord(record, follows).finally(() => (work.follows = follows));
    if (!saved) {
      work.branch(`${titleOf(work.sheet)} (other version)`);
      this.listener.branched(work);
      return this.save(work);
    }
    work.id = saved.id;
    work.follows = [saved.revision];
    if (work.revision === record.revision) this.drop(work);
  }
}

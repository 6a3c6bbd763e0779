import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { KnapsackSolver } from '../../components/solver.js';
import { rowCount, type Sheet } from '../../sheet/sheet.js';
import type { Messages } from '../messages.js';
import { browserStorage, tabStorage } from '../web-storage.js';
import { Autosave } from './autosave.js';
import { getRecord } from './database.js';
import { readJournal } from './journal.js';
import { isSavedRecord, titleOf } from './record.js';
import { Work } from './work.js';

const CURRENT = 'current';

/** Ties the problem in the solver to its saved record: every edit is saved, and every opened list is a new one. */
export class Desk implements ReactiveController {
  current: Work;
  /** Whether the solver is in a race that a new sheet or a reload would cost. */
  racing = false;
  /** Whether the solver started on its example. */
  firstVisit = false;
  /** Counts changes to what is saved, in any tab. */
  changes = 0;
  /** Records whose content turned out to be unreadable when they were used. */
  readonly damaged = new Set<string>();
  readonly autosave = new Autosave({
    branched: (work) => this.branched(work),
    settled: () => this.announce(),
  });
  private readonly tabs = new BroadcastChannel('knapsack-solver');
  /** The solver can bring back a list that it has just replaced, which is then no new problem. */
  private putAside: Work[] = [];

  constructor(
    private readonly host: ReactiveControllerHost,
    readonly solver: KnapsackSolver,
    private readonly messages: Messages,
  ) {
    this.current = new Work(solver.sheet);
    host.addController(this);
    solver.addEventListener('knapsack-change', () => this.takeChange());
    solver.addEventListener('knapsack-progress', () => this.setRacing(true));
    for (const type of ['change', 'result', 'error'])
      solver.addEventListener(`knapsack-${type}`, () => this.setRacing(false));
    this.tabs.onmessage = () => {
      this.changes++;
      host.requestUpdate();
      void this.follow();
    };
  }

  /** Nothing for an example or an empty list that has not been touched. */
  get state(): 'saved' | 'saving' | 'failed' | undefined {
    if (this.autosave.unsaved.has(this.current)) return this.autosave.failure ? 'failed' : 'saving';
    return this.current.follows.length > 0 ? 'saved' : undefined;
  }

  /** Saves what a closed page left in the journal, and returns to the problem that was open. */
  async start(): Promise<void> {
    const id = tabStorage.get(CURRENT) ?? browserStorage.get(CURRENT);
    const recovered = readJournal();
    const edited = recovered.findLast((work) => work.id === id);
    for (const work of recovered) this.autosave.add(work);
    await this.autosave.flush();
    const stored = id && !edited ? await getRecord(id).catch(() => undefined) : undefined;
    const work = edited ?? Work.from(stored);
    this.firstVisit = !work;
    if (work) this.show(work);
    else if (id && stored) this.damaged.add(id);
  }

  show(work: Work): void {
    this.putAside = [];
    this.switchTo(work);
    this.solver.sheet = work.sheet;
    this.setRacing(false);
  }

  openAsNew(sheet: Sheet): void {
    this.show(new Work(sheet));
    this.autosave.add(this.current);
  }

  rename(work: Work, name: string): void {
    work.change({ ...work.sheet, name });
    this.putAside = [];
    if (work === this.current) this.solver.sheet = work.sheet;
    this.autosave.add(work);
  }

  /** For a page that may be gone in a moment. Whether nothing would be lost. */
  secure(): boolean {
    this.takeChange();
    const safe = this.autosave.stash();
    void this.autosave.flush();
    return safe;
  }

  /** Tells this tab's views, and the other tabs, that what is saved has changed. */
  announce(): void {
    this.changes++;
    this.remember();
    this.tabs.postMessage('changed');
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const { name } = this.current.sheet;
    document.title = name && this.state ? `${name} · Knapsack solver` : 'Knapsack solver';
  }

  private takeChange(): void {
    const { sheet, cause } = this.solver;
    if (sheet === this.current.sheet) return;
    if (cause === 'edit') {
      this.current.change(sheet);
      this.autosave.add(this.current);
      this.remember();
    } else {
      const known = this.putAside.find((work) => work.sheet === sheet);
      if (this.state) this.putAside = [this.current, ...this.putAside.slice(0, 3)];
      this.switchTo(known ?? new Work(sheet));
      if (rowCount(sheet) > 0) this.autosave.add(this.current);
    }
    this.host.requestUpdate();
  }

  private switchTo(work: Work): void {
    this.current = work;
    this.firstVisit = false;
    this.messages.dismiss('problem');
    this.remember();
    this.host.requestUpdate();
  }

  private remember(): void {
    for (const storage of [tabStorage, browserStorage]) storage.set(CURRENT, this.current.id);
  }

  private setRacing(racing: boolean): void {
    if (racing !== this.racing) this.host.requestUpdate();
    this.racing = racing;
  }

  private branched(work: Work): void {
    if (work === this.current) this.solver.sheet = work.sheet;
    this.messages.show('conflict', {
      tone: 'warning',
      text: `Another tab changed this problem too. Both versions are kept: this one is “${titleOf(work.sheet)}”.`,
    });
  }

  /** Takes over what another tab did to the open problem, unless that would cost an edit or a race. */
  private async follow(): Promise<void> {
    const work = this.current;
    const idle = () => work === this.current && this.state === 'saved' && !this.racing;
    if (!idle()) return;
    const [seen] = work.follows;
    const stored = await getRecord(work.id).catch(() => null);
    if (!idle() || seen !== work.follows[0]) return;
    if (stored === undefined) {
      work.follows = [];
      const text = 'This problem was deleted in another tab. Any edit saves it again.';
      return this.messages.show('problem', { text, tone: 'warning' });
    }
    if (!isSavedRecord(stored) || stored.revision === seen) return;
    const newer = Work.from(stored);
    if (newer) this.show(newer);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import type { Imported } from '../../formats/import-reader.js';
import type { KnapsackError, Notice } from '../../problem/errors.js';
import type { Result } from '../../problem/types.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { columnFor, rowCount, type Sheet } from '../../sheet/sheet.js';
import { toKnapsackError, emit } from '../base/events.js';
import { backpack } from '../examples/backpack.js';
import { loadAmounts, richAmounts } from '../words/amounts.js';
import type { LazyParts } from './lazy-parts.js';
import { EMPTY_SHEET, type Cause, type ListController } from './list-controller.js';

type Host = ReactiveElement & { capacity?: string };
type Importer = HTMLElementTagNameMap['knapsack-import'];

/** Brings lists in: those that the user opens, drops or pastes, and those that the page names. */
export class SourceController implements ReactiveController {
  /** Settles when the page's `src`, table or capacity has been read. */
  loading?: Promise<void>;
  error?: KnapsackError;
  notices: readonly Notice[] = [];
  /** How many rows of the file are not in the list. Absent if the list was not read from one. */
  leftOut?: number;
  /** Whether the list came through the import dialog, and so has a preview to go back to. */
  reviewable = false;
  /** The user's own work, if opening another list has just pushed it out. */
  replaced?: Sheet;
  private broughtBack?: Sheet;
  private reading?: AbortController;
  /** The list that was open before this one. */
  private earlier?: Sheet;
  /** What Redo opens, for as long as the list is still `from`. */
  private later?: {
    readonly from: Sheet;
    readonly imported: Partial<Imported> & { sheet: Sheet };
    readonly reviewable: boolean;
  };
  private awaitsAmounts = false;
  /** Once shown, the reading stays with its list, so that the page does not jump at every keystroke. */
  private isExplained = false;

  constructor(
    private readonly host: Host,
    private readonly list: ListController,
    private readonly parts: LazyParts,
  ) {
    host.addController(this);
  }

  get amountsReady(): boolean {
    return richAmounts !== undefined;
  }

  get canUndo(): boolean {
    return this.earlier !== undefined;
  }

  get canRedo(): boolean {
    return this.later?.from === this.list.sheet;
  }

  /** A plain list with the usual headings speaks for itself, until an answer takes nothing or everything. */
  showsReading(result?: Result): boolean {
    const { columns, capacity } = this.list.sheet;
    const counts = result?.status === 'optimal' ? result.counts : undefined;
    return (this.isExplained ||= Boolean(
      this.leftOut !== undefined ||
      this.replaced ||
      this.notices.length ||
      columns.some(({ header }) => header) ||
      readAmount(capacity) === null ||
      result?.status === 'infeasible' ||
      counts?.every((count) => !count === !counts[0]),
    ));
  }

  hostUpdate(): void {
    const { columns, capacity } = this.list.sheet;
    if (this.awaitsAmounts || !(columns.some(({ style }) => style) || readAmount(capacity) === null)) return;
    this.awaitsAmounts = true;
    void loadAmounts().then(() => {
      if (!this.loading && this.list.sheet.capacity === this.host.capacity)
        this.giveCapacity(this.list.sheet, 'page');
      this.host.requestUpdate();
    });
  }

  /** Drops any reading under way, and all that was said of the last one. */
  reset(): void {
    this.reading?.abort();
    this.reading = this.loading = this.error = this.earlier = this.leftOut = undefined;
    this.reviewable = this.isExplained = false;
    this.dismiss();
  }

  dismiss(): void {
    this.replaced = undefined;
    this.notices = [];
    this.host.requestUpdate();
  }

  replace(sheet: Sheet, { notices = [], leftOut }: Partial<Imported> = {}): void {
    const old = this.list.sheet;
    const own = this.list.cause !== 'open' || old === this.broughtBack;
    const work = own && old !== backpack && rowCount(old) > 0 ? old : this.replaced;
    this.reset();
    this.list.set(sheet, 'open');
    Object.assign(this, { notices, leftOut, earlier: old });
    if (work === sheet) this.broughtBack = sheet;
    else this.replaced = work;
  }

  /** Goes back to the list that was open before. */
  undo(): void {
    const { earlier, notices, leftOut, reviewable } = this;
    if (!earlier) return;
    this.later = { from: earlier, imported: { sheet: this.list.sheet, notices, leftOut }, reviewable };
    this.replace((this.broughtBack = earlier));
    this.earlier = this.replaced = undefined;
  }

  redo(): void {
    const { later } = this;
    if (!later || !this.canRedo) return;
    this.replace(later.imported.sheet, later.imported);
    this.reviewable = later.reviewable;
  }

  open(source: File | string): Promise<void> {
    return this.import((importer) => importer.open(source));
  }

  review(): Promise<void> {
    return this.import((importer) => importer.review(this.list.sheet));
  }

  /** Takes the page's capacity. One with a unit has to wait for the code that converts it. */
  setCapacity(capacity: string, cause: Cause): void {
    const { list } = this;
    if (readAmount(capacity) !== null && !columnFor(list.sheet, 'weight')?.style)
      return list.amend({ capacity }, cause);
    const loading = (this.loading = loadAmounts().then(() => {
      if (this.loading !== loading) return;
      this.loading = undefined;
      this.giveCapacity({ ...list.sheet, statedOptimum: undefined }, cause);
    }));
  }

  /** Reads the page's own data. Nobody asked for it, so a doubt is an error and never a dialog. */
  load(source: string | HTMLTableElement): void {
    this.reset();
    this.list.set(EMPTY_SHEET, 'restore');
    const { signal } = (this.reading = new AbortController());
    const read = import('./page-source.js').then(({ readPageSource }) =>
      readPageSource(source, signal, this.host),
    );
    this.loading = Promise.all([read, loadAmounts()]).then(
      ([{ sheet, notices, leftOut }]) => {
        if (signal.aborted) return;
        this.reset();
        Object.assign(this, { notices, leftOut });
        this.giveCapacity(sheet, 'page');
      },
      (cause: unknown) => {
        if (signal.aborted) return;
        this.reset();
        emit(this.host, 'knapsack-error', (this.error = toKnapsackError(cause)));
      },
    );
  }

  /** Shows a sheet under the page's capacity, if it gives one. */
  private giveCapacity(sheet: Sheet, cause: Cause): void {
    const text = this.host.capacity;
    const { capacity = text ?? sheet.capacity, doubt = [] } =
      (text && richAmounts?.readGivenCapacity(text, columnFor(sheet, 'weight'))) || {};
    this.notices = this.notices.filter(({ code }) => !code.startsWith('given-')).concat(doubt);
    this.list.set({ ...sheet, capacity }, cause);
  }

  private async import(ask: (importer: Importer) => Promise<Imported | undefined>): Promise<void> {
    if (!(await this.parts.load('import'))) return;
    const importer = this.host.renderRoot.querySelector('knapsack-import');
    const imported = importer && (await ask(importer));
    if (!imported) return;
    this.replace(imported.sheet, imported);
    this.reviewable = true;
    if (imported.sheet.capacity) return;
    // The capacity is all that is left to give. The dialog hands back the focus as it closes, so wait for that.
    await importer.updateComplete;
    this.focusCapacity();
  }

  focusCapacity(): void {
    this.host.renderRoot.querySelector<HTMLElement>('knapsack-question')?.focus();
  }
}

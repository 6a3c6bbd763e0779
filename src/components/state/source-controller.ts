import type { ReactiveElement } from 'lit';
import { rowCount, type Sheet } from '../../sheet/sheet.js';
import { toKnapsackError, emit } from '../base/events.js';
import type { KnapsackError, Notice } from '../../problem/errors.js';
import { backpack } from '../examples/backpack.js';
import type { LazyParts } from './lazy-parts.js';
import { EMPTY_SHEET, type ListController } from './list-controller.js';

type Host = ReactiveElement & { capacity?: string };
type Importer = HTMLElementTagNameMap['knapsack-import'];

/** Brings lists in: those that the user opens, drops or pastes, and those that the page names. */
export class SourceController {
  /** Settles when the page's `src` or table has been read. */
  loading?: Promise<void>;
  error?: KnapsackError;
  notices: readonly Notice[] = [];
  /** Whether the list came through the import dialog, and so has a preview to go back to. */
  reviewable = false;
  /** The user's own work, if opening another list has just pushed it out. */
  replaced?: Sheet;
  private broughtBack?: Sheet;
  private reading?: AbortController;

  constructor(
    private readonly host: Host,
    private readonly list: ListController,
    private readonly parts: LazyParts,
  ) {}

  /** Drops any reading under way, and all that was said of the last one. */
  reset(): void {
    this.reading?.abort();
    this.reading = this.loading = this.error = this.replaced = undefined;
    this.notices = [];
    this.reviewable = false;
    this.host.requestUpdate();
  }

  replace(sheet: Sheet): void {
    const old = this.list.sheet;
    const own = this.list.cause !== 'open' || old === this.broughtBack;
    const work = own && old !== backpack && rowCount(old) > 0 ? old : this.replaced;
    this.reset();
    this.list.set(sheet, 'open');
    if (work === sheet) this.broughtBack = sheet;
    else this.replaced = work;
  }

  open(source: File | string): Promise<void> {
    return this.import((importer) => importer.open(source));
  }

  /** A capacity that was typed since the import is kept. */
  review(): Promise<void> {
    return this.import(async (importer) => {
      const sheet = await importer.review();
      return sheet && { ...sheet, capacity: sheet.capacity || this.list.sheet.capacity };
    });
  }

  /** Reads the page's own data. Nobody asked for it, so a doubt is an error and never a dialog. */
  load(source: string | HTMLTableElement): void {
    this.reset();
    this.list.set(EMPTY_SHEET, 'restore');
    const { signal } = (this.reading = new AbortController());
    this.loading = import('./page-source.js')
      .then(({ readPageSource }) => readPageSource(source, signal))
      .then(
        ({ sheet, notices }) => {
          if (signal.aborted) return;
          this.reset();
          this.list.set({ ...sheet, capacity: this.host.capacity ?? sheet.capacity }, 'page');
          this.notices = notices;
        },
        (cause: unknown) => {
          if (signal.aborted) return;
          this.reset();
          emit(this.host, 'knapsack-error', (this.error = toKnapsackError(cause)));
        },
      );
  }

  private async import(ask: (importer: Importer) => Promise<Sheet | undefined>): Promise<void> {
    if (!(await this.parts.load('import'))) return;
    const importer = this.host.renderRoot.querySelector('knapsack-import');
    const sheet = importer && (await ask(importer));
    if (!sheet) return;
    this.replace(sheet);
    this.notices = importer.notices;
    this.reviewable = true;
    if (sheet.capacity) return;
    // The capacity is all that is left to give. The dialog hands back the focus as it closes, so wait for that.
    await importer.updateComplete;
    this.host.renderRoot.querySelector<HTMLElement>('knapsack-question')?.focus();
  }
}

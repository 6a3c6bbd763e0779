import type { ReactiveController, ReactiveElement } from 'lit';
import type { Sheet } from '../../sheet/sheet.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { KnapsackError } from '../../problem/errors.js';
import type { Algorithm, Result } from '../../problem/types.js';
import { DropController } from './drop-controller.js';
import { emit, toKnapsackError } from '../base/events.js';
import { LanguageController } from './language-controller.js';
import { LazyParts, type Loaders } from './lazy-parts.js';
import { ListController, type Cause } from './list-controller.js';
import type { Strings } from '../words/localizer.js';
import { RaceController } from './race-controller.js';
import { SourceController } from './source-controller.js';
import { hasRoom, Wording } from '../words/wording.js';

export interface SolverHost extends ReactiveElement {
  algorithms?: readonly Algorithm[];
  epsilon?: number;
  timeLimit?: number;
  autosolve: boolean;
  readonly: boolean;
  capacity?: string;
  strings?: Strings;
}

/** Keystrokes closer together than this share one race. */
const TYPING_PAUSE_MS = 120;

/** Joins the controllers of one solver, and decides when to solve. */
export class Workbench implements ReactiveController {
  readonly list: ListController;
  readonly race: RaceController;
  readonly source: SourceController;
  readonly drop: DropController;
  readonly parts: LazyParts;
  /** Why the last attempt to solve was refused. */
  error?: KnapsackError;
  /** Whether there have been rules, or the wish for one. Their part then stays, to keep the focus and offer Undo. */
  ruling = false;
  private readonly language: LanguageController;
  private lastWording?: Wording;
  private shownColumns?: Sheet['columns'];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly host: SolverHost,
    loaders: Loaders,
  ) {
    this.parts = new LazyParts(host, loaders);
    this.language = new LanguageController(host);
    this.race = new RaceController(host);
    this.list = new ListController(host, (cause) => this.listChanged(cause));
    this.source = new SourceController(host, this.list, this.parts);
    this.drop = new DropController(host, (source) => void this.source.open(source));
    host.addController(this);
  }

  get wording(): Wording {
    const { sheet } = this.list;
    const { localizer } = this.language;
    const last = this.lastWording;
    return last?.sheet === sheet && last.localizer === localizer
      ? last
      : (this.lastWording = new Wording(sheet, localizer));
  }

  /** Whether a race is under way or about to start. */
  get busy(): boolean {
    return this.race.running || this.timer !== undefined;
  }

  async solve(): Promise<Result> {
    while (this.source.loading) await this.source.loading;
    if (this.source.error) throw this.source.error;
    this.unschedule();
    this.error = undefined;
    const { algorithms, epsilon, timeLimit } = this.host;
    const { sheet, fault } = this.list;
    try {
      if (fault) throw fault;
      // A capacity that is no number goes in as it was given, so that the refusal can quote it.
      const problem = { capacity: sheet.bags ? '' : sheet.capacity, ...sheetToDraft(sheet).draft };
      return await this.race.start(problem, {
        algorithms: algorithms ?? undefined,
        epsilon: epsilon ?? undefined,
        timeLimitMs: timeLimit === undefined || timeLimit === null ? undefined : timeLimit * 1000,
      });
    } catch (cause) {
      const error = toKnapsackError(cause);
      if (sheet === this.list.sheet) {
        this.error = error;
        this.host.requestUpdate();
        emit(this.host, 'knapsack-error', error);
      }
      throw error;
    }
  }

  /** For callers that await nothing: a refusal is already on screen and in an event. */
  readonly trySolve = (): void => void this.solve().catch(() => undefined);

  cancel(): void {
    this.unschedule();
    this.race.cancel();
  }

  /** Solves shortly, unless by then the list has changed again or is half typed by the user. */
  schedule(delay = 0): void {
    this.unschedule();
    this.timer = setTimeout(() => {
      this.unschedule();
      const { sheet } = this.list;
      const { draft } = sheetToDraft(sheet);
      const filled = hasRoom(sheet) && draft.items.length > 0;
      const ready = filled && !this.list.fault && (sheet.bags || draft.capacity !== undefined);
      const pageMistake = this.list.cause === 'page' && (filled || this.list.fault);
      if (this.host.isConnected && (ready || pageMistake)) this.trySolve();
    }, delay);
  }

  settingsChanged(): void {
    this.error = undefined;
    if (this.host.autosolve) this.schedule();
  }

  hostConnected(): void {
    if (this.host.autosolve && !this.race.result && !this.busy) this.schedule();
  }

  /** Undo must not reach back into another list. */
  hostUpdated(): void {
    const { sheet, cause } = this.list;
    if (cause !== 'edit' && sheet.columns !== this.shownColumns) {
      this.host.renderRoot.querySelector('knapsack-editor')?.clearHistory();
    }
    this.shownColumns = sheet.columns;
    if (sheet.rules?.length) this.ruling = true;
  }

  private unschedule(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.host.requestUpdate();
  }

  private listChanged(cause: Cause): void {
    this.race.drop();
    this.error = undefined;
    this.unschedule();
    if (cause === 'edit') {
      // The notices of an import stay while its rows are being put right.
      if (this.source.loading || this.source.error) this.source.reset();
      this.source.replaced = undefined;
      if (this.host.autosolve || this.race.worthRepeating) this.schedule(TYPING_PAUSE_MS);
    } else {
      // A list that the user opens is solved as soon as it can be, even if its capacity is still to be typed.
      this.race.worthRepeating = cause === 'open';
      if (this.host.autosolve || cause === 'open') this.schedule();
    }
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import type { Sheet } from '../../sheet/sheet.js';
import { draftToSheet, sheetToDraft } from '../../sheet/sheet-problem.js';
import { KnapsackError, notice } from '../../problem/errors.js';
import type { Draft, Problem } from '../../problem/types.js';
import { emitLazily } from '../base/events.js';
import { backpack } from '../examples/backpack.js';
import { differsOnlyByName, fullProblem, sameData, statesProblem } from './problem-data.js';

/**
 * edit: the user changed the list. open: the user put another list in its place. page: the page did, through
 * a property, an attribute or a child table. restore: the page set the sheet itself, and needs no event.
 */
export type Cause = 'edit' | 'open' | 'page' | 'restore';

export const EMPTY_SHEET = draftToSheet({ items: [] });

const hasItems = (problem: Draft): boolean =>
  Array.isArray(problem.items) && problem.items.every((item) => item && typeof item === 'object');

const hasCapacity = (problem: Draft): problem is Problem => problem.capacity !== undefined;

/** Holds the list, as a sheet for the user and as a problem for the page. */
export class ListController implements ReactiveController {
  sheet = backpack;
  cause: Cause = 'restore';
  /** Why the problem that the page gave cannot be shown faithfully. */
  private refusal?: KnapsackError;
  private shared?: Problem;
  private announced = true;

  constructor(
    private readonly host: ReactiveElement,
    private readonly changed: (cause: Cause) => void,
  ) {
    host.addController(this);
  }

  /** The object that the page gave or, once that is edited, a copy that the page is free to change. */
  get problem(): Problem {
    return (this.shared ??= fullProblem(this.sheet));
  }

  /** What keeps the list from being solved, apart from what the solver itself checks. */
  get fault(): KnapsackError | undefined {
    const { errors, faults } = sheetToDraft(this.sheet);
    const error = errors.at(0) ?? faults.at(0);
    return this.refusal ?? (error && new KnapsackError(error.notice));
  }

  set(sheet: Sheet, cause: Cause): void {
    if (sheet === this.sheet) return;
    const renamed = cause === 'restore' && differsOnlyByName(sheet, this.sheet);
    this.sheet = sheet;
    this.cause = cause;
    this.shared = this.refusal = undefined;
    this.announced = cause === 'restore';
    // A new name must not cost the race or its answer.
    if (!renamed) this.changed(cause);
    this.host.requestUpdate();
  }

  /** Changes the question that is asked of the list. What a file stated no longer applies then. */
  amend(change: Partial<Sheet>, cause: Cause): void {
    const keys = Object.keys(change) as (keyof Sheet)[];
    if (keys.every((key) => change[key] === this.sheet[key])) return;
    this.set({ ...this.sheet, ...change, statedOptimum: undefined }, cause);
  }

  setProblem(problem: Draft, fallbackCapacity?: string): void {
    const listed = hasItems(problem);
    const capacity = problem.capacity ?? (problem.bags ? undefined : fallbackCapacity);
    // Frameworks hand back what an event gave them, which must not cost headings or a half-typed row.
    if (listed && statesProblem(this.sheet, { ...problem, capacity: capacity ?? '' })) return;
    const sheet = draftToSheet({ ...problem, capacity, items: listed ? problem.items : [] });
    // The event for a page's own problem carries that very object, which must not start another round.
    if (problem === this.shared && sameData(sheet, this.sheet)) return;
    this.set(sheet, 'page');
    if (hasCapacity(problem)) this.shared = problem;
    const { draft, errors } = sheetToDraft(this.sheet);
    if (!listed || (errors.length === 0 && draft.items.length < problem.items.length)) {
      const text = 'The problem needs “items”: a list of objects that each have a weight.';
      this.refusal = new KnapsackError(notice('problem-without-items', text));
    }
  }

  hostUpdated(): void {
    if (this.announced) return;
    this.announced = true;
    const { sheet, shared } = this;
    emitLazily(
      this.host,
      'knapsack-change',
      () => shared ?? (sheet === this.sheet ? this.problem : fullProblem(sheet)),
    );
  }
}

import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Algorithm, Draft, Problem, Result } from '../problem/types.js';
import { EMPTY_SHEET, type Cause } from './state/list-controller.js';
import type { Strings } from './words/localizer.js';
import { solverStyles } from './solver-styles.js';
import { renderSolver } from './solver-view.js';
import { isSupported, supportStrings } from './base/support.js';
import { textStyles } from './base/text-styles.js';
import { controls, tokens } from './base/theme.js';
import { LOADERS } from './frame/loaders.js';
import type { RaceController } from './state/race-controller.js';
import { Workbench } from './state/workbench.js';

const fromWords = (words: string | null) => (words?.trim() ? words.trim().split(/\s+/) : undefined);
const fromNumber = (text: string | null) => (text?.trim() ? Number(text) : undefined);

/**
 * Finds the best selection from a list of items, under rules or in several bags if need be. The list comes from `problem`, from `src` or from a child
 * `<table>`, and is a worked example until then. Numbers follow the nearest `lang`, and colours the page's
 * `color-scheme`.
 *
 * @tagname knapsack-solver
 *
 * @slot - A `<table>` of items with a header row. Readers without JavaScript see the table itself.
 *
 * @fires {CustomEvent<Problem>} knapsack-change - The list, the goal, the capacity, a rule or the bags changed.
 * @fires {CustomEvent<Result>} knapsack-progress - The best so far, about ten times a second during a race.
 * @fires {CustomEvent<Result>} knapsack-result - A race ended by a proof, the time limit or cancelling.
 * @fires {CustomEvent<KnapsackError>} knapsack-error - `src` or the table could not be read, or solving was refused.
 *
 * @csspart base - The card around everything.
 * @csspart toolbar - The list's name, with Open, Examples and New list.
 * @csspart reading - How the list was read, with any notices from opening it.
 * @csspart question - The goal, the capacity and Solve, with the bags and the rules.
 * @csspart solve-button - The Solve button.
 * @csspart bags - The sizes and numbers of the bags, for the goals that have some.
 * @csspart rules - The rules and their form, once there is a rule or the user adds one.
 * @csspart answer - The result: a selection, or a plan for the bags.
 * @csspart items - The table of items.
 * @csspart details - The tabs with the race, explanations, pictures and settings.
 *
 * @cssprop --knapsack-accent - The colour of the Solve button, the bars and what is chosen.
 * @cssprop --knapsack-on-accent - The colour of text on the accent colour.
 * @cssprop --knapsack-background - The background colour.
 * @cssprop --knapsack-color - The text colour. Lines and quiet text are mixed from it and the background.
 * @cssprop --knapsack-dark - 100% for the dark colours, in browsers that cannot follow `color-scheme`.
 * @cssprop --knapsack-font - The font family.
 * @cssprop [--knapsack-font-size=15px] - The size of plain text, which all other sizes follow.
 * @cssprop [--knapsack-radius=8px] - The rounding of corners.
 */
export class KnapsackSolver extends LitElement {
  /** @internal */
  static override styles = [tokens, controls, textStyles, solverStyles];

  /** The algorithms that race, separated by spaces in the attribute. Default: all of them. */
  @property({ converter: fromWords }) algorithms?: readonly Algorithm[];

  /** The share of the best value that `fptas` may miss. Default 0.01. */
  @property({ converter: fromNumber }) epsilon?: number;

  /** Seconds after which a race ends with the best so far. Default: no limit. */
  @property({ attribute: 'time-limit', converter: fromNumber }) timeLimit?: number;

  /** Solves at the start and after every change. Without it, only the user's edits to an easy problem do. */
  @property({ type: Boolean, reflect: true }) autosolve = false;

  /** Keeps the user from changing the problem. They can still solve it and explore the answer. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  /** Replacements for any of the texts, by key. */
  @property({ attribute: false }) strings?: Strings;

  private readonly bench: Workbench = new Workbench(this, LOADERS);
  private given: { src?: string; capacity?: string; list?: boolean; table?: Element } = {};

  /** The address of a list in any format that can be opened. */
  @property({ noAccessor: true })
  get src(): string | undefined {
    return this.given.src;
  }
  set src(src: string | undefined) {
    if ((src || undefined) === this.given.src) return;
    this.given.src = src || undefined;
    if (src) this.bench.source.load(src);
    else this.bench.source.reset();
  }

  /**
   * Takes the place of the capacity in `src` or the current list, and fills in for a `problem` without one.
   * It may have a unit, as in "9500 g" or "1:20:00", and is then converted to that of the weights.
   */
  @property({ noAccessor: true })
  get capacity(): string | undefined {
    return this.given.capacity;
  }
  set capacity(amount: string | number | undefined) {
    const capacity = (this.given.capacity = String(amount ?? '').trim() || undefined);
    const { source } = this.bench;
    if (capacity && !source.loading && !source.error)
      source.setCapacity(capacity, this.hasUpdated || this.given.list ? 'page' : 'restore');
  }

  /**
   * The current problem. While the user is typing, it lacks the rows that have an error, and a missing
   * capacity is an empty text. To change it, set it again. One with `bags` needs no capacity.
   */
  @property({ attribute: false, noAccessor: true })
  get problem(): Problem {
    return this.bench.list.problem;
  }
  set problem(problem: Draft | undefined) {
    if (!problem && !this.given.list) return;
    this.given.list = true;
    if (problem) this.bench.list.setProblem(problem, this.capacity);
    else this.bench.list.set(EMPTY_SHEET, 'page');
    const { source, list } = this.bench;
    if (source.loading || list.cause === 'page') source.reset();
  }

  /** The best so far for the current problem. It is undefined before a race, and again after any change. */
  get result(): Result | undefined {
    return this.bench.race.result;
  }

  /**
   * The list just as it was typed. Every change but setting this fires `knapsack-change`.
   * @internal
   */
  @property({ attribute: false, noAccessor: true })
  get sheet(): Sheet {
    return this.bench.list.sheet;
  }
  /** @internal */
  set sheet(sheet: Sheet) {
    if (sheet === this.sheet) return;
    this.given.list = true;
    this.bench.source.reset();
    this.bench.list.set(sheet, 'restore');
  }

  /**
   * How the sheet came to be, which tells an edit from a list that was opened in its place.
   * @internal
   */
  get cause(): Cause {
    return this.bench.list.cause;
  }

  /** @internal */
  get race(): RaceController {
    return this.bench.race;
  }

  /**
   * Opens a file or a pasted table, as the user does.
   * @internal
   */
  open(source: File | string): Promise<void> {
    return this.bench.source.open(source);
  }

  /**
   * Races on the current problem, once any `src` has arrived. Rejects with a `KnapsackError` on bad input.
   * If the race is cancelled or the problem changes, it resolves with the best found until then.
   */
  solve(): Promise<Result> {
    this.readTable();
    return this.bench.solve();
  }

  /** Ends the race, keeping the best selection so far. */
  cancel(): void {
    this.bench.cancel();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Takes over properties that were set before the element was defined, so that they can be used at once.
    if (!this.hasUpdated) this.performUpdate();
    this.readTable();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const settings = changed.has('algorithms') || changed.has('epsilon') || changed.has('timeLimit');
    if (settings || (changed.has('autosolve') && !this.result)) this.bench.settingsChanged();
  }

  protected override render(): TemplateResult {
    if (!isSupported()) {
      const text = this.bench.wording.localizer.translator(supportStrings);
      return html`<p>${text('browser.too-old')}</p>
        <slot></slot>`;
    }
    return html`${renderSolver(this.bench)}<slot hidden @slotchange=${this.readTable}></slot>`;
  }

  private readTable(): void {
    const table = this.querySelector('table');
    if (!table || table === this.given.table || this.given.list || this.src) return;
    this.given.table = table;
    this.bench.source.load(table);
  }
}

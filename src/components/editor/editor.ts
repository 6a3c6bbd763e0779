import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Role, Sheet } from '../../sheet/sheet.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { define } from '../base/define.js';
import { Localizer } from '../words/localizer.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { CellText } from './cell-text.js';
import { GridController } from './state/grid-controller.js';
import { GridInput } from './grid-input.js';
import { gridView } from './view/grid-view.js';
import { ToolLoader } from './tool-loader.js';
import { editorStyles } from './view/styles.js';
import { toolbarView } from './view/toolbar-view.js';

const PRELOAD_DELAY_MS = 2000;

/**
 * A sheet as a spreadsheet-like grid.
 *
 * @fires sheet-change - On every edit, as it is typed. The detail is the new Sheet.
 * @fires list-travel - Undo or Redo is to go `beyond` this list. The detail is 'undo' or 'redo'.
 * @fires table-paste - A table was pasted into an empty list, or over everything. The detail is its text.
 */
export class KnapsackEditor extends LitElement {
  static override styles = [controls, textStyles, editorStyles];

  @property({ attribute: false }) sheet?: Sheet;
  @property({ attribute: false }) localizer = new Localizer();
  @property({ type: Boolean }) readonly = false;
  /** Copies chosen, by sheet row. */
  @property({ attribute: false }) taken?: ArrayLike<number>;

  /** Whether there is another list to go to, once this one's history is at its end. */
  @property({ attribute: false }) beyond = { undo: false, redo: false };

  private readonly grid = new GridController(this);
  private readonly tools = new ToolLoader(this.grid);
  private readonly input = new GridInput(this.grid, this.tools);

  /** Forgets what could be undone. For when the sheet just given is another document, not a change to this one. */
  clearHistory(): void {
    if (this.sheet) this.grid.receive(this.sheet);
    this.grid.state.forget();
    this.requestUpdate();
  }

  travel(way: 'undo' | 'redo'): void {
    void this.tools.use((tools) => tools.travel(this.grid, way));
  }

  async showColumn(role: Role): Promise<void> {
    await this.updateComplete;
    this.grid.moveTo({
      row: 0,
      column: this.grid.state.sheet.columns.findIndex((each) => each.role === role),
    });
  }

  renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.input.leave();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Moving an element resets its scroll position.
    if (this.hasUpdated) this.grid.reveal(false);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { grid, sheet, tools } = this;
    const { state } = grid;
    if (changed.has('localizer')) grid.cells = new CellText(this.localizer);
    if (sheet && sheet !== state.sheet) {
      if (sheet.columns !== state.sheet.columns && !grid.edit)
        this.updateComplete.then(() => grid.reveal(false));
      grid.receive(sheet);
    }
    if (sheet && changed.has('sheet') && !tools.loaded && sheetToDraft(sheet).errors.length > 0)
      void tools.use();
    // Once there is an answer, get ready: some phones open their keyboard only during the tap itself.
    const answered = changed.has('taken') && this.taken;
    if (answered && !tools.loaded && matchMedia('(any-pointer: coarse)').matches)
      setTimeout(() => tools.use(), PRELOAD_DELAY_MS);
    state.readonly = this.readonly;
    if (this.readonly && grid.edit) grid.endEdit();
    state.reselect();
    grid.window.count = state.lastRow + 1;
  }

  protected override render(): unknown {
    const { grid, input } = this;
    if (!this.sheet?.columns.length) return nothing;
    const { loaded } = this.tools;
    const errors = loaded && new loaded.CellErrors(grid, input.focused);
    return html`${toolbarView(grid, this.tools)}${gridView(grid, input, errors)}
      <div aria-live="polite">
        ${errors && loaded.errorView(grid, errors)}
        ${grid.refusal && html`<p class="notice">${grid.refusal}</p>`}
        <span class="visually-hidden">${grid.status}</span>
      </div>`;
  }
}

define('knapsack-editor', KnapsackEditor);

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-editor': KnapsackEditor;
  }
}

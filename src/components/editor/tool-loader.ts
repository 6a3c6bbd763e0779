import type { GridController } from './state/grid-controller.js';

type Tools = typeof import('./tools/tools.js');

/** Fetches the code that edits, sorts, pastes, undoes and marks errors, which only looking at the grid can do without. */
export class ToolLoader {
  loaded?: Tools;
  private loading?: Promise<Tools>;

  constructor(private readonly grid: GridController) {}

  /** Runs at once if the tools are loaded. Actions that have to wait for them keep their order. */
  async use(action?: (tools: Tools) => unknown): Promise<void> {
    const { grid } = this;
    try {
      this.loaded ??= await (this.loading ??= import('./tools/tools.js'));
    } catch {
      this.loading = undefined;
      if (action) grid.refusal = grid.cells.text('editor.loadFailed');
    }
    this.loaded?.keepHistory(grid.state);
    if (this.loaded) await action?.(this.loaded);
    grid.host.requestUpdate();
  }
}

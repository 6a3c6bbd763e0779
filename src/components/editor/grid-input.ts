import { selectedText } from './copy-block.js';
import type { GridController } from './state/grid-controller.js';
import type { Cell } from './state/selection.js';
import type { ToolLoader } from './tool-loader.js';

function cellAt({ target }: Event): Cell | undefined {
  const cell = (target as Element).closest('[aria-colindex]');
  const row = cell?.parentElement?.getAttribute('aria-rowindex');
  return cell && row ? { row: +row - 2, column: Number(cell.getAttribute('aria-colindex')) - 2 } : undefined;
}

/** Hands the grid's events to the tools. Those that come while the tools are loading are acted on afterwards. */
export class GridInput {
  focused = false;
  private typedAhead = false;
  private clipboard?: AbortController;

  constructor(
    private readonly grid: GridController,
    readonly tools: ToolLoader,
  ) {}

  readonly keydown = (event: KeyboardEvent) => {
    const { grid } = this;
    const { key, ctrlKey, metaKey, altKey } = event;
    const forGrid =
      /^(.|Enter|Backspace|Home|End|Arrow.+|Page.+)$/u.test(key) || (key === 'Tab' && this.typedAhead);
    if (!this.tools.loaded && forGrid && !ctrlKey && !metaKey && !altKey) {
      this.typedAhead = true;
      event.preventDefault();
    }
    if (!this.tools.loaded && key === 'Tab' && !this.typedAhead) return;
    // Tab must lead out of the grid again even if the tools fail to load.
    this.tools.use((tools) => tools.handleKey(grid, event)).then(() => (this.typedAhead = false));
  };

  readonly pointerdown = (event: PointerEvent) => (this.grid.touch = event.pointerType === 'touch');

  readonly mouse = (event: MouseEvent) => {
    const { grid } = this;
    const { type, target } = event;
    if (target instanceof HTMLInputElement || (type === 'mousemove' && !grid.dragging)) return;
    const cell = cellAt(event);
    if (cell || type === 'contextmenu') event.preventDefault();
    if (type === 'mousedown' && !this.tools.loaded) grid.element?.focus({ preventScroll: true });
    this.tools.use((tools) => tools.handleMouse(grid, event, cell));
  };

  readonly wheel = (event: WheelEvent) => this.tools.use((tools) => tools.handleWheel(this.grid, event));

  readonly scroll = (event: Event) => {
    const { window, host } = this.grid;
    const { first, last } = window;
    window.follow(event.currentTarget as HTMLElement);
    if (window.scaled || first !== window.first || last !== window.last) host.requestUpdate();
  };

  readonly focusin = () => {
    const { grid } = this;
    this.focused = true;
    this.tools.use();
    // With no field in focus, browsers differ on where clipboard events go, but all reach the document.
    this.clipboard ??= new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const) {
      grid.host.ownerDocument.addEventListener(type, this.transfer, {
        capture: true,
        signal: this.clipboard.signal,
      });
    }
  };

  readonly focusout = (event: FocusEvent) => {
    const { element, host } = this.grid;
    const switchedWindow = host.shadowRoot?.activeElement === event.target;
    if (!switchedWindow && !element?.contains(event.relatedTarget as Node | null)) this.leave();
    else if (event.relatedTarget === element) this.grid.endEdit();
  };

  leave(): void {
    this.focused = false;
    this.clipboard?.abort();
    this.clipboard = undefined;
    this.grid.entryColumn = undefined;
    this.grid.endEdit();
  }

  private readonly transfer = (event: ClipboardEvent) => {
    const { grid } = this;
    const { type, clipboardData } = event;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (grid.edit && !(type === 'paste' && /[\t\r\n]/.test(text.trim()))) return;
    event.preventDefault();
    // The element around the grid must not import what was pasted into a cell.
    event.stopPropagation();
    if (type === 'paste') return void this.tools.use((tools) => tools.paste(grid, text));
    if (grid.state.selectedSheetRows.length === 0) return;
    clipboardData?.setData('text/plain', selectedText(grid));
    this.tools.use((tools) => tools.finishCopy(grid, type === 'cut'));
  };
}

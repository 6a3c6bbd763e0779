import { clamp } from './selection.js';

/** The most rows in view. A shorter list does not scroll. */
export const PAGE_ROWS = 16;
const SPARE_ROWS = 12;
/** Browsers cap an element's height, some at 11 million pixels. Longer lists get a scaled scroll bar. */
const MAX_LAID_OUT_ROWS = 200_000;

/** Which of many rows of one height to draw, and where. Every length is in rows. */
export class RowWindow {
  count = 0;
  /** The row at the top edge, with its fraction. */
  private top = 0;
  private scrolled = 0;

  get height(): number {
    return Math.min(this.count, MAX_LAID_OUT_ROWS);
  }

  get scaled(): boolean {
    return this.count > MAX_LAID_OUT_ROWS;
  }

  get first(): number {
    return Math.max(0, Math.min(Math.floor(this.top), this.count - PAGE_ROWS) - SPARE_ROWS);
  }

  get last(): number {
    return Math.min(this.count - 1, Math.ceil(this.top) + PAGE_ROWS + SPARE_ROWS);
  }

  /** A row outside the window, drawn because it has the focus, waits just past the edge. */
  place(row: number): number {
    return clamp(row, this.first - 1, this.last + 1) + (this.scaled ? this.scrolled - this.top : 0);
  }

  /** Follows the scroll bar, unless it stands where `scrollBy` left it. */
  follow(scroller: HTMLElement): void {
    const { rowHeight, scale, end } = this.measure(scroller);
    const scrolled = scroller.scrollTop / rowHeight;
    if (scrolled === this.scrolled) return;
    this.scrolled = scrolled;
    const atEnd = scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 1;
    this.top = atEnd ? end : clamp(scrolled * scale, 0, end);
  }

  /** Returns whether it moved. */
  scrollBy(scroller: HTMLElement, pixels: number): boolean {
    const { rowHeight, scale, end } = this.measure(scroller);
    const before = this.top;
    this.top = clamp(before + pixels / rowHeight, 0, end);
    scroller.scrollTop = (this.top / scale) * rowHeight;
    this.scrolled = scroller.scrollTop / rowHeight;
    return this.top !== before;
  }

  reveal(scroller: HTMLElement, row: number): void {
    this.follow(scroller);
    const { rowHeight, visible } = this.measure(scroller);
    this.scrollBy(scroller, (clamp(this.top, row + 1 - visible, row) - this.top) * rowHeight);
  }

  private measure(scroller: HTMLElement) {
    // The heading is one row high. Its computed height is unrounded, and unaffected by transforms.
    const rowHeight = parseFloat(getComputedStyle(scroller.children[0]).height) || 1;
    const visible = Math.max(1, scroller.clientHeight / rowHeight - 1);
    const end = Math.max(0, this.count - visible);
    return { rowHeight, visible, end, scale: this.scaled ? end / (this.height - visible) : 1 };
  }
}

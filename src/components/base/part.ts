import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Wording } from '../words/wording.js';

/** A piece of `<knapsack-solver>` that speaks of its current list. */
export class Part extends LitElement {
  @property({ attribute: false }) declare wording: Wording;

  /** Tells the solver, and nothing outside it. */
  protected tell(type: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** Calls back if an element that left the page is not put back at once, as it is in a move. */
export function unlessMoved(element: Element, removed: () => void): void {
  queueMicrotask(() => element.isConnected || removed());
}

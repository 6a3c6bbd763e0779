import { html, LitElement, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define } from '../../../components/base/define.js';
import { labStyles } from '../styles.js';
import { gridView } from './grid-view.js';
import { itemsView } from './items-view.js';
import { narrate } from './narrate.js';
import type { Recording } from './record.js';
import { playerStyles } from './styles.js';
import { treeView } from './tree-view.js';

/** Centres an element in its own scroller if it is near the edge, and leaves the page where it is. */
function reveal(element: Element): void {
  const scroller = element.closest('.scroll');
  if (!scroller) return;
  const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const shift = (offset: number, length: number) =>
    Math.abs(offset - length / 2) > length / 3 ? offset - length / 2 : 0;
  scroller.scrollBy(
    shift(inner.x + inner.width / 2 - outer.x, outer.width),
    shift(inner.y + inner.height / 2 - outer.y, outer.height),
  );
}

/** Moves through a recording, forwards and back. Step 0 is the start, and step n shows the nth event. */
class Player extends LitElement {
  static override styles = [labStyles, playerStyles];

  @property({ attribute: false }) declare recording: Recording;
  @state() private step = 0;
  @state() private page?: number;
  private sentences: string[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('recording')) return;
    this.sentences = narrate(this.recording);
    this.go(0);
  }

  protected override updated(): void {
    this.renderRoot.querySelectorAll('.current').forEach(reveal);
  }

  private go(step: number): void {
    this.step = Math.max(0, Math.min(this.sentences.length - 1, step));
    this.page = undefined;
  }

  protected override render() {
    const { recording, step } = this;
    const last = this.sentences.length - 1;
    return html`<div class="row">
        <button aria-disabled=${step === 0} @click=${() => this.go(step - 1)}>Back</button>
        <button class="primary" aria-disabled=${step === last} @click=${() => this.go(step + 1)}>Next</button>
        <input
          type="range"
          aria-label="Step"
          max=${last}
          .value=${String(step)}
          @input=${(event: Event) => this.go((event.target as HTMLInputElement).valueAsNumber)}
        />
        <span class="count">Step ${step} of ${last}</span>
      </div>
      <p class="sentence" role="status">${this.sentences[step]}</p>
      ${itemsView(recording, step)} ${gridView(recording, step, this.page, (page) => (this.page = page))}
      ${treeView(recording, step)}`;
  }
}

define('knapsack-lab-player', Player);

import { css, html, type CSSResultGroup } from 'lit';
import { property, state } from 'lit/decorators.js';
import { KnapsackError } from '../../problem/errors.js';
import type { ExplainOptions, Result } from '../../problem/types.js';
import { Part, unlessMoved } from '../base/part.js';
import { textStyles } from '../base/text-styles.js';
import { controls } from '../base/theme.js';
import { changeStyles } from './changes.js';
import { explainStrings } from './strings.js';

export interface Heading {
  readonly title: string;
  readonly about: string;
  /** The label of the button. */
  readonly action: string;
  /** There is nothing to ask at present. */
  readonly idle?: boolean;
}

/** A question about the answer that is worked out on demand, and can be cancelled. */
export abstract class Explanation<Finding> extends Part {
  static override styles: CSSResultGroup = [
    controls,
    textStyles,
    changeStyles,
    css`
      :host {
        min-width: 0;
        padding: 1em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
      }
      .ask {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.5em;
        margin: 0.7em 0;
      }
      .ask :is(input, select) {
        flex: 1 1 8em;
        min-width: 0;
      }
    `,
  ];

  @property({ attribute: false }) declare result: Result;
  @state() protected finding?: Finding;
  @state() private work?: AbortController;
  @state() protected stopped = false;
  @state() private error = '';

  protected abstract heading(): Heading;
  protected abstract find(options: ExplainOptions<Finding>): Promise<Finding>;
  protected abstract renderFinding(finding: Finding): unknown;
  protected renderFields?(): unknown;

  protected get text() {
    return this.wording.localizer.translator(explainStrings);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    unlessMoved(this, () => this.work?.abort());
  }

  /** Drops the finding, and any work towards one. */
  protected forget(): void {
    this.work?.abort();
    this.work = this.finding = undefined;
    this.stopped = false;
    this.error = '';
  }

  protected override render() {
    const { text, work, finding } = this;
    const { title, about, action, idle = false } = this.heading();
    // One button starts and cancels, so that the focus stays on it.
    return html`<section aria-labelledby="title">
      <b id="title">${title}</b>
      <p class="muted">${about}</p>
      <div class="ask">
        ${this.renderFields?.()}
        <button aria-disabled=${!work && idle} @click=${() => (work ? work.abort() : idle || this.ask())}>
          ${work ? text('explain.cancel') : action}
        </button>
        ${work ? html`<span class="muted">${text('explain.working')}</span>` : ''}
      </div>
      <div aria-live="polite" aria-busy=${work !== undefined}>
        ${finding === undefined ? '' : this.renderFinding(finding)}
        ${this.stopped ? html`<p class="notice">${text('explain.stopped')}</p>` : ''}
        ${this.error && html`<p class="error">${this.error}</p>`}
      </div>
    </section>`;
  }

  private async ask(): Promise<void> {
    const work = new AbortController();
    const show = (finding: Finding) => {
      if (this.work === work) this.finding = finding;
    };
    this.work = work;
    this.stopped = false;
    this.error = '';
    try {
      show(await this.find({ signal: work.signal, onProgress: show }));
    } catch (error) {
      if (this.work !== work) return;
      this.error =
        error instanceof KnapsackError ? this.wording.localizer.notice(error.toNotice()) : String(error);
    }
    if (this.work !== work) return;
    this.stopped = work.signal.aborted;
    this.work = undefined;
  }
}

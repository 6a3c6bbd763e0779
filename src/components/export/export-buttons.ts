import { css, html, LitElement, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { KnapsackError } from '../../problem/errors.js';
import type { Result } from '../../problem/types.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import type { Sheet } from '../../sheet/sheet.js';
import { define } from '../base/define.js';
import { controls } from '../base/theme.js';
import { Localizer } from '../words/localizer.js';
import { hasSelection } from '../words/wording.js';
import { buttonStrings } from './strings.js';
import type { Message, Report, Subject } from './subject.js';

let tools: typeof import('./menu/tools.js') | undefined;
const load = async () => (tools ??= await import('./menu/tools.js'));
const preload = () => void load().catch(() => undefined);

/** The two buttons under an answer. All that they do is loaded when the user reaches for one. */
export class ExportButtons extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.5em;
      }
      [aria-haspopup]::after {
        content: '';
        display: inline-block;
        margin-inline-start: 0.6em;
        padding: 0.17em;
        border: solid;
        border-width: 0 1.5px 1.5px 0;
        transform: translateY(-0.2em) rotate(45deg);
      }
      p {
        margin: 0;
        color: var(--_muted);
        font-size: 0.875em;
      }
    `,
  ];

  @property({ attribute: false }) declare sheet: Sheet;
  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) localizer = new Localizer();
  @state() private message?: Message;

  constructor() {
    super();
    for (const type of ['pointerover', 'focusin']) this.addEventListener(type, preload);
  }

  private get subject(): Subject {
    const { sheet, result, localizer } = this;
    const fits = hasSelection(result) && result.counts.length === sheetToDraft(sheet).rows.length;
    return { sheet, localizer, result: fits ? result : undefined };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('sheet')) this.message = undefined;
  }

  protected override render() {
    const text = this.localizer.translator(buttonStrings);
    const { message } = this;
    return html`<button ?disabled=${!this.subject.result} @click=${this.copy}>
        ${text(this.sheet.bags ? 'export.copy-plan' : 'export.copy')}
      </button>
      <button aria-haspopup="dialog" @click=${this.open} @keydown=${this.open}>${text('export.menu')}</button>
      <p role="status" class=${message?.isError ? 'error' : ''}>${message?.text}</p>`;
  }

  /** Safari allows copying only within the click, so without the code at hand it is given a promise of the text. */
  private copy(): Promise<void> {
    const { subject } = this;
    return this.report(async () => {
      if (tools) return tools.copy(subject);
      const text = load().then(({ textToCopy }) => textToCopy(subject));
      const promised = async () => navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
      const [, { status }] = await Promise.allSettled([text, promised()]);
      return (await load()).copy(subject, status === 'fulfilled');
    });
  }

  private open(event: MouseEvent | KeyboardEvent): void {
    const key = 'key' in event ? event.key : undefined;
    if (key !== undefined && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    const anchor = event.target as HTMLElement;
    void this.report(async () => {
      (await load()).openMenu(anchor, () => this.subject, this.report, key === 'ArrowUp');
      return undefined;
    });
  }

  private readonly report: Report = async (work) => {
    const { localizer } = this;
    try {
      this.message = undefined;
      this.message = await work();
    } catch (error) {
      const text =
        error instanceof KnapsackError
          ? localizer.notice(error.toNotice())
          : localizer.translator(buttonStrings)('export.failed', { cause: String(error) });
      this.message = { text, isError: true };
    }
  };
}

define('knapsack-export', ExportButtons);

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-export': ExportButtons;
  }
}

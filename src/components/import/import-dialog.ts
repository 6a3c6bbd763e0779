import { html, LitElement, nothing } from 'lit';
import { property, query } from 'lit/decorators.js';
import type { Imported } from '../../formats/import-reader.js';
import type { Sheet } from '../../sheet/sheet.js';
import { showNumber } from '../../sheet/typed-number.js';
import { define } from '../base/define.js';
import { Localizer } from '../words/localizer.js';
import { controls } from '../base/theme.js';
import { renderDecisions } from './decisions.js';
import { ImportController, isBlocked } from './import-controller.js';
import { keepQuestion } from './keep-question.js';
import { renderPreviewTable } from './preview-table.js';
import { renderSettings } from './settings.js';
import { importStrings } from './strings.js';
import { styles } from './styles.js';
import type { View } from './view.js';

/** Turns a file or pasted text into a sheet, asking only what the file does not settle, or says why it cannot. */
export class ImportDialog extends LitElement {
  static override styles = [controls, styles];

  @property({ attribute: false }) localizer = new Localizer();
  @query('dialog') private dialog?: HTMLDialogElement;

  private readonly controller = new ImportController(this);

  /** Resolves with nothing if the import is cancelled or fails. */
  open(source: File | string): Promise<Imported | undefined> {
    return this.controller.open(source, this.localizer.locale ?? navigator.language);
  }

  /** Shows the preview of the last import again. What was asked of the list since then is kept. */
  async review(current: Sheet): Promise<Imported | undefined> {
    const imported = await this.controller.review();
    return imported && { ...imported, sheet: keepQuestion(imported.sheet, current) };
  }

  protected override updated(): void {
    const { dialog, controller } = this;
    if (!dialog) return;
    if (!controller.preview) dialog.style.minHeight = '';
    if (!controller.visible) return dialog.close();
    const wasOpen = dialog.open;
    if (!wasOpen) dialog.showModal();
    // Never shrink: leaving a corrected cell must not pull the button from under the pointer.
    if (controller.preview) dialog.style.minHeight = `min(${dialog.offsetHeight}px, 100dvh - 1.5em)`;
    // An answered question disappears and takes the focus with it, so move on to the next decision.
    if (wasOpen && this.shadowRoot?.activeElement) return;
    const next = ['.answers button', '.words input', '.faults input', '#part', '.primary', 'footer button'];
    next
      .map((selector) => dialog.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus();
  }

  protected override render() {
    const { controller, localizer } = this;
    const { preview, error, fileName, progress, visible } = controller;
    const t = localizer.translator(importStrings);
    const view = preview && { preview, controller, localizer, t };
    const cancel = () => controller.close();
    const failure =
      error &&
      html`<p class="error" role="alert">${localizer.notice(error)}</p>
        <p>${t('import.unchanged')}</p>`;
    const reading = html`<label
      >${t('import.reading')}<progress value=${progress ?? nothing}></progress
    ></label>`;
    const content = html`
      <h2 id="title">${fileName ? t('import.title', { name: fileName }) : t('import.title-pasted')}</h2>
      <div class="body" aria-busy=${controller.busy}>
        ${failure} ${view ? this.renderPreview(view) : error ? nothing : reading}
      </div>
      ${
        view
          ? this.renderFooter(view)
          : html`<footer>
              <button type="button" @click=${cancel}>${t(error ? 'import.close' : 'import.cancel')}</button>
            </footer>`
      }
    `;
    return html`<dialog class=${view ? 'wide' : ''} aria-labelledby="title" @cancel=${cancel}>
      ${visible ? content : nothing}
    </dialog>`;
  }

  private renderPreview(view: View) {
    const { notices } = view.preview;
    return html`
      ${renderDecisions(view)} ${renderSettings(view)} ${renderPreviewTable(view)}
      ${
        notices.length > 0
          ? html`<ul class="notes">
              ${notices.map((notice) => html`<li>${this.localizer.notice(notice)}</li>`)}
            </ul>`
          : nothing
      }
    `;
  }

  private renderFooter({ preview, controller, localizer, t }: View) {
    const { itemCount: count, badRowCount: skipped, capacity, statedOptimum } = preview;
    const facts = [
      capacity && t('import.capacity', { capacity: showNumber(capacity, localizer.locale) }),
      statedOptimum && t('import.stated-optimum', { optimum: showNumber(statedOptimum, localizer.locale) }),
    ];
    const blocked = isBlocked(preview);
    const disabled = blocked || (count === 0 && skipped > 0);
    return html`<footer>
      <p class="facts" role="status">
        ${controller.busy ? t('import.reading') : facts.filter(Boolean).join(' · ')}
      </p>
      <button type="button" @click=${() => controller.close()}>${t('import.cancel')}</button>
      <button
        type="button"
        class="primary"
        aria-disabled=${disabled}
        @click=${() => disabled || controller.confirm()}
      >
        ${skipped > 0 && !blocked ? t('import.skip', { skipped, count }) : t('import.confirm', { count: count + skipped })}
      </button>
    </footer>`;
  }
}

define('knapsack-import', ImportDialog);

declare global {
  interface HTMLElementTagNameMap {
    'knapsack-import': ImportDialog;
  }
}

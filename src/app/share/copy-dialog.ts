import { html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { copyText, download } from '../../components/export/deliver.js';
import { sheetToJson } from '../../formats/sheet-json.js';
import type { Sheet } from '../../sheet/sheet.js';
import { AppDialog } from '../shell/dialog.js';

export const downloadSheet = (sheet: Sheet, name: string): void =>
  download(new Blob([sheetToJson(sheet)], { type: 'application/json' }), name, 'json');

/** A dialog that hands over the problem as a text to copy. */
export abstract class CopyDialog extends AppDialog {
  @property({ attribute: false }) declare sheet: Sheet;
  @state() private copied?: { text: string; worked: boolean };

  protected renderCopy(label: string, text: string) {
    const copy = async () => {
      this.copied = { text, worked: await copyText(text) };
      if (!this.copied.worked) this.find<HTMLInputElement>('[readonly]')?.select();
    };
    const outcome = this.copied?.worked ? 'Copied.' : 'Copy the selected text.';
    return html`<button class="primary" @click=${copy}>${label}</button>
      <span role="status" class="hint">${this.copied?.text === text ? outcome : ''}</span>`;
  }
}

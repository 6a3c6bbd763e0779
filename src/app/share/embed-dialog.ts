import { css, html } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../../components/base/define.js';
import { CopyDialog, downloadSheet } from './copy-dialog.js';
import { DATA_FILE, embedSnippet, needsFile, publicPart } from './snippet.js';

/** Gives the HTML that puts the problem on another page. */
class EmbedDialog extends CopyDialog {
  static override styles = [
    CopyDialog.styles,
    css`
      dialog {
        width: 46em;
      }
      textarea {
        min-height: 5em;
        padding: 0.8em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
        background: var(--_raised);
        color: inherit;
        font:
          0.85em / 1.5 ui-monospace,
          Menlo,
          Consolas,
          monospace;
        resize: none;
      }
      label {
        display: flex;
        align-items: center;
        gap: 0.5em;
      }
    `,
  ];

  @state() private editable = true;

  protected readonly heading = 'Embed this problem';

  protected renderBody() {
    const { sheet, editable } = this;
    const snippet = embedSnippet(sheet, location.href, !editable);
    const withFile = needsFile(sheet);
    return html`<p>
        Paste this into any web page.
        ${withFile ? html`The list is long, so download it too, and put <b>${DATA_FILE}.json</b> beside that page.` : ''}
      </p>
      <textarea readonly aria-label="HTML" wrap="off" rows=${withFile ? 3 : 11} .value=${snippet}></textarea>
      <label>
        <input type="checkbox" .checked=${editable} @change=${() => (this.editable = !editable)} />
        Visitors can change the problem
      </label>
      <p class="hint">
        Columns that the solver does not use, and rules that are off, are left out. For a page on another
        site, this app’s host must allow CORS; or copy its <b>embed</b> folder to that site.
      </p>
      <footer>
        ${this.renderCopy('Copy HTML', snippet)}
        ${withFile ? html`<button @click=${() => downloadSheet(publicPart(sheet), DATA_FILE)}>Download list</button>` : ''}
      </footer>`;
  }
}

define('knapsack-embed', EmbedDialog);

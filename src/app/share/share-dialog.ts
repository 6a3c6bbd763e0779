import { html, type PropertyValues } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../../components/base/define.js';
import { CopyDialog, downloadSheet } from './copy-dialog.js';
import { sheetToFragment } from './link.js';

/** Some mail and chat programs cut off a link that is longer. */
const SAFE_LENGTH = 2000;

/** Offers the problem as a link, or as a file where a link cannot hold it. */
class ShareDialog extends CopyDialog {
  /** Empty if the problem is too large. */
  @state() private link?: string;

  protected readonly heading = 'Share this problem';

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('sheet')) void this.makeLink();
  }

  protected renderBody() {
    const { link, sheet } = this;
    if (link === undefined) return html`<p class="hint">Making the link…</p>`;
    const saveFile = () => downloadSheet(sheet, sheet.name);
    if (!link) {
      return html`<p>
          This problem is too large for a link. Send it as a file, which opens here with “Open…”.
        </p>
        <footer><button class="primary" @click=${saveFile}>Download file</button></footer>`;
    }
    const send = () => navigator.share({ title: sheet.name, url: link }).catch(() => undefined);
    return html`<p class="hint">
        The link itself holds the whole list, with all its columns, so nothing is uploaded. Whoever opens it
        gets a copy of their own.
      </p>
      <input
        readonly
        aria-label="Link"
        .value=${link}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
      />
      ${link.length > SAFE_LENGTH ? html`<p class="notice">This link is long, and some mail and chat programs would cut it off. A file is safer.</p>` : ''}
      <footer>
        ${this.renderCopy('Copy link', link)}
        ${'share' in navigator ? html`<button @click=${send}>Send…</button>` : ''}
        <button @click=${saveFile}>Download file</button>
      </footer>`;
  }

  private async makeLink(): Promise<void> {
    const fragment = await sheetToFragment(this.sheet);
    this.link = fragment ? location.origin + location.pathname + fragment : '';
    await this.updateComplete;
    this.find('.primary')?.focus();
  }
}

define('knapsack-share', ShareDialog);

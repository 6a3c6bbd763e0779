import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../../components/base/define.js';
import { counted, reasonOf, type Message } from '../messages.js';
import { AppDialog } from '../shell/dialog.js';
import { icon, type IconName } from '../shell/icons.js';
import type { InstallController } from '../shell/install-controller.js';
import { renderMessage } from '../shell/message-view.js';
import { isReadable, type Deleted, type Entry, type Library } from './library.js';
import type { Persistence } from './persistence.js';
import { titleOf } from './record.js';
import { renderRisk } from './risk-view.js';
import { savedStyles } from './saved-styles.js';

/** The time for today, and else the day. */
function when(time = 0): string {
  const date = new Date(time);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, today ? { timeStyle: 'short' } : { dateStyle: 'medium' });
}

/** The list of saved problems, with backup and restore. */
class SavedDialog extends AppDialog {
  static override styles = [AppDialog.styles, savedStyles];

  @property({ attribute: false }) declare library: Library;
  @property({ attribute: false }) declare installer: InstallController;
  /** It changes in place, as does the installer, so every update of the app counts. */
  @property({ attribute: false, hasChanged: () => true }) declare persistence: Persistence;
  /** Any change to it has the list read again. */
  @property({ attribute: false }) changes = 0;
  @state() private entries?: Entry[];
  @state() private renaming?: string;
  @state() private outcome?: Message;

  protected readonly heading = 'Saved problems';

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('changes')) void this.refresh();
  }

  protected renderBody() {
    const { entries, outcome, library } = this;
    const empty = entries?.length === 0;
    const backUp = () => this.attempt(async () => void (this.outcome = await library.backUp()));
    return html`<p class="hint">
        ${empty ? 'Nothing yet. Whatever you open or edit is saved here, in this browser only.' : 'They save themselves, in this browser only. Back them up to keep them safe or to move them.'}
      </p>
      <ul>
        ${library.deleted.map((deleted) => this.renderDeleted(deleted))}
        ${repeat(
          entries ?? [],
          ({ id }) => id,
          (entry) => (entry.id === this.renaming ? this.renderRename(entry) : this.renderEntry(entry)),
        )}
      </ul>
      ${entries?.length ? renderRisk(this.persistence, this.installer) : ''}
      <div role="status">${renderMessage(outcome)}</div>
      <footer>
        <button ?disabled=${empty} @click=${backUp}>Back up all</button>
        <button @click=${() => this.find('[type=file]')?.click()}>Restore…</button>
        <input type="file" accept=".json,application/json" hidden @change=${this.restore} />
      </footer>`;
  }

  private renderEntry(entry: Entry) {
    const { library } = this;
    const { id, rows = 0, savedAt } = entry;
    const title = isReadable(entry) ? titleOf(entry) : 'Unreadable problem';
    const tool = (name: IconName, label: string, act: () => unknown) =>
      html`<button class="quiet icon" title=${label} aria-label="${label} ${title}" @click=${act}>
        ${icon(name)}
      </button>`;
    const remove = tool('delete', 'Delete', () =>
      this.attempt(() => library.delete({ ...entry, name: title }), '.undo'),
    );
    if (!isReadable(entry)) {
      return html`<li>
        <p class="about">
          <b>${title}</b><small>Damaged, or from a later release. It is kept, and goes into backups.</small>
        </p>
        ${remove}
      </li>`;
    }
    const open = () => this.attempt(() => library.open(id).then(() => this.finish('problem-open')));
    return html`<li aria-current=${id === library.desk.current.id} data-id=${id}>
      <button class="about" @click=${open}>
        <b>${title}</b>
        <small>${counted(rows, 'row')} · ${entry.unsaved ? html`<em>Not saved</em>` : when(savedAt)}</small>
      </button>
      ${tool('rename', 'Rename', () => this.startRename(id))}
      ${tool('duplicate', 'Duplicate', () => this.attempt(() => library.duplicate(id)))} ${remove}
    </li>`;
  }

  private renderRename({ id, name = '' }: Entry) {
    const end = (newName: string) =>
      this.attempt(
        async () => {
          if (newName !== name) await this.library.rename(id, newName);
          this.renaming = undefined;
        },
        `[data-id="${CSS.escape(id)}"] button`,
      );
    const submit = (event: Event) => {
      event.preventDefault();
      void end(this.find<HTMLInputElement>('form input')?.value.trim() ?? name);
    };
    const escape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      void end(name);
    };
    return html`<li>
      <form @submit=${submit} @keydown=${escape}>
        <input aria-label="Name" maxlength="200" .value=${name} />
        <button class="primary">Rename</button>
      </form>
    </li>`;
  }

  private renderDeleted(deleted: Deleted) {
    const undo = () => this.attempt(() => this.library.undelete(deleted), 'header button');
    return html`<li class="deleted">
      <p class="about">Deleted “${deleted.title}”</p>
      <button class="quiet undo" aria-label="Undo deleting ${deleted.title}" @click=${undo}>Undo</button>
    </li>`;
  }

  private async startRename(id: string): Promise<void> {
    this.renaming = id;
    await this.updateComplete;
    const field = this.find<HTMLInputElement>('form input');
    field?.focus();
    field?.select();
  }

  private restore(event: Event): void {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    input.value = '';
    if (!file) return;
    void this.attempt(async () => {
      const { added, present, unreadable } = await this.library.restore(file);
      const parts = [
        `Restored ${counted(added, 'problem')}.`,
        present > 0 ? `Already here: ${present}.` : '',
        unreadable > 0 ? `Could not be read: ${unreadable}.` : '',
      ];
      this.outcome = { text: parts.join(' ') };
    });
  }

  /** `focus` names where to go on from, when the control that was used disappears. */
  private async attempt(act: () => Promise<void>, focus?: string): Promise<void> {
    this.outcome = undefined;
    await act().catch((error: unknown) => {
      const text =
        error instanceof DOMException
          ? 'That did not work, as this browser’s storage is full or blocked. Make room or allow it, and try again.'
          : reasonOf(error);
      this.outcome = { text, tone: 'error' };
    });
    await this.refresh();
    await this.updateComplete;
    if (focus) this.find(focus)?.focus();
  }

  private async refresh(): Promise<void> {
    this.entries = await this.library.list();
  }
}

define('knapsack-saved', SavedDialog);

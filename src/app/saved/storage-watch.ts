import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { counted, reasonOf, type Message, type Messages } from '../messages.js';
import { listRecords } from './database.js';
import { isReadable, type Library } from './library.js';

const WARNINGS = {
  full: 'This browser’s storage is full, so your changes are not being saved. Delete a saved problem, or download a backup before you leave.',
  blocked:
    'This browser does not let the app save. Everything else works, but download a backup before you leave.',
};

/** The element with the focus, however many shadow roots down. */
function focused(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  return element?.shadowRoot ? (focused(element.shadowRoot) ?? element) : element;
}

/** Warns when saving fails, and keeps the last edits from going down with the page. */
export class StorageWatch implements ReactiveController {
  private blockedAtStart = false;
  private listening?: AbortController;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly library: Library,
    private readonly messages: Messages,
  ) {
    host.addController(this);
  }

  /** Lasts as long as its cause does. */
  get warning(): Message | undefined {
    const { autosave } = this.library.desk;
    const failure = autosave.failure ?? (this.blockedAtStart ? 'blocked' : undefined);
    const run = async () => {
      const outcome = await this.library
        .backUp()
        .catch((error): Message => ({ text: reasonOf(error), tone: 'error' }));
      if (outcome) this.messages.show('backup', outcome);
    };
    const action = autosave.failure && { label: 'Download a backup', run };
    return failure && { text: WARNINGS[failure], tone: 'warning', action };
  }

  async check(showList: () => void): Promise<void> {
    const entries = await listRecords().catch(() => undefined);
    this.blockedAtStart = !entries;
    this.host.requestUpdate();
    const { damaged } = this.library.desk;
    const count = entries?.filter((entry) => !isReadable(entry) || damaged.has(entry.id)).length;
    if (!count) return;
    this.messages.show('unreadable', {
      text: `${counted(count, 'saved problem')} cannot be read: damaged, or from a later release. Nothing was deleted.`,
      tone: 'warning',
      action: { label: 'Show', run: showList },
    });
  }

  hostConnected(): void {
    const { desk } = this.library;
    const { signal } = (this.listening = new AbortController());
    const leave = (event: Event) => {
      // In a long list, the editor hands over a cell's text only after a pause, or when it loses the focus.
      const field = focused();
      if (field instanceof HTMLInputElement) field.blur();
      if (!desk.secure()) event.preventDefault();
    };
    addEventListener('beforeunload', leave, { signal });
    // Phones close a hidden page without a word.
    addEventListener('pagehide', () => desk.secure(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && desk.secure(), { signal });
  }

  hostUpdate(): void {
    if (this.library.desk.state === 'saved') this.blockedAtStart = false;
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { DropController } from '../../components/state/drop-controller.js';
import { reasonOf, type Messages } from '../messages.js';
import type { Desk } from '../saved/desk.js';
import { SHARE_START, sheetFromFragment } from '../share/link.js';

interface LaunchQueue {
  setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

/** Acts on what comes from outside: the address, files from the system, and drops and pastes beside the solver. */
export class Arrivals implements ReactiveController {
  view: 'solver' | 'lab' = 'solver';
  private readonly listening = new AbortController();

  constructor(
    private readonly host: ReactiveElement & { readonly: boolean },
    private readonly desk: Desk,
    private readonly messages: Messages,
  ) {
    host.addController(this);
  }

  async start(): Promise<void> {
    const { signal } = this.listening;
    addEventListener('hashchange', () => this.route(), { signal });
    const { drag, paste } = new DropController(this.host, (source) => void this.open(source));
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, (event) => event.defaultPrevented || drag(event), { signal });
    addEventListener('paste', paste, { signal });
    await this.route();
  }

  /** Call once the solver is on the page, as a file may need its import dialog. */
  takeLaunches(): void {
    (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) => {
      for (const handle of files) {
        await handle.getFile().then(
          (file) => this.open(file),
          () => this.fail(`“${handle.name}” could not be read. Try it with “Open…”.`),
        );
      }
    });
  }

  showSolver(): void {
    if (this.view === 'lab') history.pushState(null, '', location.pathname + location.search);
    this.view = 'solver';
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.listening.abort();
  }

  private async open(source: File | string): Promise<void> {
    this.showSolver();
    await this.host.updateComplete;
    await this.desk.solver.open(source);
  }

  private async route(): Promise<void> {
    const { hash, pathname, search } = location;
    this.view = hash === '#lab' ? 'lab' : 'solver';
    this.host.requestUpdate();
    if (!hash.startsWith(SHARE_START)) return;
    try {
      this.desk.openAsNew(await sheetFromFragment(hash));
      this.messages.show('problem', {
        text: 'This is your own copy of a shared problem. Anything you had before is under Saved.',
      });
    } catch (error) {
      this.fail(reasonOf(error));
    }
    // A reload must show the reader's edits, not the link again.
    history.replaceState(null, '', pathname + search);
  }

  private fail(text: string): void {
    this.messages.show('problem', { text, tone: 'error' });
  }
}

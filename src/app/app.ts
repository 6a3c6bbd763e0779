import { html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
import { controls, tokens } from '../components/base/theme.js';
import { draftToSheet } from '../sheet/sheet-problem.js';
import type { Problem } from '../problem/types.js';
import { Messages } from './messages.js';
import { Desk } from './saved/desk.js';
import { Library } from './saved/library.js';
import { Persistence } from './saved/persistence.js';
import { StorageWatch } from './saved/storage-watch.js';
import { Arrivals } from './shell/arrivals.js';
import { renderHeader, type DialogName } from './shell/header.js';
import { InstallController } from './shell/install-controller.js';
import { renderMessage } from './shell/message-view.js';
import { segmentStyles } from './shell/segment-styles.js';
import { shellStyles } from './shell/styles.js';
import { ThemeController } from './shell/theme-controller.js';
import { UpdateController } from './shell/update-controller.js';

const LOADERS = {
  saved: () => import('./saved/saved-dialog.js'),
  share: () => import('./share/share-dialog.js'),
  embed: () => import('./share/embed-dialog.js'),
  lab: () => import('./lab/lab.js'),
};

/** Here, opening a list replaces nothing. */
const SOLVER_STRINGS = {
  'toolbar.untitled': 'Untitled',
  'source.replaced': 'Your previous list is under Saved.',
  'source.undo': 'Go back',
};

/** The page around the solver: saved problems, sharing, the Lab, installing and updating. */
export class KnapsackApp extends LitElement {
  static override styles = [tokens, controls, segmentStyles, shellStyles];

  /** Made by hand, so that it gets the saved problem before it first shows or solves anything. */
  private readonly solver = Object.assign(document.createElement('knapsack-solver'), {
    autosolve: true,
    strings: SOLVER_STRINGS,
  });
  private readonly messages = new Messages(this);
  readonly desk: Desk = new Desk(this, this.solver, this.messages);
  readonly arrivals: Arrivals = new Arrivals(this, this.desk, this.messages);
  readonly themes = new ThemeController(this);
  readonly installer = new InstallController(this);
  private readonly library = new Library(this.desk);
  private readonly storage = new StorageWatch(this, this.library, this.messages);
  private readonly persistence = new Persistence(this, this.desk);
  private readonly updater = new UpdateController(this, this.desk);

  @state() private ready = false;
  @state() private dialog?: DialogName;
  private labWanted = false;

  /** Whether files dropped or pasted beside the solver are ignored. */
  get readonly(): boolean {
    return this.dialog !== undefined;
  }

  async openDialog(name: DialogName): Promise<void> {
    if (await this.load(name)) this.dialog = name;
  }

  protected override async firstUpdated(): Promise<void> {
    this.solver.race.finishesUnasked = true;
    await this.desk.start();
    await this.arrivals.start();
    this.ready = true;
    await this.updateComplete;
    this.arrivals.takeLaunches();
    // Without a service worker the app still works, online.
    this.updater.start().catch(() => undefined);
    await this.storage.check(() => this.openDialog('saved'));
  }

  protected override willUpdate(): void {
    if (this.arrivals.view !== 'lab' || this.labWanted) return;
    this.labWanted = true;
    void this.load('lab');
  }

  protected override render() {
    const { messages, updater, desk } = this;
    const inLab = this.arrivals.view === 'lab';
    const close = (act: () => void) => () => {
      act();
      this.focusMain();
    };
    return html`${renderHeader(this)}
      <main tabindex="-1">
        <div role="status">
          ${renderMessage(this.storage.warning)}
          ${[...messages.byTopic].map(([topic, message]) =>
            renderMessage(
              message,
              close(() => messages.dismiss(topic)),
            ),
          )}
          ${
            inLab
              ? ''
              : renderMessage(
                  updater.offer(this.labWanted),
                  close(() => updater.postpone()),
                  'Later',
                )
          }
        </div>
        <div ?hidden=${inLab}>
          ${
            this.ready && desk.firstVisit
              ? html`<p class="welcome">
                  <b>Find the best selection within a budget or a limit.</b> Change this example, or open a
                  spreadsheet of your own.
                </p>`
              : ''
          }
          ${this.ready ? this.solver : ''}
        </div>
        ${this.labWanted ? html`<knapsack-lab ?hidden=${!inLab} @lab-open=${this.openFromLab} @lab-measure=${this.stopRace}></knapsack-lab>` : ''}
        <div
          @dialog-close=${() => (this.dialog = undefined)}
          @problem-open=${() => this.arrivals.showSolver()}
        >
          ${this.renderDialog()}
        </div>
        <div class="toast" role="status">
          ${renderMessage(
            this.persistence.offer,
            close(() => this.persistence.dismiss()),
            'Not now',
          )}
        </div>
      </main>
      <footer ?hidden=${!this.ready}>
        Everything is worked out on this device, and nothing is uploaded.
        ${updater.offline ? 'Ready to work offline.' : ''}
      </footer>`;
  }

  private renderDialog() {
    const { changes, current } = this.desk;
    switch (this.dialog) {
      case 'saved':
        return html`<knapsack-saved
          .library=${this.library}
          .changes=${changes}
          .persistence=${this.persistence}
          .installer=${this.installer}
        ></knapsack-saved>`;
      case 'share':
        return html`<knapsack-share .sheet=${current.sheet}></knapsack-share>`;
      case 'embed':
        return html`<knapsack-embed .sheet=${current.sheet}></knapsack-embed>`;
      default:
        return '';
    }
  }

  private openFromLab({ detail }: CustomEvent<Problem>): void {
    this.desk.openAsNew(draftToSheet(detail));
    this.arrivals.showSolver();
    this.focusMain();
    scrollTo(0, 0);
  }

  /** A race would share the cores with the runs that the Lab times. */
  private stopRace(): void {
    if (this.desk.racing) {
      const text =
        'The solver’s race was stopped, so that it does not slow the experiment. Its best answer is kept.';
      this.messages.show('problem', { text });
    }
    this.solver.cancel();
  }

  private focusMain(): void {
    this.renderRoot.querySelector('main')?.focus({ preventScroll: true });
  }

  private async load(part: keyof typeof LOADERS): Promise<boolean> {
    try {
      await LOADERS[part]();
      return true;
    } catch {
      const text = 'A part of the app could not be loaded. Check the connection and reload the page.';
      this.messages.show('loading', { text, tone: 'error' });
      return false;
    }
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Imported, ImportRequest, Outcome, Preview } from '../../formats/import-reader.js';
import { mergeChoices, type Choices } from '../../formats/table/choices.js';
import { notice, type Notice } from '../../problem/errors.js';
import { ReaderClient } from './reader-client.js';

/** A file that is read sooner than this, and needs no decision, never shows the dialog. */
const QUIET_MS = 300;

interface Session {
  readonly input: File | string;
  readonly reader: ReaderClient;
  readonly resolve: (imported?: Imported) => void;
}

export const isBlocked = ({ questions }: Preview): boolean => questions.some(({ assumed }) => !assumed);

/** One import at a time: from a file, through the user's choices, to a sheet. */
export class ImportController implements ReactiveController {
  visible = false;
  busy = false;
  progress?: number;
  preview?: Preview;
  error?: Notice;
  request: ImportRequest = { choices: {} };
  private session?: Session;
  private imported?: { input: File | string; request: ImportRequest };
  private latestCall = 0;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get fileName(): string | undefined {
    const input = this.session?.input;
    return typeof input === 'object' ? input.name : undefined;
  }

  hostDisconnected(): void {
    this.close();
  }

  open(input: File | string, language?: string): Promise<Imported | undefined> {
    return this.start(input, { language, choices: {} }, false);
  }

  /** Shows the last successful import again, with the choices that were made. */
  async review(): Promise<Imported | undefined> {
    return this.imported && this.start(this.imported.input, this.imported.request, true);
  }

  change(change: Partial<ImportRequest>): void {
    this.request = { ...this.request, ...change };
    void this.refresh();
  }

  choose(choices: Choices): void {
    // A column has one role, so giving it a new one frees the old.
    const claimed = Object.values(choices.columns ?? {}).filter((column) => Number(column) >= 0);
    const kept = Object.entries(this.request.choices.columns ?? {}).filter(
      ([, column]) => !claimed.includes(column),
    );
    // What was decided about a column's cells does not hold for another column.
    const remapped = Object.keys(choices.columns ?? {});
    const without = <Value>(decided: Readonly<Record<string, Value>> = {}) =>
      Object.fromEntries(
        Object.entries(decided).filter(([key]) => !remapped.some((role) => key.endsWith(role))),
      );
    const { fixes, units, words, ...rest } = this.request.choices;
    const old = {
      ...rest,
      columns: Object.fromEntries(kept),
      fixes: without(fixes),
      units: without(units),
      words: without(words),
    };
    this.change({ choices: mergeChoices(old, choices) });
  }

  /** Imports what the user sees. A change that is still being read goes along only if it raises nothing new. */
  async confirm(): Promise<void> {
    const seen = this.preview;
    if (this.busy) await this.refresh();
    const { preview } = this;
    if (!seen || !preview || this.busy || this.error) return;
    if (!isBlocked(preview) && preview.badRowCount <= seen.badRowCount) await this.finish();
  }

  private async finish(): Promise<void> {
    const { session, request } = this;
    const imported = await this.call((reader) => reader.finish(request));
    if (!imported || !session) return;
    this.imported = { input: session.input, request };
    this.close(imported);
  }

  close(imported?: Imported): void {
    this.session?.reader.close();
    this.session?.resolve(imported);
    this.session = this.preview = this.error = this.progress = undefined;
    this.visible = this.busy = false;
    this.latestCall++;
    this.host.requestUpdate();
  }

  private start(
    input: File | string,
    request: ImportRequest,
    alwaysShow: boolean,
  ): Promise<Imported | undefined> {
    this.close();
    this.request = request;
    return new Promise((resolve) => {
      const reader = new ReaderClient(input, (share) => {
        if (this.session !== session) return;
        this.progress = share;
        this.host.requestUpdate();
      });
      const session = (this.session = { input, reader, resolve });
      setTimeout(() => this.session === session && this.show(), QUIET_MS);
      void this.call(() => reader.preview(request)).then((preview) => {
        if (!preview) return;
        if (!preview.needsReview && !alwaysShow) return this.finish();
        this.preview = preview;
        this.show();
      });
    });
  }

  private show(): void {
    this.visible = true;
    this.host.requestUpdate();
  }

  private async refresh(): Promise<void> {
    const preview = await this.call((reader) => reader.preview(this.request));
    if (preview) this.preview = preview;
    this.host.requestUpdate();
  }

  /** Resolves with nothing if the call fails, or if another call or a cancel overtakes it. */
  private async call<Value>(
    work: (reader: ReaderClient) => Promise<Outcome<Value>>,
  ): Promise<Value | undefined> {
    if (!this.session) return undefined;
    const call = ++this.latestCall;
    this.busy = true;
    this.error = undefined;
    this.host.requestUpdate();
    const outcome = await work(this.session.reader).catch((cause: unknown) => ({
      error: notice(
        'import-failed',
        'The file could not be read ({cause}). Check the connection and try again.',
        { cause: String(cause) },
      ),
    }));
    if (call !== this.latestCall) return undefined;
    this.busy = false;
    if ('value' in outcome) return outcome.value;
    this.error = outcome.error;
    this.show();
    return undefined;
  }
}

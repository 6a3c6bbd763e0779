type Post = [message: unknown, transfer: Transferable[]];

/** The `blob:` address of the source, once the file has failed. */
let sourceAddress: string | undefined;
/** Whether the source has worked where the file did not, so that later workers can skip the file. */
let needsSource = false;

/**
 * For the package. Some bundlers and dev servers lose a dependency's worker file, or put it on another
 * origin. This stands in for the worker and, if the file does not load, starts it from its source text.
 */
export class BackedWorker extends EventTarget {
  private worker?: Worker;
  /** What a second attempt must be told. Undefined once there can be none. */
  private unanswered?: Post[] = [];
  private terminated = false;

  constructor(
    start: () => Worker,
    private readonly loadSource: () => Promise<{ default: string }>,
  ) {
    super();
    try {
      if (needsSource) void this.startFromSource();
      else this.adopt(start(), false);
    } catch {
      void this.startFromSource();
    }
  }

  postMessage(...post: Post): void {
    this.unanswered?.push(post);
    this.worker?.postMessage(...post);
  }

  terminate(): void {
    this.terminated = true;
    this.worker?.terminate();
  }

  private adopt(worker: Worker, fromSource: boolean): void {
    this.worker = worker;
    worker.onmessage = worker.onmessageerror = ({ type, data }) => {
      this.unanswered = undefined;
      needsSource ||= fromSource;
      this.dispatchEvent(new MessageEvent(type, { data }));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (this.unanswered && !fromSource) void this.startFromSource();
      else this.dispatchEvent(new ErrorEvent('error', { message: event.message }));
    };
  }

  private async startFromSource(): Promise<void> {
    try {
      this.worker?.terminate();
      const source = await this.loadSource();
      if (this.terminated) return;
      sourceAddress ??= URL.createObjectURL(new Blob([source.default], { type: 'text/javascript' }));
      const worker = new Worker(sourceAddress, { type: 'module' });
      this.adopt(worker, true);
      for (const post of this.unanswered ?? []) worker.postMessage(...post);
    } catch {
      this.dispatchEvent(new ErrorEvent('error'));
    }
  }
}

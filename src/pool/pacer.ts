const BREATH_MS = 8;

/** Timers are clamped to 4 ms, and to a second in a background tab; messages are not. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Lets the thread handle its events now and then during long work. */
export class Pacer {
  private since = performance.now();

  get due(): boolean {
    return performance.now() - this.since >= BREATH_MS;
  }

  async breathe(): Promise<void> {
    await nextTask();
    this.since = performance.now();
  }
}

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Message } from '../messages.js';
import { browserStorage } from '../web-storage.js';
import type { Desk } from './desk.js';

const OFFERED = 'persistence-offered';

/** Firefox puts the request to the user. The others decide by themselves, and no feature tells them apart. */
const browserPrompts = () => navigator.userAgent.includes('Firefox/');

/** Asks the browser not to clear the saved problems, as soon as there is one to lose. */
export class Persistence implements ReactiveController {
  /** Unknown until the browser has answered. */
  granted?: boolean;
  private offering = false;
  private begun = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly desk: Desk,
  ) {
    host.addController(this);
    void this.record(navigator.storage?.persisted?.());
  }

  /** Whether a click could still get it granted. */
  get canAsk(): boolean {
    return this.granted === false && browserPrompts() && navigator.storage !== undefined;
  }

  /** Made once, so that the browser's own prompt follows a click. */
  get offer(): Message | undefined {
    if (!this.offering) return undefined;
    const text = 'Your list is saved, but this browser may remove it when space runs short.';
    return { text, action: { label: 'Keep my lists', run: () => this.ask() } };
  }

  ask(): Promise<void> {
    this.dismiss();
    return this.record(navigator.storage?.persist?.());
  }

  dismiss(): void {
    this.offering = false;
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.begun || this.granted !== false || this.desk.state !== 'saved') return;
    this.begun = true;
    if (!this.canAsk) void this.ask();
    else this.offering = !browserStorage.get(OFFERED) && browserStorage.set(OFFERED, 'yes');
  }

  private async record(answer?: Promise<boolean>): Promise<void> {
    this.granted = (await answer?.catch(() => false)) ?? false;
    this.host.requestUpdate();
  }
}

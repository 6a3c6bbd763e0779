import type { ReactiveControllerHost } from 'lit';
import type { Message } from '../messages.js';
import type { Desk } from '../saved/desk.js';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/**
 * Activating a new build empties the old one's cache, but other tabs still run it and load its parts on first use.
 * The service worker looks for those in every cache (see vite.config.ts), so a copy keeps them working.
 */
async function keepOldBuild(scope: string): Promise<void> {
  const name = `knapsack-solver-previous-${scope}`;
  await caches.delete(name);
  const previous = await caches.open(name);
  const current = await caches.open(`workbox-precache-v2-${scope}`);
  for (const request of await current.keys()) {
    const response = request.url.startsWith(`${scope}assets/`) && (await current.match(request));
    if (response) await previous.put(request, response);
  }
}

/** Makes the app work offline, and offers a new build. Only the tab in which the user accepts it reloads. */
export class UpdateController {
  /** Whether everything is cached. */
  offline = false;
  private available = false;
  private accepted = false;
  private registration?: ServiceWorkerRegistration;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly desk: Desk,
  ) {}

  offer(labUsed: boolean): Message | undefined {
    if (!this.available) return undefined;
    const text = 'A new version is ready.';
    if (this.desk.racing) return { text: `${text} You can update when the race is over.` };
    if (this.desk.autosave.failure) return { text: `${text} You can update once your changes are saved.` };
    const action = { label: 'Update', run: () => this.accept() };
    return { text: labUsed ? `${text} Updating clears the Lab.` : text, action };
  }

  postpone(): void {
    this.setAvailable(false);
  }

  async start(): Promise<void> {
    if (!import.meta.env.PROD || !navigator.serviceWorker) return;
    const { serviceWorker } = navigator;
    let controlled = serviceWorker.controller !== null;
    serviceWorker.addEventListener('controllerchange', () => {
      if (this.accepted) this.reload();
      else if (controlled) this.setAvailable(true);
      controlled = true;
    });
    const registration = (this.registration = await serviceWorker.register('./sw.js'));
    const look = () => {
      if (registration.waiting && registration.active) this.setAvailable(true);
      registration.installing?.addEventListener('statechange', look, { once: true });
    };
    registration.addEventListener('updatefound', look);
    look();
    // An installed app can stay open for weeks, and browsers look for a new build only when a page loads.
    setInterval(() => registration.update().catch(() => undefined), CHECK_EVERY_MS);
    await serviceWorker.ready;
    this.offline = true;
    this.host.requestUpdate();
  }

  private async accept(): Promise<void> {
    const { registration } = this;
    await this.desk.autosave.flush();
    // Another tab may have activated the new build already.
    if (!registration?.waiting) return this.reload();
    this.accepted = true;
    await keepOldBuild(registration.scope).catch(() => undefined);
    registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
  }

  /** A race may have begun since the click. The offer then stays. */
  private reload(): void {
    this.accepted = false;
    if (!this.desk.racing && !this.desk.autosave.failure) location.reload();
  }

  private setAvailable(available: boolean): void {
    this.available = available;
    this.host.requestUpdate();
  }
}

import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The WebDriver commands in use, by their names in Firefox, with the addresses to post them to. */
export const COMMANDS = {
  Navigate: 'url',
  Refresh: 'refresh',
  ExecuteScript: 'execute/sync',
  PerformActions: 'actions',
  ElementSendKeys: 'element/:id/value',
  SetWindowRect: 'window/rect',
};

export type Send = (command: keyof typeof COMMANDS, parameters?: object) => Promise<unknown>;

/** The processes and the home folder of one browser, which all go when it closes. */
export class Sandbox {
  readonly home = mkdtempSync(join(tmpdir(), 'knapsack-browser-'));
  private readonly running = new Set<number>();

  constructor() {
    process.once('exit', () => this.close());
  }

  async start(command: string, args: string[], { env, stdio = 'ignore' }: SpawnOptions = {}) {
    const child = spawn(command, args, {
      stdio,
      detached: true,
      env: { PATH: process.env.PATH, HOME: this.home, LANG: 'C.UTF-8', ...env },
    });
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${command} could not be started. See docs/browsers.md for what to install.`, {
        cause,
      });
    });
    this.running.add(child.pid);
    return child;
  }

  close(): void {
    for (const group of this.running) {
      try {
        process.kill(-group, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
    this.running.clear();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}

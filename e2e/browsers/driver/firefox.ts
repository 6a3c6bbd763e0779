import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Sandbox, Send } from './session.js';

const PREFERENCES = {
  'marionette.port': 0,
  // The tests use 127.0.0.1, and Firefox's own services are not to be reached.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** Marionette sends each message as its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket: AsyncIterable<Buffer>) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    for (let start; (start = unread.indexOf(':') + 1) > 0;) {
      const end = start + Number(unread.toString('ascii', 0, start - 1));
      if (unread.length < end) break;
      yield JSON.parse(unread.toString('utf8', start, end));
      unread = unread.subarray(end);
    }
  }
  throw new Error('Firefox has closed.');
}

/** Debian has no geckodriver, so this speaks Marionette, which is WebDriver over a socket. */
export async function startFirefox(sandbox: Sandbox): Promise<Send> {
  const { home } = sandbox;
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(home, 'user.js'), lines.join('\n'));
  await sandbox.start(process.env.FIREFOX_PATH ?? 'firefox-esr', [
    '--headless',
    '--marionette',
    '--profile',
    home,
  ]);

  const port = () => Number(readFileSync(join(home, 'MarionetteActivePort'), 'utf8'));
  await expect(() => expect(port()).toBeGreaterThan(0)).toPass({ timeout: 60_000 });
  const socket = connect(port(), '127.0.0.1');
  const replies = messagesFrom(socket);
  const greeting = await replies.next();
  expect(greeting.value.marionetteProtocol).toBe(3);

  let count = 0;
  async function send(command: string, parameters = {}) {
    const message = JSON.stringify([0, ++count, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , failure, reply] = (await replies.next()).value;
    if (failure) throw new Error(`${command}: ${failure.error} ${failure.message}`);
    return reply?.value;
  }
  await send('NewSession');
  return send;
}

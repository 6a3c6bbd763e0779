import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { COMMANDS, type Sandbox, type Send } from './session.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
export async function startWebKit(sandbox: Sandbox): Promise<Send> {
  const screen = await sandbox.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1600x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  await sandbox.start('WebKitWebDriver', [`--port=${port}`], {
    env: { DISPLAY: `:${String(display).trim()}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  });

  async function request(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  await expect(() => request('GET', 'status')).toPass({ timeout: 30_000 });
  const { sessionId } = await request('POST', 'session', { capabilities: {} });
  return (command, parameters = {}) =>
    request('POST', `session/${sessionId}/${COMMANDS[command].replace(':id', parameters.id)}`, parameters);
}

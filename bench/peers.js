import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { sendProblem } from './suite.js';

/** Time to start, to read the file and to repeat a quick run, on top of the limit. */
const GRACE_MS = 2000;

const quote = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

/** A program that prints a value and milliseconds. */
export const commandPeer = (name, command, limitMs) => ({
  name,
  limitMs,
  async run(path) {
    const line = (command.includes('{}') ? command : `${command} {}`).replaceAll('{}', () => quote(path));
    const [value, ms] = (await lastLineOf(line, limitMs + GRACE_MS)).split(/\s+/).map(Number);
    return { value, ms };
  },
});

/** For problems with rules or bags. */
export const highsInPage = (page, limitMs) => ({
  name: 'HiGHS',
  limitMs,
  async run(path) {
    await sendProblem(page, path);
    return page.evaluate((limitMs) => window.bench.timeHighs(window.problem, limitMs), limitMs);
  },
});

export function libraryPeers(limitMs) {
  const here = import.meta.dirname;
  execFileSync(process.execPath, [join(here, '../config/install-dependencies.js'), 'bench'], {
    stdio: ['ignore', 2, 2],
  });
  return Object.entries({ HiGHS: 'highs.js', 'OR-Tools': 'or-tools.js' }).map(([name, file]) =>
    commandPeer(
      name,
      `${quote(process.execPath)} ${quote(join(here, 'libraries', file))} {} ${limitMs / 1000}`,
      limitMs,
    ),
  );
}

function lastLineOf(command, timeoutMs) {
  return new Promise((resolve) => {
    // In a process group of its own, so that a kill reaches the program and not only its shell.
    const child = spawn(command, { shell: true, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    const timer = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), timeoutMs);
    let output = '';
    child.stdout.on('data', (data) => (output += data));
    child.on('close', (code) => {
      clearTimeout(timer);
      resolve(code === 0 ? output.trim().split('\n').at(-1) : '');
    });
  });
}

/** A time counts only with the right value. disputed: better than a value that we called optimal. */
export async function timePeer({ run, limitMs }, { path, optimum, ours }) {
  const { value, ms } = (await run(path)) ?? {};
  if (!(ms <= limitMs)) return { proved: false, fault: 'not proved' };
  const beatsOurs = ours.sign * value > ours.sign * ours.value;
  if (value === (optimum ?? (beatsOurs && !ours.proved ? value : ours.value))) return { proved: true, ms };
  return { proved: false, fault: optimum === undefined && beatsOurs ? 'disputed' : 'wrong' };
}

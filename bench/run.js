import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { withBrowser } from './browser.js';
import { listInstances } from './instances.js';
import { commandPeer, highsInPage, libraryPeers, timePeer } from './peers.js';
import { plotSolved } from './plot.js';
import { printReport, printTable } from './report.js';
import { timeOurs } from './suite.js';
import { runScenarios } from './scenarios.js';

const USAGE = `npm run bench -- DIR [options]   times the .kp and .json problems under DIR, checked against any optima.tsv
npm run bench -- --scenarios     times first solves, long lists, shapes, reading, SIMD, tracing and responsiveness

  --peer [NAME=]COMMAND  also time a program that prints a value and milliseconds; {} is the file
  --no-libraries         leave out HiGHS and OR-Tools
  --library-limit S      their time limit in seconds (default: as --limit)
  --limit S              time limit in seconds (default 10)
  --alone                also time each racer alone, to compare the race with the best one
  --once                 one run of each, not the best of five
  --only REGEX           only the files or scenarios that match
  --plot FILE            write instances solved against time as SVG
  --json FILE            write every measurement`;

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{
      scenarios: flag,
      alone: flag,
      once: flag,
      'no-libraries': flag,
      peer: { ...text, multiple: true, default: [] },
    },
    ...{
      limit: { ...text, default: '10' },
      'library-limit': text,
      only: { ...text, default: '' },
      plot: text,
      json: text,
    },
  },
});
const [folder] = positionals;
const limitMs = 1000 * Number(options.limit);
const libraryLimitMs = 1000 * Number(options['library-limit'] ?? options.limit);
if ((!folder && !options.scenarios) || !(limitMs > 0 && libraryLimitMs > 0)) {
  console.error(USAGE);
  process.exit(2);
}

function save(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

async function runSuite(page) {
  const instances = listInstances(folder).filter(({ name }) => new RegExp(options.only).test(name));
  if (instances.length === 0) throw new Error(`There is no .kp or .json file to run under ${folder}.`);
  const peers = options.peer.map((peer) => {
    const [, name = 'peer', command] = /^(?:([\w-]+)=)?(.*)$/s.exec(peer);
    return commandPeer(name, command, limitMs);
  });
  const allPlain = instances.every(({ path }) => path.endsWith('.kp'));
  if (!options['no-libraries'])
    peers.push(...(allPlain ? libraryPeers(libraryLimitMs) : [highsInPage(page, libraryLimitMs)]));

  await page.evaluate(() => window.bench.warmUp());
  const rows = [];
  for (const instance of instances) {
    const ours = await timeOurs(page, instance, limitMs, options);
    rows.push({ ...instance, ours, peers: {} });
    console.error(instance.name, ours.proved ? `${ours.ms.toFixed(1)} ms` : 'not proved', ours.winner);
  }
  // Afterwards, so that the workers stay warm between our own runs.
  for (const peer of peers) {
    for (const row of rows) {
      const outcome = (row.peers[peer.name] = await timePeer(peer, row));
      console.error(row.name, peer.name, outcome.proved ? `${outcome.ms.toFixed(1)} ms` : outcome.fault);
    }
  }
  printReport(rows, peers, limitMs);
  if (options.plot) save(options.plot, plotSolved(rows, peers, limitMs));
  if (options.json) save(options.json, JSON.stringify(rows, undefined, 1));
  if (rows.some((row) => Object.values(row.peers).some(({ fault }) => fault === 'disputed')))
    process.exitCode = 1;
}

await withBrowser(async (openPage, version) => {
  console.log(`Chromium ${version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  if (options.scenarios)
    printTable(['Scenario', 'Result'], await runScenarios(openPage, new RegExp(options.only)));
  if (folder) await runSuite(await openPage());
});

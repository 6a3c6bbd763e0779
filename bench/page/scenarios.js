import { tabsToWorkbook } from '../../src/formats/writers/workbook.js';
import { alternatives, generate, readProblems, solve } from '../../src/index.js';
import { FAMILIES } from '../../src/problem/generate.js';
import { GROUP_RULES } from '../../src/problem/types.js';
import { timeAlone, timeRowUpdates } from './kernels.js';
import { pause, timeRuns, warmUp } from './timing.js';

const inMs = (ms) => `${ms >= 100 ? ms.toFixed(0) : ms.toFixed(1)} ms`;

function check(holds, what) {
  if (!holds) throw new Error(`Wrong answer: ${what}.`);
}

async function fastest(work, verify) {
  const runs = await timeRuns(work);
  for (const { output } of runs) verify(output);
  return runs.reduce((a, b) => (b.ms < a.ms ? b : a));
}

const prove = (problem) =>
  fastest(
    () => solve(problem),
    ({ status, counts, value }) => {
      const total = (field) =>
        problem.items.reduce((sum, item, at) => sum + (item[field] ?? item.weight) * counts[at], 0);
      check(
        status === 'optimal' &&
          Math.abs(total('value') - value) < 1e-4 &&
          total('weight') < problem.capacity + 1e-4,
        status,
      );
    },
  );

/** One run of each, for up to 10 s. */
async function slowestProof(problems) {
  const results = [];
  for (const problem of problems) results.push(await solve(problem, { timeLimitMs: 10_000 }));
  const open = results.filter(({ status }) => status !== 'optimal').length;
  return `${inMs(Math.max(...results.map(({ elapsedMs }) => elapsedMs)))}; ${open} not proved`;
}

/** A shape on an uncorrelated and on two correlated lists. */
async function onThreeFamilies(shape) {
  await warmUp();
  const times = [];
  for (const family of ['uncorrelated', 'weakly-correlated', 'strongly-correlated']) {
    times.push(
      `${inMs((await prove(shape(generate({ family, size: 10_000, range: 10_000 })))).ms)} ${family}`,
    );
  }
  return times.join('; ');
}

const FILES = {
  CSV: (items) =>
    `name,weight,value\n${items.map(({ weight, value }, at) => `item ${at},${weight},${value}.25`).join('\n')}`,
  '.kp': (items) =>
    `${items.length}\n1000\n${items.map(({ weight, value }) => `${value} ${weight}`).join('\n')}`,
  JSON: (items) => JSON.stringify({ items }),
  xlsx: (items) =>
    tabsToWorkbook([
      {
        title: 'List',
        table: ['weight', 'value'].map((header) => ({
          header,
          kind: 'numbers',
          cells: items.map((item) => String(item[header])),
        })),
      },
    ]),
};

const reading = (write) => async () => {
  const times = [];
  for (const size of [100_000, 1_000_000]) {
    const file = new Blob([await write(generate({ family: 'uncorrelated', size, range: 1e5 }).items)]);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const read = async () => (await readProblems(bytes)).problems[0].items.length;
    times.push(inMs((await fastest(read, (count) => check(count === size, `${count} rows`))).ms));
  }
  return times.join(' and ');
};

/** Values that all but equal their huge weights: no racer can finish. */
function endless(size) {
  const { items, capacity } = generate({
    family: 'subset-sum',
    size,
    range: 4e15 / size > 1e13 ? 1e13 : 4e15 / size,
  });
  return {
    capacity,
    items: items.map(({ weight }, at) => ({ weight, value: weight + ((at * 7919) % 1000) })),
  };
}

const simd = (time) => () => {
  const [fast, plain] = [true, false].map(time);
  check(fast.value === plain.value, 'SIMD differs');
  return `${inMs(fast.ms)} against ${inMs(plain.ms)}: ${(plain.ms / fast.ms).toFixed(1)} times`;
};

/** Two racers that both finish need two workers, so this returns only once those are free. */
const useBothWorkers = () =>
  solve(generate({ family: 'uncorrelated', size: 20 }), {
    algorithms: ['core', 'meet-in-the-middle'],
    stopAt: 'all',
  });

async function timeCancels(problem, stepMs, options) {
  await warmUp();
  await useBothWorkers();
  const delays = [];
  for (let round = 1; round <= 10; round++) {
    const stop = new AbortController();
    const racing = solve(problem, { ...options, signal: stop.signal });
    await pause(stepMs * round);
    const started = performance.now();
    stop.abort();
    check(
      (await racing).racers.every(({ state }) => state !== 'failed'),
      'a racer failed',
    );
    const answered = performance.now() - started;
    await useBothWorkers();
    delays.push([answered, performance.now() - started]);
  }
  const slowest = (at) => inMs(Math.max(...delays.map((delay) => delay[at])));
  return `answer after ${slowest(0)}, workers free after ${slowest(1)}`;
}

const wholeTable = (valueFactor) => (on) =>
  timeAlone('dp-weight', { family: 'uncorrelated', size: 1000 }, { simd: on, trimRows: false }, valueFactor);

const measuring = (make, options) => async () => {
  await warmUp();
  const problem = make();
  window.measured = async () => void (await solve(problem, options));
};

/** Each prepares `window.measured`, whose memory is then read from outside the page. */
export const memoryCases = {
  '100,000 uncorrelated items': measuring(() => generate({ family: 'uncorrelated', size: 1e5, range: 1e6 })),
  '1,000,000 uncorrelated items': measuring(() =>
    generate({ family: 'uncorrelated', size: 1e6, range: 1e6 }),
  ),
  'a race that runs into its 1 GB budget': measuring(() => endless(150), { timeLimitMs: 20_000 }),
};

export const scenarios = {
  async '100,000 and 1,000,000 uncorrelated items'() {
    await warmUp();
    const runs = [];
    for (const size of [100_000, 1_000_000])
      runs.push(await prove(generate({ family: 'uncorrelated', size, range: 1e6 })));
    return `${runs.map(({ ms }) => inMs(ms)).join(' and ')}: ${(runs[1].ms / runs[0].ms).toFixed(1)} times`;
  },
  async '50 items, 5 lists of each family'() {
    await warmUp();
    const times = [];
    for (const family of FAMILIES) {
      for (let seed = 1; seed <= 5; seed++)
        times.push((await prove(generate({ family, size: 50, seed }))).ms);
    }
    times.sort((a, b) => a - b);
    return `median ${inMs(times[times.length >> 1])}, slowest ${inMs(times.at(-1))}`;
  },
  'FPTAS without reduction, 10,000 items, epsilon 0.01'() {
    const times = [0.5, 0.01, 0.002, 0.0005].map((capacityFraction) => {
      const { ms, value, bound } = timeAlone('fptas', {
        family: 'strongly-correlated',
        size: 10_000,
        range: 1e6,
        capacityFraction,
      });
      check(value >= 0.99 * bound, 'the FPTAS missed its guarantee');
      return ms;
    });
    return `${inMs(Math.min(...times))} to ${inMs(Math.max(...times))}, by capacity`;
  },
  'SIMD row update, 50,000 cells': simd((on) => timeRowUpdates(50_000, on)),
  'SIMD row update, 1,000,000 cells': simd((on) => timeRowUpdates(1_000_000, on)),
  'SIMD in all of dp-weight, 32-bit cells': simd(wholeTable(1)),
  'SIMD in all of dp-weight, 64-bit cells': simd(wholeTable(1e6 + 1)),
  '1,000 groups of 10': () =>
    onThreeFamilies(({ items, capacity }) => ({
      capacity: Math.floor(capacity / 8),
      groupRule: 'exactly-one',
      items: items.map((item, at) => ({ ...item, group: String(at % 1000) })),
    })),
  async '1,000 groups of spanner or circle items, slowest of 24'() {
    await warmUp();
    const problems = ['spanner', 'circle'].flatMap((family) =>
      [1, 2, 3, 4].flatMap((seed) => {
        const { items, capacity } = generate({ family, size: 10_000, range: seed % 2 ? 1e6 : 1e4, seed });
        return GROUP_RULES.map((groupRule) => ({
          groupRule,
          capacity: Math.floor(capacity / (groupRule === 'at-least-one' ? 2 : 8)),
          items: items.map((item, at) => ({ ...item, group: String(at % 1000) })),
        }));
      }),
    );
    return slowestProof(problems);
  },
  async 'A match with almost strongly correlated six-digit values, slowest of 8'() {
    await warmUp();
    const problems = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
      const { items } = generate({
        family: 'almost-strongly-correlated',
        size: seed % 2 ? 200 : 1000,
        range: 1e6,
        seed,
      });
      return {
        goal: 'match',
        items,
        capacity: items.reduce((sum, { weight }, at) => sum + (at % 3 ? 0 : weight), 0),
      };
    });
    return slowestProof(problems);
  },
  '10,000 types of up to 1,000 copies': () =>
    onThreeFamilies(({ items, capacity }) => ({
      capacity: capacity * 500,
      items: items.map((item, at) => ({ ...item, max: 1 + ((at * 7919) % 1000) })),
    })),
  async 'A match among 200 invoices, with uniqueness'() {
    await warmUp();
    const cents = generate({ family: 'subset-sum', size: 200, range: 1e6 }).items.map(({ weight }) => weight);
    const times = [];
    for (const count of [1, 2, 3, 5, 10, 30, 100, 190, 198]) {
      const capacity = cents.slice(0, count).reduce((sum, amount) => sum + amount) / 100;
      const { ms, output } = await prove({
        goal: 'match',
        capacity,
        items: cents.map((amount) => ({ weight: amount / 100 })),
      });
      check(output.weight === capacity && output.unique !== undefined, 'no settled match');
      times.push(ms);
    }
    return `${inMs(Math.min(...times))} to ${inMs(Math.max(...times))}, for payments of 1 to 198 of them`;
  },
  async 'The 10 best of 1,000 uncorrelated items'() {
    const problem = generate({ family: 'uncorrelated', size: 1000, range: 10_000 });
    const { value } = await solve(problem);
    const verify = ({ complete, selections }) =>
      check(complete && selections.length === 10 && selections[0].value === value, 'ranking');
    return inMs((await fastest(() => alternatives(problem, 10), verify)).ms);
  },
  ...Object.fromEntries(
    Object.entries(FILES).map(([name, write]) => [
      `Reading ${name}, 100,000 and 1,000,000 rows`,
      reading(write),
    ]),
  ),
  'Cancelling, slowest of 10': () => timeCancels(endless(150), 150),
  'Cancelling on 1,000,000 correlated items, slowest of 10': () =>
    timeCancels(generate({ family: 'almost-strongly-correlated', size: 1e6, range: 1e9 }), 400, {
      stopAt: 'all',
    }),
  async 'Main-thread tasks over 50 ms, in the element, racing on 10,000 items'() {
    await import('../../src/element.js');
    const element = document.body.appendChild(document.createElement('knapsack-solver'));
    element.setAttribute('time-limit', '2');
    const tasks = [];
    const observer = new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map(({ duration }) => duration)),
    );
    for (const problem of [generate({ family: 'circle', size: 10_000, range: 1e6 }), endless(10_000)]) {
      element.problem = problem;
      await pause(1000);
      observer.observe({ type: 'longtask' });
      await element.solve();
      await pause(1000);
      observer.disconnect();
    }
    return tasks.length === 0 ? 'none' : `${tasks.length}, the longest ${inMs(Math.max(...tasks))}`;
  },
};

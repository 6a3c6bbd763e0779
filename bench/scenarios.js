import { tabGrowthDuring } from './memory.js';

const FIRST_SOLVES = {
  '50 items': { family: 'weakly-correlated', size: 50 },
  '10,000 strongly correlated items': { family: 'strongly-correlated', size: 10_000, range: 10_000 },
};

/** Each scenario of page/scenarios.js on a fresh page, as rows of a table. */
export async function runScenarios(openPage, only) {
  const rows = [];
  const run = async (variant, work, argument) => {
    const page = await openPage(variant);
    return page.evaluate(work, argument).finally(() => page.close());
  };
  for (const [name, options] of Object.entries(FIRST_SOLVES)) {
    const title = `First solve on a fresh page, ${name}, median of 7`;
    if (!only.test(title)) continue;
    const runs = [];
    for (let seed = 1; seed <= 7; seed++)
      runs.push(await run('normal', (each) => window.bench.timeFirstSolve(each), { ...options, seed }));
    const ratioOf = ({ firstMs, warmMs }) => firstMs / (warmMs + 10);
    const median = runs.sort((a, b) => ratioOf(a) - ratioOf(b))[3];
    const ratios = [median, runs[6]].map((each) => ratioOf(each).toFixed(1));
    rows.push([
      title,
      `${median.firstMs.toFixed(0)} ms, warm ${median.warmMs.toFixed(1)} ms: ${ratios[0]} times (warm + 10 ms); at worst ${ratios[1]}`,
    ]);
  }

  const names = await run('normal', () => Object.keys(window.bench.scenarios));
  for (const name of names.filter((each) => only.test(each))) {
    rows.push([name, await run('normal', (each) => window.bench.scenarios[each](), name)]);
    console.error(...rows.at(-1));
  }

  for (const name of await run('normal', () => Object.keys(window.bench.memoryCases))) {
    const title = `Growth of the tab's memory, ${name}`;
    if (!only.test(title)) continue;
    const page = await openPage();
    await page.evaluate((each) => window.bench.memoryCases[each](), name);
    rows.push([title, await tabGrowthDuring(page, () => page.evaluate(() => window.measured()))]);
    await page.close();
  }

  if (!only.test('Trace hooks')) return rows;
  const best = { normal: {}, untraced: {} };
  for (let round = 0; round < 8; round++) {
    for (const [variant, times] of Object.entries(best)) {
      for (const [algorithm, ms] of await run(variant, () => window.bench.timeTraceable())) {
        times[algorithm] = Math.min(times[algorithm] ?? Infinity, ms);
      }
    }
  }
  for (const [algorithm, ms] of Object.entries(best.normal)) {
    rows.push([
      `Trace hooks off, ${algorithm}`,
      `${ms.toFixed(1)} ms; ${best.untraced[algorithm].toFixed(1)} ms with the hooks removed`,
    ]);
  }
  return rows;
}

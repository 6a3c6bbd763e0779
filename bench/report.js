const SHIFT_MS = 10;

const figure = (amount) => (amount >= 100 ? amount.toFixed(0) : String(Number(amount.toPrecision(2))));

/** The geometric mean shifted by 10 ms, with an unproved instance counted as the limit. */
function meanMs(outcomes, limitMs) {
  const logs = outcomes.map(({ proved, ms }) => Math.log((proved ? ms : limitMs) + SHIFT_MS));
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) - SHIFT_MS;
}

export function printTable(headings, rows) {
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return [...groups];
}

function summary(outcomes, limitMs) {
  const wrong = outcomes.filter(({ fault }) => fault === 'wrong' || fault === 'disputed').length;
  const proved = outcomes.filter((outcome) => outcome.proved).length;
  return `${figure(meanMs(outcomes, limitMs))} ms, ${proved} proved${wrong ? `, ${wrong} wrong` : ''}`;
}

function printDetails(rows) {
  const percent = (share) => `${figure(100 * share)}%`;
  const proved = rows.filter(({ ours }) => ours.proved);
  const known = proved.filter(({ optimum }) => optimum !== undefined).length;
  const slow = proved.filter(({ ours }) => ours.ms > 1000).length;
  console.log(
    `  ${known} proofs agree with a known optimum, ${proved.length - known} have none; ${slow} took over 1 s`,
  );
  if (rows.some(({ ours }) => ours.answerMs !== undefined)) {
    const worst = (field) => Math.max(...rows.map(({ ours }) => ours[field] ?? Infinity));
    console.log(
      `  first answers within ${figure(worst('answerMs'))} ms; gaps after 1 s within ${percent(worst('gapAfterSecond'))}`,
    );
  }
  for (const { name, optimum, ours } of rows.filter(({ ours }) => !ours.proved)) {
    const distance = (from) => percent(Math.abs(from - ours.value) / Math.abs(from));
    console.log(
      `  not proved: ${name}, ${distance(ours.bound)} from its bound${optimum ? `, ${distance(optimum)} from the optimum` : ''}`,
    );
  }
}

export function printReport(rows, peers, limitMs) {
  const oursOf = (group) => group.map(({ ours }) => ours);
  const columns = (group) => [
    group.length,
    summary(oursOf(group), limitMs),
    ...peers.map((peer) =>
      summary(
        group.map((row) => row.peers[peer.name]),
        peer.limitMs,
      ),
    ),
    groupBy(oursOf(group), ({ winner }) => winner)
      .map(([winner, wins]) => `${winner} ${wins.length}`)
      .join(', '),
    `${figure(Math.max(...oursOf(group).map(({ peakBytes }) => peakBytes)) / 1e6)} MB`,
  ];
  const headings = ['Files', 'Ours', ...peers.map(({ name }) => name), 'Winners', 'Peak memory'];
  const suites = groupBy(rows, ({ suite }) => suite);
  const families = groupBy(rows, ({ suite, family }) => `${suite}/${family}`);
  printTable(
    ['Family', ...headings],
    families.map(([name, group]) => [name, ...columns(group)]),
  );
  printTable(
    ['Suite', ...headings],
    suites.map(([name, group]) => [name, ...columns(group)]),
  );

  for (const [suite, group] of suites) {
    const firstRuns = oursOf(group).map(({ proved, firstMs }) => ({ proved, ms: firstMs }));
    console.log(
      `${suite}: first runs ${figure(meanMs(firstRuns, limitMs))} ms; slowest ${figure(Math.max(...oursOf(group).map(({ ms }) => ms)))} ms`,
    );
    printDetails(group);
    for (const peer of peers) {
      const theirs = group.map((row) => row.peers[peer.name]);
      const behind = group.map(
        ({ ours }, at) => (ours.proved ? ours.ms : limitMs) - (theirs[at].ms ?? Infinity),
      );
      const losses = behind.filter((ms) => ms > 0);
      const ratio = figure(meanMs(oursOf(group), limitMs) / meanMs(theirs, peer.limitMs));
      const worst = losses.length > 0 ? `, by at most ${figure(Math.max(...losses))} ms` : '';
      console.log(`  over ${peer.name}: ${ratio}; slower on ${losses.length} of ${group.length}${worst}`);
    }
  }

  const compared = rows.filter(({ ours }) => ours.aloneMs !== undefined);
  if (compared.length === 0) return;
  const slow = compared.filter(({ ours }) => ours.ms > 1.5 * ours.aloneMs + 3);
  console.log(
    `\nThe race took over 1.5 times its best racer alone, plus 3 ms, on ${slow.length} of ${compared.length}`,
  );
  for (const { name, ours } of slow)
    console.log(`  ${name}: ${figure(ours.ms)} ms against ${figure(ours.aloneMs)} ms`);
}

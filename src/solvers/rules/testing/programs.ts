import fc from 'fast-check';
import { seededRandom } from '../../../problem/random.js';
import { ProgramBuilder } from '../builder.js';

export function programOf(values, max, rows) {
  const builder = new ProgramBuilder(
    Float64Array.from(values),
    Float64Array.from(max),
    rows.length * values.length,
  );
  for (const { amounts, low = -Infinity, high = Infinity } of rows) {
    amounts.forEach((amount, variable) => builder.add(variable, amount));
    builder.close(low, high);
  }
  return builder.build();
}

/** Rows of every sort around one selection, so that most can be met, and many only just. */
function generate(seed, combinations) {
  const random = seededRandom(seed);
  const between = (min, max) => min + Math.floor(random() * (max - min + 1));
  const oneOf = (...choices) => choices[between(0, choices.length - 1)];
  const mostCopies = oneOf(1, 1, 3, 30);
  const max = [];
  for (let left = combinations * random(); left >= 2; left /= max.at(-1) + 1) {
    max.push(Math.min(Math.floor(left) - 1, oneOf(1, between(1, mostCopies))));
  }
  const style = () =>
    oneOf(
      () => between(1, 3),
      () => between(1, 60),
      () => between(1, 1000),
      () => between(-20, 40),
      () => between(1, 3) * 1e12 + between(-4, 4),
      () => between(-2, 3) * 1e12 + between(-2, 2),
      () => oneOf(between(1, 9), between(1, 1e13)),
    );
  const hidden = max.map((most) => between(0, most));
  const around = (amounts, play) => {
    const total = amounts.reduce((sum, amount, variable) => sum + amount * hidden[variable], 0);
    const slack = () => oneOf(0, 0, between(-1, 2), Math.round(play * random()));
    const [low, high] = [total - slack(), total + slack()];
    return { amounts, ...oneOf({ high }, { high }, { high }, { low }, { low, high }) };
  };
  const some = (chance, amount) => max.map(() => (random() < chance ? amount() : 0));
  const link = () => {
    const amounts = max.map(() => 0);
    const [first, second] = [between(0, max.length - 1), between(0, max.length - 1)];
    amounts[first] = 1;
    amounts[second] = oneOf(1, 1, -max[first]);
    return { amounts, high: amounts[second] > 0 ? Math.max(max[first], max[second]) : 0 };
  };
  const repeat = (count, make) => Array.from({ length: count }, make);
  const rows = [
    ...repeat(between(1, 4), () => {
      const amount = style();
      return around(some(oneOf(1, 1, 0.5), amount), Math.abs(amount()));
    }),
    ...repeat(oneOf(0, 1, 4), () =>
      around(
        some(oneOf(1, 0.3), () => 1),
        2,
      ),
    ),
    ...repeat(max.length > 0 ? oneOf(0, 0, 3, 12) : 0, link),
  ];
  if (random() < 0.3) {
    // Budgets for separate categories, beside the other rows or only the first.
    const [amount, categories] = [style(), max.map(() => between(0, 2))];
    const budget = (category) =>
      around(
        categories.map((each) => (each === category ? amount() : 0)),
        Math.abs(amount()),
      );
    rows.splice(1, oneOf(0, rows.length), ...[0, 1, 2].map(budget));
  }
  const value = oneOf(
    style(),
    style(),
    () => 0,
    (at) => rows[0].amounts[at],
    (at) => rows[0].amounts[at] + between(0, 3),
  );
  return { values: max.map((_, at) => value(at) + 0), max, rows };
}

export const drafts = (combinations) => fc.noBias(fc.integer()).map((seed) => generate(seed, combinations));

/** Visits every solution of a draft with its value. */
export function forEachSolution({ values, max, rows }, visit) {
  const counts = max.map(() => 0);
  const totals = rows.map(() => 0);
  let value = 0;
  const change = (variable, copies) => {
    counts[variable] += copies;
    value += copies * values[variable];
    for (let row = 0; row < rows.length; row++) totals[row] += copies * rows[row].amounts[variable];
  };
  for (let variable; ;) {
    if (rows.every(({ low, high }, row) => !(totals[row] < low || totals[row] > high))) visit(value, counts);
    for (variable = 0; variable < max.length && counts[variable] === max[variable]; variable++)
      change(variable, -max[variable]);
    if (variable === max.length) return;
    change(variable, 1);
  }
}

export function optimumOf(draft) {
  let best = -Infinity;
  forEachSolution(draft, (value) => (best = Math.max(best, value)));
  return best;
}

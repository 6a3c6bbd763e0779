import fc from 'fast-check';
import { expect } from 'vitest';

// Written apart from the code under test: piece by piece, bag by bag, in units of 10^-20.

const PLACES = 20;

function exact(amount = 0) {
  const [whole, fraction = ''] = String(amount).split('.');
  return BigInt(whole + fraction.padEnd(PLACES, '0'));
}

const toNumber = (units) => Number(`${units}e-${PLACES}`);
const copiesOf = ({ min = 0, max = Math.max(1, min) }) => (max === 'unlimited' ? Infinity : max);
const countOf = ({ count = 1 }) => (count === 'unlimited' ? Infinity : count);
const serves = (bag, material) => !bag.material || bag.material === material;

function holds({ items, kerf, trim }, bag, load) {
  const weight = load.reduce((sum, { item, count }) => sum + exact(items[item].weight) * BigInt(count), 0n);
  const cuts = load.reduce((sum, { count }) => sum + count, -1);
  return weight + BigInt(cuts) * exact(kerf) <= exact(bag.capacity) - exact(trim);
}

/** The highest value or the negated least cost of one material, or undefined if it has no plan. */
function bestOf(problem, material) {
  const { items, goal } = problem;
  const own = [...items.keys()].filter((item) => items[item].material === material);
  const most = own.map((item) => copiesOf(items[item]));
  const pieces = most.reduce((sum, count) => sum + count, 0);
  let states = new Map([[own.map(() => 0).join(), 0n]]);
  for (const bag of problem.bags.filter((each) => serves(each, material))) {
    let loads = [[]];
    own.forEach((item, at) => {
      const longer = (load) =>
        Array.from({ length: most[at] }, (_, count) => [...load, { item, at, count: count + 1 }]);
      loads = [...loads, ...loads.flatMap(longer).filter((load) => holds(problem, bag, load))];
    });
    for (let copy = 0; copy < Math.min(countOf(bag), pieces); copy++) {
      const next = new Map(states);
      for (const [key, score] of states) {
        for (const load of loads.slice(1)) {
          const taken = key.split(',').map(Number);
          if (load.some(({ at, count }) => (taken[at] += count) > most[at])) continue;
          const total = score + (goal === 'fit-all' ? -exact(bag.cost ?? 1) : valueOf(problem, load));
          if (!(next.get(taken.join()) >= total)) next.set(taken.join(), total);
        }
      }
      states = next;
    }
  }
  const least = own.map((item, at) => (goal === 'fit-all' ? most[at] : (items[item].min ?? 0)));
  const scores = [...states].filter(([key]) => key.split(',').every((count, at) => count >= least[at]));
  return scores.map(([, score]) => score).sort((a, b) => Number(b - a))[0];
}

const valueOf = ({ items }, load) =>
  load.reduce(
    (sum, { item, count }) => sum + exact(items[item].value ?? items[item].weight) * BigInt(count),
    0n,
  );

/** The optimum by enumeration, or undefined if there is no plan. Copies must be limited. */
export function optimumOf(problem) {
  const scores = [...new Set(problem.items.map(({ material }) => material))].map((each) =>
    bestOf(problem, each),
  );
  if (scores.includes(undefined)) return undefined;
  const total = scores.reduce((sum, score) => sum + score, 0n);
  return toNumber(problem.goal === 'fit-all' ? -total : total);
}

/** Checks that a result's loads keep every rule, and add up to its counts and its value. */
export function expectPlan(problem, { loads, counts, value }) {
  const { items, bags, goal } = problem;
  const placed = items.map(() => 0);
  const used = new Map();
  let total = 0n;
  for (const { bag, repeat, items: load, weight } of loads) {
    const { material } = items[load[0].item];
    const key = `${bag} ${material}`;
    used.set(key, repeat + (used.get(key) ?? 0));
    expect(used.get(key)).toBeLessThanOrEqual(countOf(bags[bag]));
    expect(serves(bags[bag], material) && load.every(({ item }) => items[item].material === material)).toBe(
      true,
    );
    expect(holds(problem, bags[bag], load)).toBe(true);
    expect(new Set(load.map(({ item }) => item)).size).toBe(load.length);
    expect(weight).toBe(
      toNumber(load.reduce((sum, { item, count }) => sum + exact(items[item].weight) * BigInt(count), 0n)),
    );
    for (const { item, count } of load) placed[item] += count * repeat;
    total += BigInt(repeat) * (goal === 'fit-all' ? exact(bags[bag].cost ?? 1) : valueOf(problem, load));
  }
  expect(counts).toEqual(placed);
  expect(value).toBe(toNumber(total));
  const isKept = (item, at) =>
    placed[at] <= copiesOf(item) && placed[at] >= (goal === 'fit-all' ? copiesOf(item) : (item.min ?? 0));
  expect(items.every(isKept)).toBe(true);
}

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const listOf = (element, maxLength) => fc.array(element, { minLength: 1, maxLength, size: 'max' });

/** Spellings of a whole number: itself, as tenths, and with a twentieth decimal that no double holds. */
export const whole = (amount) => amount;
export const tenths = (amount) => amount / 10;
export const overlong = (amount, nudge) => `${amount}.${'0'.repeat(PLACES - 1)}${nudge}`;

/** Small problems with twins, empty rows, free offcuts, limited stock, kerf, trim and materials. */
export const problems = (goal, spell) =>
  fc
    .record({
      items: listOf(
        fc.record({
          weight: fc.oneof(between(0, 16), between(5, 8)),
          value: between(0, 9),
          max: fc.constantFrom(0, 1, 1, 2, 2, 3),
          min: between(-5, 2),
          material: between(0, 1),
          nudge: between(0, 1),
        }),
        5,
      ),
      bags: listOf(
        fc.record({
          capacity: fc.oneof(between(0, 32), between(14, 24)),
          count: fc.constantFrom(0, 1, 1, 1, 2, 3, goal === 'fit-all' ? 'unlimited' : 2, 'unlimited'),
          cost: fc.constantFrom(0, 1, 5, 7, 12),
          material: between(0, 3),
          nudge: between(0, 2),
        }),
        4,
      ),
      kerf: fc.constantFrom(0, 0, 1, 2),
      trim: fc.constantFrom(0, 0, 1, 3),
      materials: fc.constantFrom([], [], ['oak', 'pine'], ['oak']),
    })
    .map(({ items, bags, kerf, trim, materials }) => ({
      goal,
      kerf: spell(kerf, 0),
      trim: spell(trim, 0),
      items: items.map(({ weight, value, min, max, material, nudge }) => ({
        weight: spell(weight, nudge),
        value: spell(value, nudge),
        min: Math.max(0, Math.min(min, max)),
        max,
        material: materials[material],
      })),
      bags: bags.map(({ capacity, count, cost, material, nudge }) => ({
        capacity: spell(capacity, nudge),
        count,
        ...(goal === 'fit-all' && { cost: spell(cost, nudge) }),
        material: materials[material],
      })),
    }));

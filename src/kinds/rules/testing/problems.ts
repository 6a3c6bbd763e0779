import fc from 'fast-check';
import { seededRandom } from '../../../problem/random.js';

/** Amounts as whole numbers of this many parts, so that the reference needs none of the product's arithmetic. */
const PARTS = 10n ** 20n;

export function exact(amount) {
  const [whole, fraction = ''] = String(amount).split('.');
  return BigInt(whole + fraction.padEnd(20, '0'));
}

function spell(parts) {
  const digits = String(parts < 0n ? -parts : parts).padStart(21, '0');
  return `${parts < 0n ? '-' : ''}${digits.slice(0, -20)}.${digits.slice(-20)}`.replace(/\.?0+$/, '');
}

export function diceOf(seed) {
  const random = seededRandom(seed);
  const between = (min, max) => min + Math.floor(random() * (max - min + 1));
  return {
    between,
    oneOf: (...choices) => choices[between(0, choices.length - 1)],
    chance: (odds) => random() < odds,
  };
}

const amountOf = (item, total) => {
  if (total === undefined) return PARTS;
  return exact(
    total === 'weight' ? item.weight : total === 'value' ? (item.value ?? item.weight) : item.fields[total],
  );
};

export const totalOf = (items, counts, total, counted = () => true) =>
  items.reduce(
    (sum, item, at) =>
      counts[at] > 0 && counted(item) ? sum + BigInt(counts[at]) * amountOf(item, total) : sum,
    0n,
  );

function generate(seed, { tooPrecise = false, unlimited = false }) {
  const { between, oneOf, chance } = diceOf(seed);
  const style = () => {
    if (unlimited) return () => between(-2, 3);
    if (tooPrecise) return () => `${between(-1, 3)}.${'0'.repeat(17)}${between(0, 3)}`;
    return oneOf(
      () => between(1, 12),
      () => between(-6, 12),
      () => between(-60, 120) / 10,
      () => between(1, 3) * 1e12 + between(-2, 2),
      () => String(between(-2, 3) * 1e12 + between(0, 2)),
    );
  };
  const [weight, value, volume] = [
    style(),
    tooPrecise ? () => between(-3, 9) : oneOf(style(), style(), () => undefined),
    style(),
  ];
  const [count, linked, grouped] = [between(1, unlimited ? 3 : 7), oneOf(0, 0.15, 0.4), chance(0.3)];
  const link = () => (chance(linked) ? [`item ${between(1, count)}`] : undefined);
  const items = Array.from({ length: count }, (_, at) => ({
    name: `item ${at + 1}`,
    weight: weight(),
    value: value(),
    ...oneOf({}, {}, {}, {}, {}, { max: between(0, 3) }, { max: 2 }, oneOf({ min: 1 }, { min: 1, max: 3 })),
    ...(unlimited && chance(0.7) && { max: 'unlimited' }),
    group: grouped && chance(0.7) ? oneOf('g', 'h') : undefined,
    fields: {
      Volume: volume(),
      Team: oneOf('a', 'b', 'c', ''),
      Role: oneOf('G/U', 'F/U', 'G/F', 'G / F / U', 'U', 'X'),
    },
    needs: link(),
    excludes: link(),
  }));

  // Limits lie right by the totals of one selection.
  const hidden = items.map(({ min = 0, max = 1 }) =>
    Math.max(min, between(0, max === 'unlimited' ? 2 : max)),
  );
  const near = (total, counted, side) => {
    const nudge = oneOf(0n, 0n, PARTS, -PARTS, 3n * PARTS, tooPrecise ? 100n : unlimited ? 0n : PARTS / 2n);
    return totalOf(items, hidden, total, counted) + side * nudge;
  };
  const limit = () => {
    const total = oneOf(undefined, 'Volume', 'Volume', 'weight', 'value');
    const where = oneOf(undefined, undefined, { Team: 'a' }, { Team: ['a', 'b'], Role: ['U', 'G/U', 'F/U'] });
    const per = oneOf(undefined, undefined, 'Team');
    const counted = (item) => matches(item, where) && (!per || item.fields.Team === 'a');
    const [min, max] = [near(total, counted, -1n), near(total, counted, 1n)]
      .sort((a, b) => Number(a - b))
      .map(spell);
    return { total, where, per, ...oneOf({ max }, { max }, { min }, { min, max }) };
  };
  const places = () => ({ field: 'Role', places: { G: between(0, 2), F: between(0, 1), U: between(0, 2) } });
  const rules = Array.from({ length: between(linked ? 0 : 1, 3) }, () => (chance(0.15) ? places() : limit()));
  const goal = oneOf('pack', 'pack', 'cover', tooPrecise ? 'pack' : 'match');
  const groupRule = oneOf('at-most-one', 'exactly-one', 'at-least-one');
  return {
    items,
    rules,
    goal,
    groupRule,
    capacity: spell(near('weight', undefined, goal === 'cover' ? -1n : 1n)),
  };
}

export const ruledProblems = (options = {}) => fc.noBias(fc.integer()).map((seed) => generate(seed, options));

const matches = (item, where = {}) =>
  Object.entries(where).every(([field, texts]) => [texts].flat().includes(item.fields[field]));

function canFill(copies, free) {
  if (copies.length === 0) return Object.values(free).every((count) => count === 0);
  return copies[0].some(
    (place) => free[place] > 0 && canFill(copies.slice(1), { ...free, [place]: free[place] - 1 }),
  );
}

function keepsRule(items, counts, { total, where, per, min, max, field, places }) {
  if (places) {
    const copies = items.flatMap((item, at) =>
      new Array(counts[at]).fill(item.fields[field].split('/').map((text) => text.trim())),
    );
    return canFill(copies, places);
  }
  const texts = per
    ? items.filter((item) => matches(item, where) && item.fields[per]).map((item) => item.fields[per])
    : [''];
  return texts.every((text) => {
    const sum = totalOf(
      items,
      counts,
      total,
      (item) => matches(item, where) && (!per || item.fields[per] === text),
    );
    return (min === undefined || sum >= exact(min)) && (max === undefined || sum <= exact(max));
  });
}

export function obeys({ items, rules = [], goal = 'pack', groupRule = 'at-most-one', capacity }, counts) {
  const has = (name) => counts[items.findIndex((item) => item.name === name)] > 0;
  const keepsLinks = ({ name, needs = [], excludes = [] }, at) =>
    counts[at] === 0 || (needs.every(has) && !excludes.some((other) => other !== name && has(other)));
  const keepsGroup = ({ group }) => {
    const taken = counts.reduce((sum, count, at) => (items[at].group === group ? sum + count : sum), 0);
    return (
      !group || ((taken <= 1 || groupRule === 'at-least-one') && (taken >= 1 || groupRule === 'at-most-one'))
    );
  };
  if (!items.every(keepsLinks) || !items.every(keepsGroup)) return false;
  const excess = totalOf(items, counts, 'weight') - exact(capacity);
  if ((excess > 0n && goal !== 'cover') || (excess < 0n && goal !== 'pack')) return false;
  return rules.every((rule) => keepsRule(items, counts, rule));
}

/** The exact values of all selections, best first, with `unlimited` copies for an endless stock. */
export function valuesOf(problem, unlimited = 0) {
  const values = [];
  const descend = (counts) => {
    const item = problem.items[counts.length];
    if (!item) return obeys(problem, counts) && values.push(totalOf(problem.items, counts, 'value'));
    const { min = 0, max = Math.max(1, min) } = item;
    for (let count = min; count <= (max === 'unlimited' ? unlimited : max); count++)
      descend([...counts, count]);
  };
  descend([]);
  return values.sort((a, b) => Number(problem.goal === 'cover' ? a - b : b - a));
}

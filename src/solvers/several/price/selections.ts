import type { Run } from '../../run.js';
import { dot, type Plan, type SeveralInstance } from '../instance.js';
import { relaxMerged } from '../start.js';

const MOST_STEPS = 20_000;
const MOST_TOGETHER = 10;

/** A way to differ from the greedy selection: up to `copies` more of an item, or fewer if `sign` is -1. */
interface Change {
  readonly item: number;
  readonly sign: number;
  readonly copies: number;
  /** What each copy takes off Dantzig's bound. */
  readonly loss: number;
  /** Over the selections that reach the target: how many have this change, and its least and most copies. */
  seen: number;
  least: number;
  most: number;
}

/**
 * Goes through every selection for all the bags as one that is worth `target`, if they are few, and narrows
 * each item's limits to what those take. Returns the most room that one of them leaves, -1 if there is none,
 * and undefined if there are too many.
 */
export function narrowBySelections(
  instance: SeveralInstance,
  order: Int32Array,
  target: number,
  run: Run<Plan>,
): number | undefined {
  const { weights, values, min, max } = instance;
  const capacity = dot(instance.capacities, instance.counts);
  if (capacity > 2 ** 52) return undefined;
  const { copies: base, slope, bound } = relaxMerged(instance, order);
  if (bound < target) return -1;
  const [baseRoom, baseValue] = [capacity - dot(weights, base), dot(values, base)];
  const margin = (dot(values, max) + slope * (capacity + dot(weights, max))) * 2 ** -46;
  const gap = baseValue + slope * baseRoom - target + margin;

  const changes: Change[] = [];
  for (const item of order) {
    const loss = Math.abs(values[item] - slope * weights[item]);
    const tally = { item, loss, seen: 0, least: Infinity, most: 0 };
    if (base[item] < max[item]) changes.push({ ...tally, sign: 1, copies: max[item] - base[item] });
    if (base[item] > min[item]) changes.push({ ...tally, sign: -1, copies: base[item] - min[item] });
  }
  changes.sort((a, b) => a.loss - b.loss);
  run.work += 10 * order.length;
  // Where many changes fit the gap together, so does every part of them.
  const cheapest = changes.slice(0, MOST_TOGETHER + 1);
  if (cheapest.length > MOST_TOGETHER && cheapest.reduce((sum, { loss }) => sum + loss, 0) <= gap)
    return undefined;

  const path: Change[] = [];
  const counts: number[] = [];
  let steps = MOST_STEPS * run.tuning.patience + 50;
  let found = 0;
  let slack = -1;
  const visit = (from: number, room: number, value: number, allowance: number): boolean => {
    if (room >= 0 && value >= target) {
      found++;
      slack = Math.max(slack, room);
      path.forEach((change, depth) => {
        change.seen++;
        change.least = Math.min(change.least, counts[depth]);
        change.most = Math.max(change.most, counts[depth]);
      });
    }
    for (let at = from; at < changes.length && changes[at].loss <= allowance; at++) {
      const { item, sign, copies, loss } = changes[at];
      if (path.some((change) => change.item === item)) continue;
      path.push(changes[at]);
      for (let count = 1; count <= copies && count * loss <= allowance; count++) {
        counts[path.length - 1] = count;
        const [weight, worth] = [sign * count * weights[item], sign * count * values[item]];
        if (--steps < 0 || !visit(at + 1, room - weight, value + worth, allowance - count * loss))
          return false;
      }
      path.pop();
    }
    return true;
  };
  const before = steps;
  const isComplete = visit(0, baseRoom, baseValue, gap);
  run.work += before - steps;
  if (!isComplete) return undefined;

  min.set(base);
  max.set(base);
  for (const { item, sign, seen, least, most } of changes) {
    if (seen === 0) continue;
    const [near, far] = sign > 0 ? [min, max] : [max, min];
    far[item] = base[item] + sign * most;
    if (seen === found) near[item] = base[item] + sign * least;
  }
  return slack;
}

import type { ChoiceInstance } from '../../problem/instance.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import type { Tilt } from '../shared/tilt.js';

/** A price of weight and a penalty on the count. */
type Point = readonly [price: number, penalty: number];

const MAX_CUTS = 120;

/** The Lagrangian bound at a point, and its slope along each axis. */
function boundAt(
  { weights, values, capacity, starts, several }: ChoiceInstance,
  counts: Float64Array,
  limit: number,
  [price, penalty]: Point,
): { height: number; gradient: Point } {
  let [value, weight, count] = [0, 0, 0];
  for (let group = 0; group < several.length; group++) {
    let best = starts[group];
    let bestNet = -Infinity;
    const takesAll = several[group] === 1;
    for (let option = best; option < starts[group + 1]; option++) {
      const net = values[option] - price * weights[option] - penalty * counts[option];
      if (takesAll && net > 0) {
        value += values[option];
        weight += weights[option];
        count += counts[option];
      }
      if (net <= bestNet) continue;
      best = option;
      bestNet = net;
    }
    if (takesAll && bestNet > 0) continue;
    value += values[best];
    weight += weights[best];
    count += counts[best];
  }
  const gradient = [capacity - weight, limit - count] as const;
  return { height: value + price * gradient[0] + penalty * gradient[1], gradient };
}

/** The part of a convex polygon where `excess` is not positive. */
function clip(polygon: readonly Point[], excess: (point: Point) => number): Point[] {
  return polygon.flatMap((from, at): Point[] => {
    const to = polygon[(at + 1) % polygon.length];
    const [a, b] = [excess(from), excess(to)];
    const share = a / (a - b);
    const crossing: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    return [...(a <= 0 ? [from] : []), ...(a <= 0 !== b <= 0 ? [crossing] : [])];
  });
}

/**
 * The penalty with the lowest bound, or one that brings it under `run.best`. The bound is convex in price and
 * penalty, so each look at it cuts off the part of the plane that cannot be lower. It works in floating point,
 * because any penalty gives a valid bound. The `penalty` of `widest` is the furthest that is allowed.
 */
export function* lowestPenalty(
  instance: ChoiceInstance,
  widest: Tilt,
  price: number,
  run: Run,
): Steps<{ penalty: number; height: number }> {
  const { counts, limit } = widest;
  const reach = 1024 * (Math.abs(price) + 1);
  const cheapest = instance.exact ? -reach : 0;
  let polygon: Point[] = [
    [cheapest, 0],
    [reach, 0],
    [reach, widest.penalty],
    [cheapest, widest.penalty],
  ];
  let point: Point = [price, 0];
  let best = { penalty: 0, height: Infinity };
  for (let cuts = 0; cuts < MAX_CUTS && polygon.length > 2 && best.height >= run.best - 1; cuts++) {
    const { height, gradient } = boundAt(instance, counts, limit, point);
    const [x, y] = point;
    if (height < best.height) best = { penalty: y, height };
    // Only points that gain a noticeable part of a unit stay.
    polygon = clip(
      polygon,
      ([a, b]) => height + (a - x) * gradient[0] + (b - y) * gradient[1] - best.height + 0.05,
    );
    const middle = (axis: 0 | 1): number =>
      polygon.reduce((sum, corner) => sum + corner[axis], 0) / polygon.length;
    point = [middle(0), middle(1)];
    if (run.spend(instance.weights.length >> 2)) yield;
  }
  return best;
}

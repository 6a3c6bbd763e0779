import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { type Clusters, Partners, PEAK, STRIDE, VALUE, WEIGHT } from './clusters.js';
import { Outline, type Pricing } from './outline.js';
import { HEAVY, LIGHT, opposite, SIDES } from './sides.js';

/** For each side, the clusters over its first 0, 1, 2, ... items. Some long lists are left out. */
export type Outlines = readonly (readonly (Clusters | undefined)[])[];

/** A rough meet in the middle, over clusters. Its bound knows which weights can be reached. */
export interface Survey {
  readonly pricing: Pricing;
  readonly halves: Outlines;
  /** The best that two clusters promise. No selection that reaches the survey's target is worth more. */
  readonly estimate: number;
}

/** Outlines every selection that may reach `target`. */
export function* survey(pricing: Pricing, target: number, run: Run): Steps<Survey> {
  const size = pricing.instance.weights.length;
  const [light, heavy] = SIDES.map(
    (side) => new Outline(pricing, side, [new Float64Array(STRIDE)], target, run),
  );
  while (light.count + heavy.count < size) {
    const shorter = heavy.latest.length <= light.latest.length ? heavy : light;
    if (shorter.latest.length === 0) break;
    yield* shorter.grow();
  }

  const demands = pricing.demands(target);
  const needed = new Float64Array(STRIDE);
  const partners = new Partners(heavy.latest);
  const clusters = light.latest;
  let surplus = -target;
  for (let at = 0; at < clusters.length; at += STRIDE) {
    for (let field = VALUE; field < PEAK; field++) needed[field] = demands[field] - clusters[at + field];
    surplus = partners.surplus(demands[WEIGHT] - clusters[at + WEIGHT], needed, surplus);
    if (run.spend(4)) yield;
  }
  return { pricing, halves: [light.lists, heavy.lists], estimate: target + Math.floor(surplus) };
}

/**
 * Carries both sides on through the other's half, keeping only clusters that the other side can bring to
 * `target`. Each side of an exact search then has an outline of all the items outside it.
 */
export function* completeOutlines({ pricing, halves }: Survey, target: number, run: Run): Steps<Outlines> {
  const size = pricing.instance.weights.length;
  const whole = [[...halves[LIGHT]], [...halves[HEAVY]]];
  for (const side of SIDES) {
    const outline = new Outline(pricing, side, whole[side], target, run);
    while (outline.count < size) yield* outline.grow(halves[opposite(side)][size - 1 - outline.count]);
  }
  return whole;
}

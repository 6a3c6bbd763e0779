import type { Choices } from '../../problem/choices.js';
import { bundlesOf } from '../../problem/instance.js';
import { Builder, type Encoding, measure, type WholeNumbers } from '../one-limit/encoding.js';

export function encode({ spare }: Choices, whole: WholeNumbers): Encoding {
  const { bundleCount, room } = measure(spare, whole);
  const builder = new Builder(whole, bundleCount);
  const { weights, values } = whole;
  // A copy that frees room, or gains for nothing, starts in. The choice is then whether to take it out.
  const baseCopies = new Float64Array(spare.length);
  let baseValue = 0;
  let capacity = room;
  let bundled = false;
  for (let index = 0; index < spare.length; index++) {
    if (spare[index] === 0 || weights[index] > 0 || (weights[index] === 0 && values[index] <= 0)) continue;
    baseCopies[index] = spare[index];
    baseValue += values[index] * spare[index];
    capacity -= weights[index] * spare[index];
  }
  for (let index = 0; index < spare.length; index++) {
    const weight = weights[index];
    if (spare[index] === 0 || weight * values[index] <= 0 || Math.abs(weight) > capacity) continue;
    if (spare[index] === 1) builder.add(index, Math.sign(weight));
    else {
      bundled = true;
      for (const bundle of bundlesOf(spare[index])) {
        if (bundle * Math.abs(weight) <= capacity) builder.add(index, bundle * Math.sign(weight));
      }
    }
  }
  return {
    instance: {
      ...builder.instance(capacity),
      copies: bundled ? builder.copies.slice(0, builder.size).map(Math.abs) : undefined,
    },
    baseCopies,
    baseValue,
    owners: builder.owners,
    copies: builder.copies,
  };
}

import type { Choices } from '../../problem/choices.js';
import { bundlesOf, type ChoiceInstance } from '../../problem/instance.js';
import { NO_GROUP } from '../../problem/model.js';
import { Builder, type Encoding, measure, type WholeNumbers } from '../one-limit/encoding.js';

export function encode(
  { spare, groups, groupRule, exact }: Choices,
  whole: WholeNumbers,
): Encoding<ChoiceInstance> {
  const { bundleCount, room } = measure(spare, whole);
  const builder = new Builder(whole, 2 * bundleCount);
  const starts = [0];
  const several: number[] = [];
  const close = (takesSeveral: boolean): void => {
    starts.push(builder.size);
    several.push(Number(takesSeveral));
  };
  const members = new Map<number, number[]>();
  spare.forEach((count, index) => {
    if (count === 0) return;
    if (groups[index] !== NO_GROUP) {
      if (!members.get(groups[index])?.push(index)) members.set(groups[index], [index]);
      return;
    }
    // A free bundle is a group of two: leave it or take it.
    for (const bundle of bundlesOf(count)) {
      builder.add(index, 0);
      builder.add(index, bundle);
      close(false);
    }
  });
  for (const group of members.values()) {
    if (groupRule === 'at-most-one') builder.add(group[0], 0);
    for (const index of group) for (const bundle of bundlesOf(spare[index])) builder.add(index, bundle);
    close(groupRule === 'at-least-one');
  }
  const instance: ChoiceInstance = {
    ...builder.instance(room),
    starts: Int32Array.from(starts),
    several: Uint8Array.from(several),
    exact,
  };
  const baseCopies = new Float64Array(spare.length);
  return { instance, baseCopies, baseValue: 0, owners: builder.owners, copies: builder.copies };
}

import type { Piece } from '../../../formats/writers/plan.js';
import type { Draft } from '../../../problem/types.js';

/** A stretch of a drawing. `start` and `size` are shares of the bag's capacity. */
export interface Segment {
  start: number;
  size: number;
  /** The pieces in it. */
  count: number;
  /** Absent where different pieces, each too thin to see, are drawn as one. */
  item?: number;
}

/** Copies thinner than this share of the width are drawn as one run, which has room for a label. */
const OWN_LABEL = 0.06;
/** About two pixels. It also bounds a drawing to some 500 segments, however many pieces there are. */
const VISIBLE = 0.004;

/** Lays pieces end to end, to scale. `scale` is the share of the full width that this bag takes. */
export function segmentsOf(draft: Draft, pieces: readonly Piece[], capacity: number, scale = 1): Segment[] {
  const share = (amount: unknown = 0) => Number(amount) / capacity || 0;
  const kerf = share(draft.kerf);
  const segments: Segment[] = [];
  let start = share(draft.trim);
  for (const { item, count } of pieces) {
    const each = share(draft.items[item].weight);
    const size = count * (each + kerf) - kerf;
    const last = segments.at(-1);
    if (each * scale >= OWN_LABEL) {
      for (let copy = 0; copy < count; copy++)
        segments.push({ start: start + copy * (each + kerf), size: each, count: 1, item });
    } else if (size * scale >= VISIBLE) segments.push({ start, size, count, item });
    else if (last && last.item === undefined) {
      last.size = start + size - last.start;
      last.count += count;
    } else segments.push({ start, size, count });
    start += size + kerf;
  }
  return segments;
}

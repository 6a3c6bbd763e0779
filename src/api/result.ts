import { toSelection } from '../problem/check.js';
import type { Result } from '../problem/types.js';
import type { Standing } from '../kinds/standing.js';

function gapOf({ status, bound }: Standing, value: number): number {
  if (status === 'optimal' || status === 'infeasible') return 0;
  if (status !== 'feasible' || !Number.isFinite(bound)) return Infinity;
  return bound === value ? 0 : Math.abs(bound - value) / Math.max(Math.abs(bound), Math.abs(value));
}

export function toResult(standing: Standing, itemCount: number, elapsedMs: number): Result {
  const { status, bound, winner, reason, unique, nearest } = standing;
  const selection = toSelection(itemCount, standing.selection);
  const warnings = reason ? [reason, ...standing.warnings] : standing.warnings;
  return {
    status,
    ...selection,
    ...standing.selection?.layout,
    bound,
    gap: gapOf(standing, selection.value),
    ...(winner && { winner }),
    elapsedMs,
    racers: standing.racers.map((racer) => ({ ...racer, reason: racer.reason?.text })),
    warnings: warnings.map(({ text }) => text),
    ...(reason && { reason: reason.text }),
    ...(unique !== undefined && { unique }),
    ...(nearest && {
      nearest: {
        ...(nearest.below && { below: toSelection(itemCount, nearest.below) }),
        ...(nearest.above && { above: toSelection(itemCount, nearest.above) }),
      },
    }),
    notices: [...new Set([...warnings, ...standing.racers.flatMap((racer) => racer.reason ?? [])])],
  };
}

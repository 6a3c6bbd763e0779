import type { Checked } from '../problem/check.js';
import type { Notice } from '../problem/errors.js';
import { type Model, seeksLeast } from '../problem/model.js';
import type { Algorithm, RacerReport, Result } from '../problem/types.js';

/** What is known about a model, in the user's terms. */
export interface Standing {
  readonly status: Result['status'];
  readonly selection?: Checked;
  readonly bound: number;
  readonly winner?: Algorithm;
  readonly racers: readonly (Omit<RacerReport, 'reason'> & { readonly reason?: Notice })[];
  readonly warnings: readonly Notice[];
  readonly reason?: Notice;
  /** The numbers were rounded, so `optimal` holds only up to the loss that a warning states. */
  readonly rounded?: boolean;
  /** Only rounding, not a lack of time, stands between this and a proof. */
  readonly exhausted?: boolean;
  readonly unique?: boolean;
  readonly nearest?: { readonly below?: Checked; readonly above?: Checked };
}

/** Told of every change. Building a standing takes time, so it is left to those who want one. */
export type Observer = (standing: () => Standing, urgent: boolean) => void;

/** A standing without a selection. */
export function bareStanding(
  model: Pick<Model, 'goal'>,
  status: Result['status'],
  reason?: Notice,
): Standing {
  const endless = seeksLeast(model) ? -Infinity : Infinity;
  return { status, bound: status === 'infeasible' ? -endless : endless, racers: [], warnings: [], reason };
}

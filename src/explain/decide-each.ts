import type { Checked } from '../problem/check.js';
import { type Decimal, decimalToNumber } from '../problem/decimal.js';
import type { Model } from '../problem/model.js';
import type { Result } from '../problem/types.js';
import { decide } from '../race/decide.js';
import type { Session } from '../race/session.js';

export interface Decision {
  readonly status: Result['status'];
  readonly value: number;
  readonly selection?: Checked;
}

export interface Input {
  readonly model: Model;
  readonly capacities: readonly Decimal[];
  /** Leaves out the selections, which are as long as the list. */
  readonly valuesOnly?: boolean;
}

/** Solves a model at each capacity. The last decision published may still be improving. */
export async function decideEach(
  { model, capacities, valuesOnly }: Input,
  session: Session,
  publish: (soFar: Decision[]) => void,
): Promise<Decision[]> {
  const decisions: Decision[] = [];
  const toDecision = ({ status, selection }: Omit<Decision, 'value'>): Decision => ({
    status,
    value: selection ? decimalToNumber(selection.value) : 0,
    selection: valuesOnly ? undefined : selection,
  });
  for (const capacity of capacities) {
    if (session.stopped) break;
    const standing = await decide({ ...model, capacity }, session, (interim) =>
      publish([...decisions, toDecision(interim())]),
    );
    decisions.push(toDecision(standing));
    publish([...decisions]);
  }
  return decisions;
}

import { KnapsackError, notice } from '../../problem/errors.js';
import type { Problem, Result } from '../../problem/types.js';

/** The events of `<knapsack-solver>`. All bubble and are composed. */
export interface KnapsackEventMap {
  'knapsack-change': CustomEvent<Problem>;
  'knapsack-progress': CustomEvent<Result>;
  'knapsack-result': CustomEvent<Result>;
  'knapsack-error': CustomEvent<KnapsackError>;
}

export function emit<Type extends keyof KnapsackEventMap>(
  target: EventTarget,
  type: Type,
  detail: KnapsackEventMap[Type]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** For a detail that is costly to make, and that many listeners never read. */
export function emitLazily<Type extends keyof KnapsackEventMap>(
  target: EventTarget,
  type: Type,
  make: () => KnapsackEventMap[Type]['detail'],
): void {
  let detail: unknown;
  const event = new CustomEvent(type, { bubbles: true, composed: true });
  target.dispatchEvent(Object.defineProperty(event, 'detail', { get: () => (detail ??= make()) }));
}

/** Whatever was thrown, the page gets an error with a code. */
export function toKnapsackError(cause: unknown): KnapsackError {
  if (cause instanceof KnapsackError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new KnapsackError(notice('unexpected', 'Something went wrong: {reason}', { reason }));
}

import { finish } from '../../../problem/steps.js';
import { solvers } from '../../../kinds/plain/solvers.js';
import { Run } from '../../../solvers/run.js';
import type { TraceEvent } from '../../../solvers/trace.js';
import { DEFAULT_TUNING } from '../../../solvers/tuning.js';
import type { Lesson, LessonItem } from './lesson.js';

export const TRACED = ['greedy', 'dp-weight', 'dp-value', 'branch-and-bound', 'fptas'] as const;
export type Traced = (typeof TRACED)[number];

export const MAX_STEPS = 2000;

export type EventOf<Type extends TraceEvent['type']> = Extract<TraceEvent, { type: Type }>;

export const eventsOf = <Type extends TraceEvent['type']>(events: readonly TraceEvent[], type: Type) =>
  events.filter((event): event is EventOf<Type> => event.type === type);

/** What a real solver did. Its events index `items`, which leaves out those that are too heavy. */
export interface Recording extends Lesson {
  readonly algorithm: Traced;
  readonly epsilon: number;
  readonly tooHeavy: readonly LessonItem[];
  readonly events: readonly TraceEvent[];
  /** False if there were more than MAX_STEPS events. */
  readonly complete: boolean;
  readonly chosen: readonly number[];
  readonly value: number;
  readonly optimum: number;
}

class TooManySteps extends Error {}

export function record(lesson: Lesson, algorithm: Traced, epsilon: number, tightBounds: boolean): Recording {
  const { capacity } = lesson;
  const items = lesson.items.filter(({ weight }) => weight <= capacity);
  const weights = Float64Array.from(items, ({ weight }) => weight);
  const instance = { weights, values: Float64Array.from(items, ({ value }) => value), capacity };
  const tuning = { ...DEFAULT_TUNING, tightBounds, trimRows: false, simd: false };
  const settings = { best: 0, bound: Infinity, epsilon, memoryBytes: 1e8, tuning };
  const events: TraceEvent[] = [];
  const run = new Run(settings, (event) => {
    if (events.length === MAX_STEPS) throw new TooManySteps();
    events.push(event);
  });
  let complete = true;
  try {
    if (items.length > 0) finish(solvers[algorithm](instance, run));
  } catch (error) {
    if (!(error instanceof TooManySteps)) throw error;
    complete = false;
  }
  const exact = new Run(settings);
  finish(solvers['dp-weight'](instance, exact));
  const tooHeavy = lesson.items.filter(({ weight }) => weight > capacity);
  const chosen = Array.from(run.improvement ?? []).sort((a, b) => a - b);
  return {
    items,
    capacity,
    algorithm,
    epsilon,
    tooHeavy,
    events,
    complete,
    chosen,
    value: run.best,
    optimum: exact.best,
  };
}

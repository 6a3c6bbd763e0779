import { ALL_ALGORITHMS, type RacerReport, type Result } from '../../../problem/types.js';
import { hasSelection, type Wording } from '../../words/wording.js';
import type { Lane } from '../lane.js';
import { fullRaceStrings } from './strings.js';

/** Gives each racer its time from `again`, where it finished there sooner with the same value. */
export function withLeastTimes(first: Result, again: Result): Result {
  const racers = first.racers.map((racer) => {
    const twin = again.racers.find(({ algorithm }) => algorithm === racer.algorithm);
    const counts = twin?.state === 'finished' && twin.value === racer.value;
    return counts ? { ...racer, timeMs: Math.min(racer.timeMs, twin.timeMs) } : racer;
  });
  return { ...first, racers };
}

/** The lanes of a race in which each racer works alone, judged against the best that either race knows. */
export function rankedLanes(
  alone: Result,
  answer: Result,
  wording: Wording,
  ranOutOfTime: (racer: RacerReport) => boolean,
): Lane[] {
  const text = wording.localizer.translator(fullRaceStrings);
  const best = [answer, alone].filter(hasSelection).sort((a, b) => a.gap - b.gap)[0]?.value;
  const miss = ({ value }: RacerReport) => (value === undefined ? Infinity : Math.abs(value - best));
  const proves = ({ value, bound }: RacerReport) => value !== undefined && value === bound;
  const compare = (a: RacerReport, b: RacerReport) =>
    Number(proves(b)) - Number(proves(a)) || miss(a) - miss(b) || a.timeMs - b.timeMs;
  const rivals = alone.racers.filter(({ value }) => value !== undefined);
  const longest = Math.max(...alone.racers.map(({ timeMs }) => timeMs));

  function verdictOf(racer: RacerReport): string | undefined {
    if (racer.state === 'cancelled' && ranOutOfTime(racer)) return text('race.out-of-time');
    if (racer.state !== 'finished') return undefined;
    if (racer.value === undefined) return text('race.nothing');
    if (proves(racer)) return text('race.proved');
    if (miss(racer) === 0) return text('race.unproved');
    return best ? text('race.off', { share: wording.percent(miss(racer) / Math.abs(best)) }) : undefined;
  }

  const place = ({ algorithm }: RacerReport) => ALL_ALGORITHMS.indexOf(algorithm);
  return [...alone.racers]
    .sort((a, b) => place(a) - place(b))
    .map((racer) => {
      const { algorithm, state, timeMs, value, reason } = racer;
      const ahead = rivals.filter((other) => compare(other, racer) < 0).length;
      const rank = value !== undefined && state !== 'running' ? ahead + 1 : undefined;
      return {
        algorithm,
        state: rank === 1 && proves(racer) ? 'winner' : state,
        verdict: verdictOf(racer),
        rank,
        timeShare: longest && timeMs / longest,
        timeMs: state === 'sat-out' ? undefined : timeMs,
        value,
        reason: reason && wording.message(alone, reason),
      };
    });
}

import type { Steps } from '../../../problem/steps.js';
import type { Run } from '../../run.js';
import type { Counts } from '../program.js';

/** One way to set the variables of a block: variables and their changes in turn, and at least what that loses. */
export interface Option {
  readonly loss: number;
  readonly changes: readonly number[];
}

/** Options of which a solution takes exactly one, by rising loss. The first loses nothing. */
export interface Block {
  options: Option[];
  mergedInto?: Block;
}

/** A row as the blocks that touch it see it. */
export interface Junction {
  readonly members: readonly Block[];
  /** For each option of each member, how it changes the total. */
  readonly effects: readonly (readonly number[])[];
  /** How far the total may change, and what a unit short of the priced end loses. */
  readonly low: number;
  readonly high: number;
  readonly price: number;
}

/** Combinations that may be open on the way, for each that is wanted in the end. */
const DETOUR = 8;

/** The furthest that the members can change the total, down and up, with options that lose at most `gap`. */
export function reachOf({ members, effects }: Junction, gap: number): { falls: number[]; rises: number[] } {
  const furthest = (further: (a: number, b: number) => number): number[] =>
    effects.map((each, at) =>
      each.reduce((far, effect, option) =>
        members[at].options[option].loss <= gap ? further(far, effect) : far,
      ),
    );
  return { falls: furthest(Math.min), rises: furthest(Math.max) };
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/**
 * Every choice of options that meets the row and loses at most `gap`, its slack included, by rising loss.
 * Undefined if there are more than `most`.
 */
export function* combine(
  junction: Junction,
  gap: number,
  most: number,
  run: Run<Counts>,
): Steps<Option[] | undefined> {
  const { members, effects, low, high, price } = junction;
  const { falls, rises } = reachOf(junction, gap);
  let [fall, rise] = [sum(falls), sum(rises)];
  const slackLoss = (total: number): number => {
    if (total + fall > high || total + rise < low) return Infinity;
    return Math.max(0, price * (price > 0 ? high - (total + rise) : low - (total + fall)));
  };
  // Partial choices, as a tree: each is an earlier one and one more option.
  const [parents, picks, losses, totals] = [[-1], [members[0]?.options[0]], [0], [0]];
  let open = [0];
  for (const [at, { options }] of members.entries()) {
    fall -= falls[at];
    rise -= rises[at];
    const next: number[] = [];
    for (const before of open) {
      for (let index = 0; index < options.length; index++) {
        const loss = losses[before] + options[index].loss;
        if (loss > gap) break;
        const total = totals[before] + effects[at][index];
        if (loss + slackLoss(total) > gap) continue;
        if (options[index].changes.length === 0) next.push(before);
        else {
          next.push(parents.push(before) - 1);
          picks.push(options[index]);
          losses.push(loss);
          totals.push(total);
        }
      }
      if (next.length > DETOUR * most) return undefined;
    }
    if (run.spend(open.length + next.length)) yield;
    open = next;
  }
  if (open.length > most) return undefined;
  run.work += 10 * open.length;
  return open
    .map((last) => {
      const changes: number[] = [];
      for (let at = last; at > 0; at = parents[at])
        for (const entry of picks[at].changes) changes.push(entry);
      return { loss: losses[last] + slackLoss(totals[last]), changes };
    })
    .filter(({ loss }) => loss <= gap)
    .sort((a, b) => a.loss - b.loss);
}

/** At least what every choice of options loses, found by looking a little further each time. */
export function* leastLoss(junction: Junction, gap: number, most: number, run: Run<Counts>): Steps<number> {
  let least = 0;
  for (let share = 1 / 64; share <= 1; share *= 2) {
    const options = yield* combine(junction, share * gap, most, run);
    if (options?.length !== 0) return options?.[0].loss ?? least;
    least = share * gap;
  }
  return least;
}

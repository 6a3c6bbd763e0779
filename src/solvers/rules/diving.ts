import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { searchPart } from './branch-and-bound.js';
import type { Domain } from './domain.js';
import { narrowed, offer, wholeOf } from './part.js';
import type { Counts, Program } from './program.js';
import { roundOff } from './reduce/round-off.js';
import { Relaxation } from './relaxation.js';

const FIRST_SIZE = 24;
const WORK_PER_NEIGHBOURHOOD = 100_000;
/** A row this short ties its variables so closely that they are freed together. */
const SHORT_ROW = 12;
/** It ends after this many tries in a row that found nothing. */
const PATIENCE = 2000;

/** Rounds one fractional variable after another, each with a chance that follows its fraction. */
function* dive(relaxation: Relaxation, random: () => number): Steps {
  const { domain, simplex, part, run } = relaxation;
  const { lower, upper, mark: start } = domain;
  const { counts } = simplex.point;
  for (let holds = true; holds;) {
    const fractional = simplex.basis.basics
      .subarray(0, simplex.basis.size)
      .filter(
        (each) =>
          counts[each] > lower[each] &&
          counts[each] < upper[each] &&
          Math.abs(counts[each] - Math.round(counts[each])) > 1e-6,
      );
    if (fractional.length === 0) {
      offer(part, counts.map(Math.round), run);
      break;
    }
    const variable = fractional[Math.floor(random() * fractional.length)];
    const split = Math.floor(counts[variable]);
    const first = random() < counts[variable] - split;
    holds = false;
    for (const up of [first, !first]) {
      const { mark } = domain;
      domain.restrict(variable, up ? split + 1 : lower[variable], up ? upper[variable] : split);
      if ((holds = yield* relaxation.solve())) break;
      relaxation.undo(mark);
    }
  }
  relaxation.undo(start);
}

/** Variables to set free: those where a solution loses most or a change costs least, and their close ties. */
function pickFree(
  { domain, simplex }: Relaxation,
  centre: Counts,
  size: number,
  random: () => number,
): Set<number> {
  const open = domain.open.slice(0, domain.openCount);
  const keys = new Float64Array(centre.length).fill(Infinity);
  for (const variable of open) {
    const differs = Math.abs(centre[variable] - simplex.point.counts[variable]) > 1e-6;
    keys[variable] =
      differs && random() < 0.7
        ? -random()
        : (Math.abs(simplex.safe.reduced[variable]) + 1e-3) * random() ** 2 + random();
  }
  const free = new Set<number>();
  const reach = Math.ceil(size * random() ** 2);
  const highest = keys.slice().sort()[Math.min(Math.ceil(size), keys.length - 1)];
  for (const variable of open.filter((each) => keys[each] <= highest).sort((a, b) => keys[a] - keys[b])) {
    if (free.size >= size) break;
    for (const tied of tiedTo(domain, variable, Math.min(reach, size - free.size))) free.add(tied);
  }
  return free;
}

function tiedTo({ columns, program }: Domain, first: number, most: number): Set<number> {
  const { starts, variables } = program;
  const tied = new Set([first]);
  for (const variable of tied) {
    for (let at = columns.starts[variable]; at < columns.starts[variable + 1] && tied.size < most; at++) {
      const row = columns.rows[at];
      if (starts[row + 1] - starts[row] > SHORT_ROW) continue;
      for (let entry = starts[row]; entry < starts[row + 1]; entry++) tied.add(variables[entry]);
    }
  }
  return tied;
}

/**
 * Dives for a solution, and then searches one neighbourhood of the race's best after another: a few variables
 * are set free, and branch and bound settles them.
 */
export function* diving(program: Program, run: Run<Counts>): Steps {
  const root = new Relaxation(wholeOf(program), run);
  const { domain } = root;
  const { lower, upper } = domain;
  const random = seededRandom(program.values.length);
  let size = FIRST_SIZE;
  for (
    let failures = 0;
    failures < Math.max(3, Math.min(PATIENCE, lower.length ** 2) * run.tuning.patience);
    failures++
  ) {
    const { best } = run;
    if (!(yield* root.solve()) || !root.fix()) return run.prove(-Infinity);
    run.prove(root.bound);
    const rounded = run.leading ? undefined : yield* roundOff(root);
    if (rounded) offer(root.part, rounded, run);
    const centre = run.leading ?? program.start ?? rounded;
    if (!centre || failures % 8 === 7) yield* dive(root, random);
    else {
      const free = pickFree(root, centre, size, random);
      const { mark } = domain;
      for (const variable of domain.open.slice(0, domain.openCount)) {
        const count = Math.max(lower[variable], Math.min(upper[variable], centre[variable]));
        if (!free.has(variable)) domain.restrict(variable, count, count);
      }
      const part = domain.propagate() && narrowed(root.part, domain);
      root.undo(mark);
      if (run.spend(4 * lower.length)) yield;
      const left = part && (yield* searchPart(part, run, run.work + WORK_PER_NEIGHBOURHOOD));
      if (left) left.release();
      size = Math.min(lower.length, Math.max(8, size * (left ? 0.9 : 1.1)));
    }
    if (run.best > best) failures = 0;
  }
}

import { sumAll } from '../../../problem/instance.js';
import type { Steps } from '../../../problem/steps.js';
import { ProgramBuilder } from '../builder.js';
import { narrowed, type Part } from '../part.js';
import { Relaxation } from '../relaxation.js';

/** Two parts that hold all solutions between them. */
export interface Split {
  /** Of each side: its bound, or -Infinity, and a way to make it. */
  readonly sides: readonly { readonly bound: number; part(): Part }[];
}

const MOST_TRIED = 16;
/** The work of a search grows with about this power of its gap. */
const STEEPNESS = 6;

/** The work of both sides, as a share of that for the whole. */
export function costOf({ sides }: Split, bound: number, best: number): number {
  const open = sides.filter((side) => side.bound > best);
  const cost = open.reduce((sum, side) => sum + ((side.bound - best) / (bound - best)) ** STEEPNESS, 0);
  // With one side closed, the other is smaller even if its bound stays.
  return open.length < 2 ? cost / 2 : cost;
}

function withCount(part: Part, min: number, max: number): Part {
  const { program } = part;
  const builder = new ProgramBuilder(
    program.values,
    program.max,
    program.variables.length + program.max.length,
  );
  builder.copyRows(program);
  for (let variable = 0; variable < program.max.length; variable++) builder.add(variable, 1);
  builder.close(min, max);
  return { ...part, program: builder.build() };
}

const isFractional = (copies: number): boolean => Math.abs(copies - Math.round(copies)) > 1e-4;

/**
 * The splits of a solved relaxation: by each fractional variable, and by the number of copies, which lowers the
 * bound far on both sides where value follows weight.
 */
export function* splitsOf({ part, domain, simplex, run }: Relaxation): Steps<Split[]> {
  const open = narrowed(part, domain);
  const splits: Split[] = [];
  const copies = sumAll(simplex.point.counts) - sumAll(domain.lower);
  if (isFractional(copies) && sumAll(domain.upper) < 2 ** 50) {
    const sides = [];
    for (const side of [
      withCount(open, 0, Math.floor(copies)),
      withCount(open, Math.floor(copies) + 1, Infinity),
    ]) {
      const trial = new Relaxation(side, run);
      sides.push({ bound: (yield* trial.solve()) ? trial.bound : -Infinity, part: () => side });
      trial.release();
    }
    splits.push({ sides });
  }

  const trial = new Relaxation(open, run);
  const { lower, upper } = trial.domain;
  const { basis, point } = trial.simplex;
  const basics = (yield* trial.solve()) ? basis.basics.slice(0, basis.size) : [];
  const counts = point.counts.slice();
  const { mark } = trial.domain;
  for (const variable of basics.filter((each) => isFractional(counts[each])).slice(0, MOST_TRIED)) {
    const split = Math.floor(counts[variable]);
    if (!(split >= lower[variable] && split < upper[variable])) continue;
    const sides = [];
    for (const [from, to] of [
      [lower[variable], split],
      [split + 1, upper[variable]],
    ]) {
      const enter = (): void => trial.domain.restrict(variable, from, to);
      enter();
      const bound = (yield* trial.solve()) ? trial.bound : -Infinity;
      trial.undo(mark);
      const sidePart = (): Part => {
        enter();
        const side = narrowed(open, trial.domain);
        trial.undo(mark);
        return side;
      };
      sides.push({ bound, part: sidePart });
    }
    splits.push({ sides });
  }
  trial.release();
  return splits;
}

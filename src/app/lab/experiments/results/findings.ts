import { compact, duration, listed, percent, roughly } from '../../words.js';
import {
  errorOf,
  isSolved,
  type Line,
  summaryOf,
  type Metric,
  METRICS,
  type Sample,
  whyUnsolved,
} from './lines.js';
import { REFINEMENT_NAMES, shortNumber } from '../runs/plan.js';

/** Words what the lines of one family show. It says nothing where the runs are too few. */
export type Finder = (lines: readonly Line[]) => string[];

const workOf = (sample: Sample): number => summaryOf(sample, METRICS.work) ?? 0;
const timeOf = (sample: Sample): string => duration(summaryOf(sample, METRICS.time) ?? 0);
const solvedOf = (line?: Line): Sample[] => line?.samples.filter(isSolved) ?? [];
const finishedOf = (line?: Line) =>
  (line?.samples ?? []).flatMap(({ trials }) => trials).filter(({ outcome }) => outcome === 'finished');
const lineOf = (lines: readonly Line[], name: string) =>
  lines.find(({ contender }) => contender.algorithm === name);

/** The least-squares slope on log axes, over the last four points that were solved. */
export function exponentOf(line: Line, metric: Metric): number | undefined {
  const logs = solvedOf(line)
    .map((sample) => [Math.log(sample.point), Math.log(summaryOf(sample, metric) ?? 0)])
    .filter(([, y]) => Number.isFinite(y))
    .slice(-4);
  if (logs.length < 2) return undefined;
  const sum = (term: (pair: number[]) => number) => logs.reduce((total, pair) => total + term(pair), 0);
  const middle = sum(([x]) => x) / logs.length;
  return sum(([x, y]) => (x - middle) * y) / sum(([x]) => (x - middle) ** 2);
}

function givingUp(lines: readonly Line[], setting: string): string[] {
  const losses = lines.flatMap(({ contender, samples }) => {
    const lost = samples.find((sample) => !isSolved(sample));
    return lost ? `${contender.label} at ${setting} ${shortNumber(lost.point)} (${whyUnsolved(lost)})` : [];
  });
  return losses.length > 0 ? [`Gave up: ${listed(losses)}.`] : [];
}

export const growth: Finder = (lines) => {
  const rates = lines.flatMap((line) => {
    const exponent = exponentOf(line, METRICS.time);
    return exponent === undefined ? [] : `${line.contender.label} ×${roughly(2 ** exponent)}`;
  });
  const tree = solvedOf(lineOf(lines, 'branch-and-bound')).at(-1);
  return [
    ...(tree
      ? [`Branch and bound solved ${shortNumber(tree.point)} items in ${compact(workOf(tree))} nodes.`]
      : []),
    ...(rates.length > 0
      ? [`Time for twice the items, over the largest sizes solved: ${rates.join(', ')}.`]
      : []),
    ...givingUp(lines, 'size'),
  ];
};

export const tableCost: Finder = (lines) => {
  const [one, other] = lines.map(solvedOf);
  const shared = Math.min(one.length, other.length) - 1;
  const cellsOf = ({ contender, samples }: Line) =>
    `${contender.label} filled ${compact(workOf(samples[shared]))} cells`;
  return [
    ...(shared >= 0 ? [`At range ${shortNumber(one[shared].point)}, ${listed(lines.map(cellsOf))}.`] : []),
    ...lines.flatMap((line) => {
      const exponent = exponentOf(line, METRICS.work);
      if (exponent === undefined) return [];
      return `Ten times the range cost ${line.contender.label} ${roughly(10 ** exponent)} times the cells.`;
    }),
    ...givingUp(lines, 'range'),
  ];
};

function errorsOf(line?: Line): { error: number; epsilon: number }[] {
  return finishedOf(line).flatMap((trial) => {
    const error = errorOf(trial);
    return error === undefined ? [] : { error, epsilon: trial.epsilon };
  });
}

export const approximation: Finder = (lines) => {
  const fptas = lineOf(lines, 'fptas');
  const [errors, greedy] = [errorsOf(fptas), errorsOf(lineOf(lines, 'greedy'))];
  const solved = solvedOf(fptas);
  if (!fptas || errors.length === 0 || greedy.length === 0 || solved.length === 0) return [];
  const used = Math.max(...errors.map(({ error, epsilon }) => error / epsilon));
  const hits = errors.filter(({ error }) => error === 0).length;
  const costOf = (sample: Sample) =>
    `${workOf(sample) ? `${compact(workOf(sample))} cells` : 'no table'} (${timeOf(sample)}) at epsilon ${sample.point}`;
  return [
    `The FPTAS used at most ${percent(used)} of the error it is allowed, and hit the optimum in ${hits} of ${errors.length} runs.`,
    `It needed ${listed([...new Set([solved[0], solved[solved.length - 1]])].map(costOf))}.`,
    `Greedy, which may lose up to half, lost at most ${percent(Math.max(...greedy.map(({ error }) => error)))}.`,
    ...givingUp([fptas], 'epsilon'),
  ];
};

/** `share` is the work that is left. */
function effectOf(share: number): string {
  if (share === 1) return 'saved nothing';
  if (share === 0) return 'left no search to do';
  if (share <= 0.5) return `cut the work ${roughly(1 / share)}-fold`;
  return share < 1 ? `saved ${percent(1 - share)} of the work` : `added ${percent(share - 1)} to the work`;
}

/** Compares each run with the plain one on the same instance. */
export const refinement: Finder = (lines) =>
  lines.flatMap((line) => {
    const { added, algorithm } = line.contender;
    const base = lineOf(lines, algorithm);
    const refined = finishedOf(line);
    const shares = finishedOf(base).flatMap(({ size, seed, work }) => {
      const twin = refined.find((trial) => trial.size === size && trial.seed === seed);
      return twin && work > 0 ? twin.work / work : [];
    });
    if (!added || !base || shares.length === 0) return [];
    shares.sort((a, b) => a - b);
    const [typical, best] = [shares[shares.length >> 1], shares[0]].map(effectOf);
    const atBest = best === typical ? '' : `, and at best ${best.replace(/ of the work/, '')}`;
    return `${base.contender.label}: ${REFINEMENT_NAMES[added].toLowerCase()} typically ${typical}${atBest}.`;
  });

export const struggle: Finder = (lines) => {
  const solved = solvedOf(lineOf(lines, 'core'));
  const [hardest] = [...solved].sort((a, b) => workOf(b) - workOf(a));
  const costOf = (sample: Sample) =>
    `Core solved ranges up to ${shortNumber(solved[solved.length - 1].point)}, and needed the most states at ${shortNumber(sample.point)}: ${compact(workOf(sample))}, in ${timeOf(sample)}.`;
  return [...(hardest ? [costOf(hardest)] : []), ...givingUp(lines, 'range')];
};

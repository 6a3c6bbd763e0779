import type { Steps } from '../../../problem/steps.js';
import { ProgramBuilder } from '../builder.js';
import type { Program } from '../program.js';

/** Neighbours looked at for each exclusion, on average, before the attempt is given up. */
const EFFORT_PER_PAIR = 200;

function isExclusion({ starts, variables, amounts, max, low, high }: Program, row: number): boolean {
  const at = starts[row];
  if (starts[row + 1] - at !== 2 || low[row] !== 0 || high[row] !== 1) return false;
  return (
    amounts[at] === 1 && amounts[at + 1] === 1 && max[variables[at]] === 1 && max[variables[at + 1]] === 1
  );
}

/**
 * Replaces exclusions by sets of variables that all exclude each other. The solutions are the same, but the
 * relaxation can no longer take half of each.
 */
export function* withCliques(program: Program): Steps<Program> {
  const { values, max, starts, variables, low } = program;
  const pairs: number[] = [];
  for (let row = 0; row < low.length; row++) if (isExclusion(program, row)) pairs.push(row);
  if (pairs.length < 2) return program;

  // Each variable's neighbours, and whether a clique holds that pair yet.
  const firstOf = new Int32Array(values.length + 2);
  for (const row of pairs) for (let end = 0; end < 2; end++) firstOf[variables[starts[row] + end] + 2]++;
  for (let variable = 0; variable < values.length; variable++) firstOf[variable + 2] += firstOf[variable + 1];
  const neighbours = new Int32Array(2 * pairs.length);
  const isCovered = new Uint8Array(2 * pairs.length);
  for (const row of pairs) {
    for (let end = 0; end < 2; end++)
      neighbours[firstOf[variables[starts[row] + end] + 1]++] = variables[starts[row] + 1 - end];
  }

  const cliques: number[][] = [];
  const marks = new Int32Array(values.length);
  let mark = 0;
  let effort = 0;
  let entries = 0;
  const markNeighbours = (variable: number): void => {
    mark++;
    for (let at = firstOf[variable]; at < firstOf[variable + 1]; at++) marks[neighbours[at]] = mark;
    effort += firstOf[variable + 1] - firstOf[variable];
  };
  for (let variable = 0, yieldAt = 50_000; variable < values.length; variable++) {
    for (let at = firstOf[variable]; at < firstOf[variable + 1]; at++) {
      if (isCovered[at]) continue;
      const clique = [variable, neighbours[at]];
      markNeighbours(neighbours[at]);
      let candidates: number[] = [];
      for (let other = firstOf[variable]; other < firstOf[variable + 1]; other++) {
        if (marks[neighbours[other]] === mark) candidates.push(neighbours[other]);
      }
      while (candidates.length > 0) {
        const next = candidates.reduce((best, each) => (values[each] > values[best] ? each : best));
        clique.push(next);
        markNeighbours(next);
        candidates = candidates.filter((each) => marks[each] === mark);
      }
      mark++;
      for (const member of clique) marks[member] = mark;
      for (const member of clique) {
        for (let other = firstOf[member]; other < firstOf[member + 1]; other++)
          if (marks[neighbours[other]] === mark) isCovered[other] = 1;
        effort += 10 + firstOf[member + 1] - firstOf[member];
      }
      cliques.push(clique);
      entries += clique.length;
      if (effort > 1e6 + EFFORT_PER_PAIR * pairs.length) return program;
      if (effort < yieldAt) continue;
      yieldAt = effort + 50_000;
      yield;
    }
  }
  const builder = new ProgramBuilder(values, max, variables.length + entries);
  builder.copyRows(program, (row) => !isExclusion(program, row));
  for (const clique of cliques) {
    for (const member of clique) builder.add(member, 1);
    builder.close(0, 1);
  }
  return builder.build();
}

export { type Reading, type ReadOptions, readProblems } from './formats/read-problems.js';
export { writeProblem } from './formats/write-problem.js';
export { KnapsackError, type Notice } from './problem/errors.js';
export { type Family, generate, type GenerateOptions } from './problem/generate.js';
export type {
  Algorithm,
  Alternatives,
  Amount,
  Bag,
  CurvePoint,
  Draft,
  ExplainOptions,
  Item,
  Limit,
  Places,
  Problem,
  Race,
  RacerReport,
  Result,
  Selection,
  SolveOptions,
  WhatIf,
} from './problem/types.js';
export { alternatives, capacityCurve, pickByRatio, whatIf } from './api/explain.js';
export { solve, startRace } from './api/solve.js';

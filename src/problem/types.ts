import type { Notice } from './errors.js';

/** A number stands for its shortest decimal spelling: 0.1 is one tenth. */
export type Amount = number | string;

export interface Item {
  name?: string;
  weight: Amount;
  /** Default: the weight. */
  value?: Amount;
  /** Copies that must be taken. Default 0. */
  min?: number;
  /** Copies available. Default 1, or `min` if that is larger. */
  max?: number | 'unlimited';
  group?: string;
  /** The row's other cells, by heading. Only those that a rule names are read. */
  fields?: Readonly<Record<string, Amount>>;
  /** Names of items. Taking any copy of this needs at least one copy of each. */
  needs?: readonly string[];
  /** Names of items that cannot be taken together with this. It holds both ways. */
  excludes?: readonly string[];
  /** With bags. Each material is a problem of its own. */
  material?: string;
}

export interface Limit {
  name?: string;
  /** What is added up: 'weight', 'value' or a field. Default: the copies taken. */
  total?: string;
  /** Counts only items whose fields have these texts. If none has, the total is 0, with a warning. */
  where?: Readonly<Record<string, string | readonly string[]>>;
  /** Holds separately for each text that the counted items have in this field. */
  per?: string;
  min?: Amount;
  max?: Amount;
}

/** Every copy taken fills one place, and every place is filled. */
export interface Places {
  name?: string;
  /** Lists the places that an item can fill, with '/' between them. */
  field: string;
  places: Readonly<Record<string, number>>;
}

export type Rule = Limit | Places;

export interface Bag {
  name?: string;
  capacity: Amount;
  /** Default 1. */
  count?: number | 'unlimited';
  /** Of each one used, for fit-all. Default 1, and 0 is allowed. */
  cost?: Amount;
  /** Default: it serves every material, each with its full count. */
  material?: string;
}

/** The goals with one capacity. */
export const GOALS = ['pack', 'cover', 'match'] as const;
export const ALL_GOALS = [...GOALS, 'fit-all'] as const;
export type Goal = (typeof ALL_GOALS)[number];

export const GROUP_RULES = ['at-most-one', 'exactly-one', 'at-least-one'] as const;
export type GroupRule = (typeof GROUP_RULES)[number];

export interface Problem {
  name?: string;
  items: readonly Item[];
  capacity: Amount;
  /**
   * pack (default): most value, weight <= capacity. cover: least value, weight >= capacity.
   * match: most value, weight = capacity. fit-all: place all `max` copies in bags, at the least cost.
   */
  goal?: Goal;
  /** Copies taken from each group. Default at-most-one. Items without a group are free. */
  groupRule?: GroupRule;
  rules?: readonly Rule[];
  /** For a match: how far the total may be from the target. The closest wins, then the most value. */
  tolerance?: Amount;
  /** They take the place of `capacity`. */
  bags?: readonly Bag[];
  /** Lost between two neighbours in a bag, and not after the last. */
  kerf?: Amount;
  /** Lost once in each bag. */
  trim?: Amount;
}

/** A problem whose capacity is missing: still to be given, or not needed beside `bags`. */
export interface Draft extends Omit<Problem, 'capacity'> {
  capacity?: Amount;
}

/** What can be solved: a problem, or one that has bags in place of a capacity. */
export type AnyProblem = Problem | (Draft & { bags: readonly Bag[] });

/** The racers of a plain list. */
export const ALGORITHMS = [
  'greedy',
  'branch-and-bound',
  'dp-weight',
  'dp-value',
  'fptas',
  'core',
  'meet-in-the-middle',
] as const;
/** With those that take only rules or bags. */
export const ALL_ALGORITHMS = [
  ...ALGORITHMS,
  'diving',
  'swap-search',
  'exact-fill',
  'merged-bag',
  'branch-and-price',
] as const;
export type Algorithm = (typeof ALL_ALGORITHMS)[number];

export interface SolveOptions {
  /** Default: all of them. */
  algorithms?: readonly Algorithm[];
  /** For `fptas`. Default 0.01. */
  epsilon?: number;
  /**
   * first: stop when any racer finishes. all: let every racer finish by itself, on the whole list and without
   * the others' bounds. Default optimal.
   */
  stopAt?: 'optimal' | 'first' | 'all';
  timeLimitMs?: number;
  /** For all racers together. Default 1 GB, and less on small devices. */
  memoryLimitBytes?: number;
  /** Aborting resolves with the best so far; it does not reject. */
  signal?: AbortSignal;
  /** Called with the first answer, when a racer finishes, about ten times a second, and at the end. */
  onProgress?: (best: Result) => void;
}

export interface Selection {
  /** Copies taken of each item, in the order given. */
  counts: number[];
  value: number;
  weight: number;
}

/**
 * stopped: the race ended first. gave-up: over its memory budget. sat-out: cannot take this shape of
 * problem. failed: it threw, or its worker died.
 */
export type RacerState = 'running' | 'finished' | 'stopped' | 'cancelled' | 'gave-up' | 'sat-out' | 'failed';

export interface RacerReport {
  algorithm: Algorithm;
  state: RacerState;
  /** Time spent computing, without the waits for a core. */
  timeMs: number;
  /** The best value that this racer found or proved itself. */
  value?: number;
  bound?: number;
  /** From 0 to 1, where the algorithm can tell. */
  progress?: number;
  /** Nodes, states or cells visited. */
  work: number;
  peakBytes: number;
  /** Why it gave up, sat out or failed. */
  reason?: string;
}

/** `repeat` bags that are loaded alike. `bag` and `item` are indexes. */
export interface Load {
  bag: number;
  repeat: number;
  items: { item: number; count: number }[];
  /** Of the items in one bag, without kerf and trim. */
  weight: number;
}

/** How far a selection uses one limit. `rule` is an index; a limit with `per` has an entry for each text. */
export interface LimitUse {
  rule: number;
  per?: string;
  total: number;
  min?: number;
  max?: number;
  /** The total is so near its min or max that no one further copy, or one fewer, would keep to it. */
  binds: boolean;
}

/** One copy of an item in one place. `rule` and `item` are indexes. */
export interface FilledPlace {
  rule: number;
  place: string;
  item: number;
}

/** What rules and bags add to a selection. */
export interface Layout {
  limits?: LimitUse[];
  places?: FilledPlace[];
  loads?: Load[];
}

export interface Result extends Selection, Layout {
  /** unknown: stopped before any selection was found. Without a selection, every count is 0. */
  status: 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'unknown';
  /** No solution is better than this. */
  bound: number;
  /** Relative distance from value to bound; 0 when optimal. */
  gap: number;
  winner?: Algorithm;
  elapsedMs: number;
  racers: RacerReport[];
  warnings: string[];
  /** Why the problem is infeasible or unbounded. It is also the first of the warnings. */
  reason?: string;
  /** For a match: whether no other selection adds up to the target. Absent if that was not settled. */
  unique?: boolean;
  /** For a match that does not exist: the closest totals on either side, where there are any. */
  nearest?: { below?: Selection; above?: Selection };
  /** The code and parameters of each warning and reason, for translation. Look one up by its `text`. */
  notices: Notice[];
}

/** A running `solve`, whose racers can be cancelled one by one. */
export interface Race {
  readonly result: Promise<Result>;
  /** Cancels one racer, or the whole race. */
  cancel(algorithm?: Algorithm): void;
}

/** Aborting or running out of time resolves with what is known so far. */
export interface ExplainOptions<Partial> {
  signal?: AbortSignal;
  timeLimitMs?: number;
  onProgress?: (soFar: Partial) => void;
}

export interface Alternatives {
  /** Distinct selections, best first. */
  selections: Selection[];
  /** False if the search stopped early. If true and there are fewer than asked for, no more exist. */
  complete: boolean;
}

/** The best selection under a changed condition. */
export interface WhatIf extends Selection {
  status: Result['status'];
}

export interface CurvePoint {
  capacity: number;
  status: Result['status'];
  value: number;
}

export interface Profile {
  /** Its claim on the cores when racers outnumber them. */
  readonly share: number;
  /** Its claim on the race's memory. */
  readonly memory: number;
  /** Whether it takes groups and exact totals. */
  readonly choice: boolean;
}

/** How the race treats each algorithm. Kept apart from the registry, so the page need not load the solvers. */
export const FIELD: Readonly<Record<string, Profile>> = {
  // Greedy's answer comes with the reduction, before the others start.
  greedy: { share: 0, memory: 0, choice: true },
  core: { share: 1, memory: 25, choice: true },
  'meet-in-the-middle': { share: 1, memory: 55, choice: false },
  'branch-and-bound': { share: 0.02, memory: 3, choice: true },
  'dp-weight': { share: 0.02, memory: 7, choice: false },
  'dp-value': { share: 0.02, memory: 5, choice: false },
  fptas: { share: 0.04, memory: 5, choice: false },
};

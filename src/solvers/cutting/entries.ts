/** How the race treats each racer, leaders first. Kept apart from them, so the page need not load them. */
export const CUTTING_ENTRIES = {
  'branch-and-price': { share: 1, memory: 55 },
  'swap-search': { share: 1, memory: 3, listens: true },
  'branch-and-bound': { share: 0.4, memory: 5 },
  diving: { share: 0.3, memory: 35 },
  'exact-fill': { share: 0.1, memory: 2 },
} as const;

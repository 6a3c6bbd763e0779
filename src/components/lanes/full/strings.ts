export const fullRaceStrings = {
  'race.alone':
    'Each method works alone on the whole list, with no help from the others. The answer stays as it is.',
  'race.alone.done':
    'Each method worked alone on the whole list. Proofs rank first, then the best value, then the least time.',
  'race.stop': 'Stop',
  'race.again': 'Run again',
  'race.proved': 'Proved',
  'race.unproved': 'Best, no proof',
  'race.off': '{share} off',
  'race.nothing': 'Found none',
  'race.out-of-time': 'Out of time',
} as const;

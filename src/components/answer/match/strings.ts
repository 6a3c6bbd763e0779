export const matchStrings = {
  'answer.unique': 'No other selection adds up to this total.',
  'answer.not-unique': 'Other selections add up to this total too. See them under Explain before you act.',
  'answer.unique-unknown': 'It is not known whether other selections add up to this total too.',
  'answer.nearest.below': 'Nearest below: {total} ({difference} short)',
  'answer.nearest.above': 'Nearest above: {total} ({difference} over)',
} as const;

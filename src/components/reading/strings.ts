export const readingStrings = {
  'source.replaced': 'Your list was replaced.',
  'source.undo': 'Bring it back',
  'source.review': 'Review import',
  'source.dismiss': 'Dismiss',
} as const;

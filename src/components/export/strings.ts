export const buttonStrings = {
  'export.copy': 'Copy selection',
  'export.copy-plan': 'Copy plan',
  'export.menu': 'Export',
  'export.failed': 'The export failed ({cause}). Check the connection and try again.',
} as const;

import type { Translate } from '../words/localizer.js';

export const editorStrings = {
  'editor.label': 'Items',
  'editor.help':
    'Arrow keys move. Type or press F2 to edit; Tab then goes along the row, until Escape. Enter on a heading opens its options.',
  'editor.name': 'Item',
  'editor.weight': 'Weight',
  'editor.amount': 'Amount',
  'editor.value': 'Value',
  'editor.min': 'Must take',
  'editor.max': 'Copies',
  'editor.group': 'Group',
  'editor.needs': 'Needs',
  'editor.excludes': 'Excludes',
  'editor.material': 'Material',
  'editor.column': 'Column {letter}',
  'editor.row': 'Row',
  'editor.cell': '{column}, row {row}',
  'editor.newRow': 'Add an item',
  'editor.taken': '{count} chosen',
  'editor.taken.one': 'chosen',
  'editor.must': 'must',
  'editor.never': 'never',
  'editor.unlimited': 'unlimited',
  'editor.rows': 'Rows',
  'editor.columns': 'Columns',
  'editor.addRow': 'Add row',
  'editor.undo': 'Undo',
  'editor.redo': 'Redo',
  'editor.filter': 'Filter {count} rows',
  'editor.shown': '{shown} of {total} rows',
  'editor.loadFailed': 'This part could not be loaded. Check the connection and reload the page.',
} as const;

export type EditorText = Translate<keyof typeof editorStrings>;

import type { Translate } from '../../words/localizer.js';
import type { GridController } from '../state/grid-controller.js';

export const editorToolStrings = {
  'editor.selectedRows': '{count} selected rows',
  'editor.selectedRow': 'Row {row}',
  'editor.mustTake': 'Must take',
  'editor.neverTake': 'Never take',
  'editor.unlimitedCopies': 'Unlimited copies',
  'editor.noRule': 'Clear must, never and copies',
  'editor.insertAbove': 'Insert a row above',
  'editor.insertBelow': 'Insert a row below',
  'editor.deleteRows': 'Delete {count} rows',
  'editor.deleteRows.one': 'Delete row',
  'editor.cut': 'Cut',
  'editor.copy': 'Copy',
  'editor.paste': 'Paste',
  'editor.chosenFirst': 'Show chosen rows first',
  'editor.ascending': 'Sort ascending',
  'editor.descending': 'Sort descending',
  'editor.unsorted': 'Back to the original order',
  'editor.addColumn': 'Add a column',
  'editor.about.needs': 'Names of rows that must be taken with it',
  'editor.about.excludes': 'Names of rows that cannot be taken with it',
  'editor.about.material': 'Each material is packed by itself',
  'editor.about.name': 'What each item is called',
  'editor.about.weight': 'What counts towards the limit',
  'editor.about.value': 'What each item is worth; else its weight',
  'editor.about.min': 'Type “must”, or a least number',
  'editor.about.max': 'A number, “unlimited” or “never”',
  'editor.about.group': 'Items in one group are alternatives',
  'editor.about.notes': 'Kept and exported, but not used to solve',
  'editor.notes': 'Notes',
  'editor.editColumn': 'Rename, sort or remove',
  'editor.columnName': 'Column name',
  'editor.unit': 'Unit',
  'editor.role': 'Used as',
  'editor.save': 'Save',
  'editor.removeColumn': 'Remove column',
  'editor.rowsDeleted': '{count} rows deleted',
  'editor.rowsDeleted.one': 'Row deleted',
  'editor.rowsCopied': '{count} rows copied',
  'editor.rowsCopied.one': 'Copied',
  'editor.rowsPasted': '{count} rows pasted',
  'editor.rowsPasted.one': 'Pasted',
  'editor.tooLong': 'A list holds at most {limit} rows, so nothing was added. Delete some rows first.',
  'editor.tooWide': 'Nothing was pasted, as it would make the table too wide. Open it as a file instead.',
  'editor.noClipboard': 'The browser keeps the clipboard from this menu. Use the keyboard shortcut instead.',
} as const;

export type ToolText = Translate<keyof typeof editorToolStrings>;

export const toolText = (grid: GridController): ToolText =>
  grid.cells.localizer.translator(editorToolStrings);

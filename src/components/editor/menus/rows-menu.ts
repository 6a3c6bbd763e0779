import { html } from 'lit';
import { columnFor } from '../../../sheet/sheet.js';
import { copyFromMenu, pasteFromMenu } from '../tools/clipboard.js';
import { item, orderItems, type MenuContext, type MenuView } from './menu-items.js';
import { applyRule, deleteRows, insertRow, type CopyRule } from '../tools/row-actions.js';
import { toolText } from '../tools/strings.js';

export function rowsMenu(menu: MenuContext): MenuView {
  const { grid } = menu;
  const { state } = grid;
  const text = toolText(grid);
  const rows = state.selectedSheetRows;
  const count = rows.length;
  const rule = (key: 'mustTake' | 'neverTake' | 'unlimitedCopies' | 'noRule', name: CopyRule) =>
    item(menu, text(`editor.${key}`), () => state.commit(applyRule(state.sheet, rows, name)));
  const ruled = applyRule(state.sheet, rows, 'none') !== state.sheet;
  const editable = !state.readonly;
  const chosen = editable && count > 0;
  const sections = [
    chosen && [
      rule('mustTake', 'must'),
      rule('neverTake', 'never'),
      rule('unlimitedCopies', 'unlimited'),
      ruled ? rule('noRule', 'none') : '',
    ],
    editable && [
      item(menu, text('editor.insertAbove'), () => insertRow(grid, 'above')),
      item(menu, text('editor.insertBelow'), () => insertRow(grid, 'below'), 'Ctrl+Enter'),
      chosen ? item(menu, text('editor.deleteRows', { count }), () => deleteRows(grid), 'Ctrl+Delete') : '',
    ],
    [
      chosen ? item(menu, text('editor.cut'), () => copyFromMenu(grid, true)) : '',
      count > 0 ? item(menu, text('editor.copy'), () => copyFromMenu(grid, false)) : '',
      editable ? item(menu, text('editor.paste'), () => pasteFromMenu(grid)) : '',
    ],
    orderItems(menu),
  ];
  const name = columnFor(state.sheet, 'name')?.cells[rows[0]];
  const one = [text('editor.selectedRow', { row: rows[0] + 1 }), name].filter(Boolean).join(' · ');
  return {
    title:
      count === 0
        ? grid.cells.text('editor.rows')
        : count === 1
          ? one
          : text('editor.selectedRows', { count }),
    body: html`${sections.map((items) => (items && items.some(Boolean) ? html`<section>${items}</section>` : ''))}`,
  };
}

import { html, type TemplateResult } from 'lit';
import { columnFor, isLinkRole, type Role, type Sheet } from '../../../sheet/sheet.js';
import { HEADER_ROW } from '../state/selection.js';
import { addColumn, changeColumn, removeColumn } from '../edits/column-edits.js';
import { item, orderItems, sortItem, type MenuContext, type MenuView } from './menu-items.js';
import { toolText } from '../tools/strings.js';

const ROLES: readonly Role[] = [
  'name',
  'weight',
  'value',
  'min',
  'max',
  'group',
  'needs',
  'excludes',
  'material',
];

/** Groups and links go only with one capacity, and materials only with bags. */
const rolesFor = (sheet: Sheet): Role[] =>
  ROLES.filter(
    (role) =>
      columnFor(sheet, role) || (sheet.bags ? role !== 'group' && !isLinkRole(role) : role !== 'material'),
  );

export function columnsMenu(menu: MenuContext): MenuView {
  const { grid } = menu;
  const { state, cells } = grid;
  const text = toolText(grid);
  const add = (role?: Role) => {
    state.commit(addColumn(state.sheet, role, role ? '' : text('editor.notes')));
    grid.moveTo({ row: Math.max(state.cursor.row, 0), column: state.lastColumn });
  };
  const missing = rolesFor(state.sheet).filter((role) => !columnFor(state.sheet, role));
  const existing = state.sheet.columns.map(
    (_, index) =>
      html`<button @click=${() => menu.openColumn(index)}>${cells.heading(state.sheet, index)}</button>`,
  );
  return {
    title: text('editor.addColumn'),
    body: html`<section class="described">
        ${missing.map((role) => item(menu, cells.text(`editor.${role}`), () => add(role), text(`editor.about.${role}`)))}
        ${item(menu, text('editor.notes'), () => add(), text('editor.about.notes'))}
      </section>
      <section>
        <p>${text('editor.editColumn')}</p>
        <div class="chips">${existing}</div>
      </section>`,
  };
}

function columnForm(menu: MenuContext, index: number): TemplateResult {
  const { grid } = menu;
  const { state, cells } = grid;
  const text = toolText(grid);
  const { header, unit, role } = state.sheet.columns[index];
  const usualName = cells.heading(state.sheet, index);
  const save = (event: SubmitEvent) => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const [name, newUnit, newRole] = ['header', 'unit', 'role'].map((key) => String(form.get(key)).trim());
    const change = { header: name, unit: newUnit || undefined, role: ROLES.find((each) => each === newRole) };
    menu.run(() => state.commit(changeColumn(state.sheet, index, change, cells)));
  };
  const remove = () => {
    const place = { row: HEADER_ROW, column: index };
    state.showAll();
    state.commit(removeColumn(state.sheet, index, cells), place);
    grid.moveTo(place);
  };
  // A list always keeps its weights: that column can only swap roles with another.
  const needed = role === 'weight';
  const roles = rolesFor(state.sheet).filter((each) => !needed || columnFor(state.sheet, each));
  return html`<form @submit=${save}>
      <label class="field"
        >${text('editor.columnName')}<input
          name="header"
          .value=${header}
          placeholder=${usualName}
          autocomplete="off"
      /></label>
      <label class="field"
        >${text('editor.unit')}<input
          name="unit"
          .value=${unit ?? ''}
          autocomplete="off"
          autocapitalize="off"
      /></label>
      <label class="field"
        >${text('editor.role')}<select name="role">
          ${roles.map((each) => html`<option value=${each} ?selected=${each === role}>${cells.text(`editor.${each}`)}</option>`)}
          ${needed ? '' : html`<option value="" ?selected=${!role}>${text('editor.notes')}</option>`}
        </select></label
      >
      <button class="primary">${text('editor.save')}</button>
    </form>
    ${needed || state.lastColumn === 0 ? '' : html`<section>${item(menu, text('editor.removeColumn'), remove)}</section>`}`;
}

export function columnMenu(menu: MenuContext): MenuView {
  const { state, cells } = menu.grid;
  const by = state.cursor.column;
  return {
    title: cells.heading(state.sheet, by),
    body: html`<section>
        ${sortItem(menu, 'ascending', { by, descending: false })}
        ${sortItem(menu, 'descending', { by, descending: true })} ${orderItems(menu)}
      </section>
      ${state.readonly ? '' : columnForm(menu, by)}`,
  };
}

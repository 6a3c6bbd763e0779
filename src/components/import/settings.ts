import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Role } from '../../sheet/sheet.js';
import { NONE } from '../../formats/table/choices.js';
import { columnLetter } from '../../formats/table/grid.js';
import type { View } from './view.js';

const ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-874',
  'macintosh',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
  'utf-8',
];
const ROLES_SHOWN = ['name', 'weight', 'value', 'max', 'min', 'group'] as const;

type Option<Value> = readonly [value: Value, text: string];

function select<Value>(
  id: string,
  label: string,
  options: readonly Option<Value>[],
  current: Value | undefined,
  pick: (value: Value) => void,
) {
  const onChange = (event: Event) => pick(options[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${onChange}>
      ${options.map(([value, text]) => html`<option .selected=${live(value === current)}>${text}</option>`)}
    </select>
  </div>`;
}

function roleSelect({ preview, controller, t }: View, role: Role) {
  const isOpen = preview.questions.some(({ assumed, notice }) => !assumed && notice.params.role === role);
  const none = t(
    role === 'weight' || isOpen
      ? 'import.choose'
      : role === 'value'
        ? 'import.same-as-weight'
        : 'import.no-column',
  );
  const options = preview.columns.map(({ index, header }): Option<number> => [
    index,
    header || t('import.column', { letter: columnLetter(index) }),
  ]);
  const chosen = controller.busy ? controller.request.choices.columns?.[role] : undefined;
  const current = chosen ?? preview.columns.find((column) => column.role === role)?.index ?? NONE;
  return select(role, t(`import.${role}`), [[NONE, none], ...options], current, (index) =>
    controller.choose({ columns: { [role]: index } }),
  );
}

function tableSettings(view: View) {
  const {
    preview: { table },
    controller,
    t,
  } = view;
  if (!table) return nothing;
  const { choices } = controller.request;
  const headers = table.possibleHeaders.map(({ row, text }): Option<number> => [
    row,
    t('import.header-option', { row: row + 1, text }),
  ]);
  const format = (role: 'weight' | 'value') =>
    table.marks[role] &&
    select(
      `${role}-format`,
      t(`import.${role}-format`),
      [
        ['.', '1,234.5'],
        [',', '1.234,5'],
      ],
      choices.marks?.[role] ?? table.marks[role],
      (mark) => controller.choose({ marks: { [role]: mark } }),
    );
  const toggleTotals = (event: Event) =>
    controller.choose({ totals: (event.target as HTMLInputElement).checked ? 'drop' : 'keep' });
  return html`
    ${ROLES_SHOWN.map((role) => roleSelect(view, role))}
    ${select('header', t('import.header'), [[NONE, t('import.no-header')], ...headers], choices.headerRow ?? table.headerRow, (headerRow) => controller.choose({ headerRow }))}
    ${format('weight')} ${format('value')}
    ${table.hasTotals ? html`<label class="check"><input type="checkbox" .checked=${choices.totals !== 'keep'} @change=${toggleTotals} />${t('import.drop-totals')}</label>` : nothing}
  `;
}

/** Which list, which columns and which number format. */
export function renderSettings(view: View) {
  const {
    preview: { parts, part, legacyEncoding },
    controller,
    t,
  } = view;
  const { request } = controller;
  const encodings = ENCODINGS.map((name): Option<string> => [name, name]);
  return html`<div class="settings">
    ${parts.length > 1 ? html`<div class="whole-row">${select('part', t('import.part'), [...parts.entries()], request.part ?? part, (picked) => controller.change({ part: picked, choices: {} }))}</div>` : nothing}
    ${tableSettings(view)}
    ${legacyEncoding && select('encoding', t('import.encoding'), encodings, request.encoding ?? legacyEncoding, (encoding) => controller.change({ encoding }))}
  </div>`;
}

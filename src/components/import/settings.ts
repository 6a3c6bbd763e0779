import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { kindOfUnit } from '../../sheet/amounts/units.js';
import type { Role } from '../../sheet/sheet.js';
import { NONE } from '../../formats/table/choices.js';
import { columnLetter } from '../../sheet/column-letter.js';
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
  'iso-8859-2',
  'koi8-r',
  'ibm866',
  'macintosh',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
  'utf-8',
];
const ROLES_SHOWN = ['name', 'weight', 'value', 'max', 'min', 'group'] as const;
/** Most lists have none of these, so they show only where the table has a column for them. */
const RARE_ROLES = ['needs', 'excludes', 'material'] as const;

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

/** The choices that only some amounts leave: their unit, the step between sizes, and what 3:45 means. */
function unitSettings({ preview: { table, columns, notices, questions }, controller, localizer, t }: View) {
  const { choices } = controller.request;
  const columnOf = (role: Role) => columns.find((column) => column.role === role);
  const { unit = '', style } = columnOf('weight') ?? {};
  const units = (['weight', 'value'] as const).map((role) => {
    const others = table?.units[role]?.map((each): Option<string> => [each, each]);
    return (
      others &&
      select(`${role}-unit`, t(`import.${role}-unit`), others, columnOf(role)?.unit, (picked) =>
        controller.choose({ units: { [role]: picked } }),
      )
    );
  });
  const steps = ([1000, 1024] as const).map((step) => [step, localizer.number(step)] as const);
  const clocks = (['m:ss', 'h:mm'] as const).map((clock) => [clock, t(`import.${clock}`)] as const);
  const isClock =
    !questions.some(({ notice }) => notice.code.startsWith('clock-')) &&
    (choices.clock ?? notices.some(({ code }) => code.startsWith('clock-')));
  return [
    units,
    kindOfUnit(unit) === 'data' &&
      select(
        'step',
        t('import.byte-step'),
        steps,
        choices.byteStep ?? (style === 'du' || unit.includes('i') ? 1024 : 1000),
        (byteStep) => controller.choose({ byteStep }),
      ),
    isClock &&
      select(
        'clock',
        t('import.clock'),
        clocks,
        choices.clock ?? (style === 'h:mm' ? style : 'm:ss'),
        (clock) => controller.choose({ clock }),
      ),
  ].filter(Boolean);
}

const check = (label: string, isOn: boolean, toggle: (isOn: boolean) => void) =>
  html`<label class="check"
    ><input
      type="checkbox"
      .checked=${isOn}
      @change=${(event: Event) => toggle((event.target as HTMLInputElement).checked)}
    />${label}</label
  >`;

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
  const rare = RARE_ROLES.filter(
    (role) =>
      choices.columns?.[role] !== undefined ||
      view.preview.columns.some((column) => column.role === role) ||
      view.preview.notices.some(({ params }) => params.role === role),
  );
  return html`
    ${[...ROLES_SHOWN, ...rare].map((role) => roleSelect(view, role))}
    ${select('header', t('import.header'), [[NONE, t('import.no-header')], ...headers], choices.headerRow ?? table.headerRow, (headerRow) => controller.choose({ headerRow }))}
    ${format('weight')} ${format('value')} ${unitSettings(view)}
    ${table.hasTotals ? check(t('import.drop-totals'), choices.totals !== 'keep', (isOn) => controller.choose({ totals: isOn ? 'drop' : 'keep' })) : nothing}
    ${choices.hiddenRows ? check(t('import.drop-hidden'), choices.hiddenRows === 'drop', (isOn) => controller.choose({ hiddenRows: isOn ? 'drop' : 'keep' })) : nothing}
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

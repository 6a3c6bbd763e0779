import { html } from 'lit';
import { live } from 'lit/directives/live.js';

const valueOf = ({ target }: Event) => (target as HTMLInputElement).value;

type Width = '' | 'short' | 'tiny';

export function selectField<Value extends string>(
  label: string,
  options: readonly (readonly [value: Value, text: string])[],
  current: Value,
  pick: (value: Value) => void,
  width: Width = '',
) {
  return html`<label class="field ${width}">
    <span class="caption">${label}</span>
    <select @change=${(event: Event) => pick(valueOf(event) as Value)}>
      ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
    </select>
  </label>`;
}

export interface TextField {
  /** What a form's mistake calls the field. */
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly keyboard?: 'numeric' | 'text';
  readonly width?: Width;
}

export const textField = (
  { id, label, value, keyboard = 'text', width = 'short' }: TextField,
  type: (text: string) => void,
) =>
  html`<label class="field ${width}">
    <span class="caption">${label}</span>
    <input
      id=${id}
      inputmode=${keyboard}
      autocomplete="off"
      .value=${live(value)}
      @input=${(event: Event) => type(valueOf(event))}
    />
  </label>`;

export interface Ticks {
  readonly id: string;
  readonly label: string;
  readonly texts: readonly string[];
  readonly ticked: readonly string[];
  readonly blank?: string;
}

export function tickField({ id, label, texts, ticked, blank }: Ticks, change: (ticked: string[]) => void) {
  const toggle = (text: string) =>
    change(ticked.includes(text) ? ticked.filter((other) => other !== text) : [...ticked, text]);
  return html`<fieldset id=${id}>
    <legend class="caption">${label}</legend>
    <div class="ticks">
      ${texts.map(
        (text) =>
          html`<label
            ><input
              type="checkbox"
              .checked=${live(ticked.includes(text))}
              @change=${() => toggle(text)}
            />${text || blank}</label
          >`,
      )}
    </div>
  </fieldset>`;
}

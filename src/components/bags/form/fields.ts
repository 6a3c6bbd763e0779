import { html, nothing, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Spelling } from './spelling.js';

interface Field {
  readonly id: string;
  readonly label: string;
  /** For screen readers, where the label alone does not say which row. */
  readonly fullLabel?: string;
  readonly about?: string;
  readonly stored: string;
  readonly spelling: Spelling;
  readonly isInvalid?: boolean;
  change(stored: string): void;
}

interface Choice extends Omit<Field, 'spelling'> {
  readonly options: readonly (readonly [value: string, label: string])[];
}

/** Draws the labelled fields of a form, and leaves what is being typed as it is until the cursor has gone. */
export class Fields {
  private typing?: { id: string; typed: string; stored: string };

  constructor(private readonly host: ReactiveControllerHost & { readonly readonly: boolean }) {}

  input({ id, label, fullLabel, about, stored, spelling, isInvalid = false, change }: Field) {
    const { typing } = this;
    const type = ({ target }: Event) => {
      const typed = (target as HTMLInputElement).value;
      this.typing = { id, typed, stored: spelling.read(typed) };
      change(this.typing.stored);
    };
    // The field then shows how it was understood.
    const leave = () => {
      const typed = this.typing?.id === id && this.typing.stored === stored ? this.typing.typed : undefined;
      const finished = typed === undefined ? stored : (spelling.finish?.(typed) ?? stored);
      this.typing = undefined;
      if (finished !== stored) change(finished);
      this.host.requestUpdate();
    };
    return html`<label class="field ${id.replace(/-.*/, '')}" title=${about ?? nothing}>
      <span class="caption">${label}</span>
      <input
        id=${id}
        autocomplete="off"
        inputmode=${spelling.keyboard}
        placeholder=${spelling.placeholder ?? nothing}
        aria-label=${fullLabel ?? nothing}
        aria-invalid=${isInvalid}
        ?readonly=${this.host.readonly}
        .value=${live(typing?.id === id && typing.stored === stored ? typing.typed : spelling.show(stored))}
        @input=${type}
        @blur=${leave}
        @keydown=${({ key }: KeyboardEvent) => key === 'Enter' && leave()}
      />
    </label>`;
  }

  select({ id, label, fullLabel, stored, options, change }: Choice) {
    return html`<label class="field ${id.replace(/-.*/, '')}">
      <span class="caption">${label}</span>
      <select
        id=${id}
        aria-label=${fullLabel ?? label}
        ?disabled=${this.host.readonly}
        @change=${({ target }: Event) => change((target as HTMLSelectElement).value)}
      >
        ${options.map(([value, name]) => html`<option value=${value} .selected=${live(value === stored)}>${name}</option>`)}
      </select>
    </label>`;
  }
}

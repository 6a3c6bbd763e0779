import { css, html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ALGORITHMS, ALL_ALGORITHMS, type Algorithm, type Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { choiceFor, familyOf, madeFor } from '../lanes/choice.js';
import { laneStrings } from '../lanes/strings.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import { fieldsetStyles } from './fieldset-styles.js';
import { settingsStrings } from './strings.js';

export interface Settings {
  algorithms?: readonly Algorithm[];
  epsilon?: number;
  timeLimit?: number;
}

const FIELDS = [
  { setting: 'timeLimit', key: 'settings.time-limit', below: Infinity, fallback: undefined },
  { setting: 'epsilon', key: 'settings.epsilon', below: 1, fallback: 0.01 },
] as const;

/** Which algorithms race, and for how long. Fires `settings-change` with the settings that changed. */
class SettingsPanel extends Part {
  static override styles = [
    controls,
    fieldsetStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        gap: 1em 3em;
      }
      fieldset {
        flex: 2 1 20em;
      }
      .numbers label {
        display: block;
        margin-bottom: 0.3em;
        font-weight: 600;
      }
      fieldset label {
        display: grid;
        grid-template-columns: auto 1fr;
        align-items: center;
        gap: 0 0.7em;
        padding: 0.3em 0;
      }
      small {
        display: block;
        grid-column: 2;
        color: var(--_muted);
      }
      .numbers {
        flex: 1 1 14em;
      }
      .numbers small {
        margin: 0.3em 0 1.2em;
      }
      [aria-invalid='true'] + small {
        color: var(--_danger);
      }
    `,
  ];

  @property({ attribute: false }) settings: Settings = {};
  @property({ attribute: false }) result?: Result;
  @state() private invalid: Partial<Record<keyof Settings, boolean>> = {};
  /** The racers of each family, which for rules and bags only a race can tell. */
  private readonly known = new Map<string, readonly Algorithm[]>([['plain', ALGORITHMS]]);

  protected override render() {
    const text = this.wording.localizer.translator({ ...laneStrings, ...settingsStrings });
    const { problem } = this.wording;
    const family = familyOf(problem);
    const chosen = choiceFor(problem, this.settings.algorithms);
    const offered = this.offeredFor(family, chosen);
    const named = offered.filter((algorithm) => chosen?.includes(algorithm));
    const racing = named.length > 0 ? named : offered;
    const toggle = (toggled: Algorithm) => {
      const algorithms = offered.filter(
        (algorithm) => racing.includes(algorithm) !== (algorithm === toggled),
      );
      madeFor.set(algorithms, { family, offered });
      this.tell('settings-change', { algorithms });
    };
    return html`<fieldset>
        <legend>${text('settings.algorithms')}</legend>
        ${offered.length === 0 ? html`<small>${text('settings.unknown')}</small>` : ''}
        ${offered.map(
          (algorithm) =>
            html`<label>
              <input
                type="checkbox"
                .checked=${racing.includes(algorithm)}
                ?disabled=${racing.length === 1 && racing[0] === algorithm}
                @change=${() => toggle(algorithm)}
              />
              ${text(`algorithm.${algorithm}`)} <small>${text(`settings.${algorithm}`)}</small>
            </label>`,
        )}
      </fieldset>
      <div class="numbers">
        ${FIELDS.filter(({ setting }) => setting !== 'epsilon' || offered.includes('fptas')).map(
          ({ setting, key, below, fallback }) =>
            html`<label for=${setting}>${text(key)}</label>
              <input
                id=${setting}
                type="number"
                min="0"
                step="any"
                placeholder=${fallback ? this.wording.localizer.number(fallback) : ''}
                aria-describedby="${setting}-help"
                aria-invalid=${this.invalid[setting] ?? false}
                .value=${String(this.settings[setting] ?? '')}
                @change=${(event: Event) => this.changeNumber(setting, below, event.target as HTMLInputElement)}
              />
              <small id="${setting}-help" aria-live="polite">
                ${text(`${key}.${this.invalid[setting] ? 'error' : 'help'}`)}
              </small>`,
        )}
      </div>`;
  }

  private offeredFor(family: string, chosen?: readonly Algorithm[]): readonly Algorithm[] {
    const racers = this.result?.racers.filter(({ state }) => state !== 'sat-out') ?? [];
    const seen = [
      ...(this.known.get(family) ?? []),
      ...((chosen && madeFor.get(chosen)?.offered) ?? []),
      ...racers.map(({ algorithm }) => algorithm),
    ];
    const offered = ALL_ALGORITHMS.filter((algorithm) => seen.includes(algorithm));
    this.known.set(family, offered);
    return offered;
  }

  private changeNumber(setting: keyof Settings, below: number, input: HTMLInputElement): void {
    const number = input.value === '' ? undefined : input.valueAsNumber;
    const valid = !input.validity.badInput && (number === undefined || (number > 0 && number < below));
    this.invalid = { ...this.invalid, [setting]: !valid };
    if (valid) this.tell('settings-change', { [setting]: number });
  }
}

define('knapsack-settings', SettingsPanel);

import { html } from 'lit';
import type { Desk } from '../saved/desk.js';
import type { Arrivals } from './arrivals.js';
import { icon, type IconName } from './icons.js';
import type { InstallController } from './install-controller.js';
import { THEMES, type ThemeController } from './theme-controller.js';

const STATES = { saved: 'Saved on this device', saving: 'Saving…', failed: 'Not saved' };

export type DialogName = 'saved' | 'share' | 'embed';

interface HeaderHost {
  readonly arrivals: Arrivals;
  readonly installer: InstallController;
  readonly themes: ThemeController;
  readonly desk: Desk;
  openDialog(name: DialogName): unknown;
}

export function renderHeader(app: HeaderHost) {
  const { arrivals, installer, themes, desk } = app;
  const inLab = arrivals.view === 'lab';
  const action = (name: IconName, label: string, act: () => unknown, disabled = false) =>
    html`<button class="quiet ${name}" ?disabled=${disabled} @click=${act}>
      ${icon(name)}<span>${label}</span>
    </button>`;
  const toSolver = (event: Event) => {
    event.preventDefault();
    arrivals.showSolver();
  };
  return html`<header>
    <h1><img src="icon.svg" alt="" width="30" height="30" />Knapsack solver</h1>
    <nav class="segments" aria-label="Views">
      <a href="./" aria-current=${inLab ? 'false' : 'page'} @click=${toSolver}>Solver</a>
      <a href="#lab" aria-current=${inLab ? 'page' : 'false'}>Lab</a>
    </nav>
    <div class="actions">
      <small class=${desk.state ?? ''}>${desk.state && !inLab ? STATES[desk.state] : ''}</small>
      ${action('saved', 'Saved', () => app.openDialog('saved'))}
      ${action('share', 'Share', () => app.openDialog('share'), inLab)}
      ${action('embed', 'Embed', () => app.openDialog('embed'), inLab)}
      ${installer.available ? action('install', 'Install', () => installer.install()) : ''}
      <div class="theme" title="Theme">
        ${icon(themes.theme)}
        <select
          aria-label="Theme"
          @change=${(event: Event) => themes.choose((event.target as HTMLSelectElement).value)}
        >
          ${Object.entries(THEMES).map(
            ([name, label]) =>
              html`<option value=${name} ?selected=${name === themes.theme}>${label}</option>`,
          )}
        </select>
      </div>
    </div>
  </header>`;
}

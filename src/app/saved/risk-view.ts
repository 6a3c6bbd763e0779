import { html } from 'lit';
import type { InstallController } from '../shell/install-controller.js';
import type { Persistence } from './persistence.js';

const SAFARI = {
  risk: 'Safari does so after seven days of use without a visit here.',
  cure: 'An installed app is spared: choose Share, then “Add to Home Screen” or “Add to Dock”. It starts empty, so back up here and restore there.',
};
const OTHERS = { risk: 'That can happen when the device runs short of space.', cure: 'Keep a backup.' };

/** Says that the browser may clear the saved problems, and what guards against that. */
export function renderRisk(persistence: Persistence, installer: InstallController) {
  if (persistence.granted !== false) return '';
  const inSafari = navigator.vendor.startsWith('Apple') && !matchMedia('(display-mode: standalone)').matches;
  const { risk, cure } = inSafari ? SAFARI : OTHERS;
  const action = (label: string, act: () => unknown) => html`<button @click=${act}>${label}</button>`;
  return html`<div class="notice note risk">
    <div>
      <p><b>This browser may remove these lists.</b> ${risk} ${cure}</p>
    </div>
    ${persistence.canAsk ? action('Keep my lists', () => persistence.ask()) : ''}
    ${installer.available ? action('Install the app', () => installer.install()) : ''}
  </div>`;
}

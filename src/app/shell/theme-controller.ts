import type { ReactiveControllerHost } from 'lit';
import { browserStorage } from '../web-storage.js';

export const THEMES = { system: 'System', light: 'Light', dark: 'Dark' };
type Theme = keyof typeof THEMES;

const toTheme = (text?: string): Theme => (text === 'light' || text === 'dark' ? text : 'system');

/** Light, dark or as the system has it. public/start.js applies the choice before the first paint. */
export class ThemeController {
  theme = toTheme(browserStorage.get('theme'));

  constructor(private readonly host: ReactiveControllerHost) {
    this.apply();
  }

  choose(name: string): void {
    this.theme = toTheme(name);
    browserStorage.set('theme', this.theme);
    this.apply();
    this.host.requestUpdate();
  }

  private apply(): void {
    const { theme } = this;
    document.documentElement.dataset.theme = theme;
    for (const meta of document.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]')) {
      const { scheme } = meta.dataset;
      const chosen = theme === scheme ? 'all' : 'not all';
      meta.media = theme === 'system' ? `(prefers-color-scheme: ${scheme})` : chosen;
    }
  }
}

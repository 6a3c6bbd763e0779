import type { ReactiveController, ReactiveElement } from 'lit';
import { richAmounts } from '../words/amounts.js';
import { Localizer, type Strings } from '../words/localizer.js';

/** The nearest `lang`, looking out through shadow roots. A malformed one means the browser's language. */
export function languageOf(element: Element): string | undefined {
  const tagged = element.closest('[lang]');
  const root = element.getRootNode();
  if (!tagged) return root instanceof ShadowRoot ? languageOf(root.host) : undefined;
  try {
    return Intl.getCanonicalLocales(tagged.getAttribute('lang') ?? '')[0];
  } catch {
    return undefined;
  }
}

/** Keeps a localizer in step with the host's `strings`, the `lang` around it, and the styles of amounts that are known. */
export class LanguageController implements ReactiveController {
  localizer = new Localizer();
  private strings?: Strings;
  private amounts = richAmounts;
  private observer?: MutationObserver;

  constructor(private readonly host: ReactiveElement & { strings?: Strings }) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer = new MutationObserver(() => this.host.requestUpdate());
    for (const root of [this.host.ownerDocument, this.host.getRootNode()]) {
      this.observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  hostUpdate(): void {
    const locale = languageOf(this.host);
    const same = locale === this.localizer.locale && this.host.strings === this.strings;
    if (same && this.amounts === richAmounts) return;
    this.amounts = richAmounts;
    this.strings = this.host.strings;
    this.localizer = new Localizer(locale, this.strings ?? undefined);
  }
}

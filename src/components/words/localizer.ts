import { fillTemplate, type Notice, type Params } from '../../problem/errors.js';

/** Replacement texts by key. A key may have plural forms, such as `result.items.one`. */
export type Strings = Readonly<Record<string, string>>;

export type Translate<Key extends string> = (key: Key, params?: Params) => string;

/** The language of one `<knapsack-solver>`, handed down to its parts. */
export class Localizer {
  /** Making a format costs far more than using one. */
  private readonly formats = new Map<string, Intl.NumberFormat>();
  private readonly plurals: Intl.PluralRules;

  constructor(
    readonly locale?: string,
    private readonly strings: Strings = {},
  ) {
    this.plurals = new Intl.PluralRules(locale);
  }

  number(amount: number, options: Intl.NumberFormatOptions = { maximumFractionDigits: 20 }): string {
    const key = JSON.stringify(options);
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, options);
    this.formats.set(key, format);
    return format.format(amount);
  }

  /** Binds a part's English texts. A `count` parameter picks the plural form, where there is one. */
  translator<Key extends string>(english: Readonly<Record<Key, string>>): Translate<Key> {
    const defaults: Strings = english;
    return (key, params = {}) => {
      const plural = typeof params.count === 'number' ? `${key}.${this.plurals.select(params.count)}` : key;
      return this.fill(this.strings[plural] ?? this.strings[key] ?? defaults[plural] ?? english[key], params);
    };
  }

  /** A message from the solver or a reader, replaceable under the key `notice.<code>`. */
  notice({ code, text, params }: Notice): string {
    const template = this.strings[`notice.${code}`];
    return template === undefined ? text : this.fill(template, params);
  }

  private fill(template: string, params: Params): string {
    const spelled = Object.entries(params).map(([name, param]) => [
      name,
      typeof param === 'number' ? this.number(param) : param,
    ]);
    return fillTemplate(template, Object.fromEntries(spelled));
  }
}

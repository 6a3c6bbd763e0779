import { Measured, type Cell, type Clock } from '../../table/grid.js';

/** Makes a cell of a stored number. */
export type NumberFormat = (stored: number) => Cell;

const DAY_SECONDS = 86_400;
/** A time of day that is this many days from day 0 is a date, and no length of time. */
const DATE_DAYS = 10_000;
const TOKEN = /"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|am\/pm|a\/p|e[+-]|./gis;

/** The time that day 0 stands for. */
export const epochOf = (from1904: boolean): number =>
  from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

/** The formats that a file need not spell out, as far as they are more than a plain number. */
export function builtInFormat(id: number): string | undefined {
  if (id === 9 || id === 10) return '0%';
  const clock = {
    20: 'h:mm',
    21: 'h:mm:ss',
    32: 'h:mm',
    33: 'h:mm:ss',
    45: 'mm:ss',
    46: '[h]:mm:ss',
    47: 'mm:ss.0',
  }[id];
  return clock ?? (/^(1[4-9]|2[27-9]|3[0-6]|5[0-8])$/.test(String(id)) ? 'yyyy-mm-dd' : undefined);
}

export const percent = (share: number): Measured => {
  const [digits, exponent] = share.toExponential().split('e');
  return new Measured(Number(`${digits}e${Number(exponent) + 2}`), '%');
};

export const duration = (seconds: number, clock: Clock): Measured =>
  Measured.duration(Math.round(seconds * 1000) / 1000, clock);

/** What stands beside the digits, if it may be a unit. Brackets and signs only mark negative numbers. */
export function withAffix(amount: number, affix: string): Cell {
  const unit = affix.replace(/[\s()+−-]+/g, ' ').trim();
  return /^[\p{L}\p{Sc}%"'′″][\p{L}\p{Sc}./²³ ]{0,15}$/u.test(unit) ? new Measured(amount, unit) : amount;
}

/** A date that lands in a column of weights must be reported, not read as its serial number. */
function dateText(days: number, epoch: number): string {
  const date = new Date(epoch + Math.round(days * DAY_SECONDS) * 1000).toJSON();
  if (!date) return '#DATE!';
  return date.slice(days < 1 ? 11 : 0, Number.isInteger(days) && days >= 1 ? 10 : 19).replace('T', ' ');
}

interface Section {
  /** The placeholders, without any text. */
  pattern: string;
  literal: string;
  condition?: string;
}

function sectionsOf(code: string): Section[] {
  const sections: Section[] = [{ pattern: '', literal: '' }];
  for (const token of code.slice(0, 255).match(TOKEN) ?? []) {
    const section = sections[sections.length - 1];
    if (token === ';') sections.push({ pattern: '', literal: '' });
    else if (token[0] === '"') section.literal += token.slice(1, -1);
    else if (token[0] === '\\') section.literal += token.slice(1);
    else if (token.startsWith('[$')) section.literal += token.slice(2, -1).replace(/-.*/, '');
    else if (/^\[[<>=]/.test(token)) section.condition = token.slice(1, -1);
    else if (/^general$/i.test(token)) section.pattern += '#';
    else if (/^(\[(h+|m+|s+)\]|am\/pm|a\/p|e[+-]|[\d#?.,%:/@dmyhs])$/i.test(token))
      section.pattern += token.toLowerCase();
    else if (!/^[[_*]/.test(token)) section.literal += token;
  }
  return sections;
}

function holds(condition: string, amount: number): boolean {
  const relation = /^[<>=]+/.exec(condition)?.[0] ?? '';
  const limit = Number(condition.slice(relation.length));
  return relation.includes(amount < limit ? '<' : amount > limit ? '>' : '=');
}

function timeFormat(pattern: string, epoch: number): NumberFormat {
  const isElapsed = pattern.includes('[');
  if (/[dy]|a\/p|am\/pm/.test(pattern) || !(isElapsed || /[hs]/.test(pattern)))
    return (days) => dateText(days, epoch);
  const clock = !pattern.includes('h') ? 'm:ss' : pattern.includes('s') ? 'h:mm:ss' : 'h:mm';
  return (days) =>
    isElapsed || days < DATE_DAYS ? duration(days * DAY_SECONDS, clock) : dateText(days, epoch);
}

/** Reads a format such as `0.0" kg"` for what it says about the number: a unit, a share, a time or a date. */
export function readNumberFormat(
  code: string,
  epoch: number,
  clean: (stored: number) => number,
): NumberFormat {
  const sections = sectionsOf(code);
  const [{ pattern }] = sections;
  if (/[dmyhs]/.test(pattern) && !/[#?]|(?<!s\]?[.,]0*)0/.test(pattern)) return timeFormat(pattern, epoch);
  if (pattern.includes('%')) return (share) => percent(clean(share));
  // A section that shows thousands has a unit other than that of the stored number.
  const unscaled = sections.filter(
    (section) => /[0#?]/.test(section.pattern) && !/,(?![,0#?]*[0#?])/.test(section.pattern),
  );
  if (!unscaled.some(({ literal }) => literal.trim())) return clean;
  return (stored) => {
    const { literal } =
      unscaled.find(({ condition }) => !condition || holds(condition, stored)) ?? unscaled[0];
    return withAffix(clean(stored), literal);
  };
}

import { parseDecimal } from '../problem/decimal.js';

type Mark = '.' | ',';

interface Convention {
  readonly format: Intl.NumberFormat;
  /** The locale's digits, from zero to nine. */
  readonly digits: readonly string[];
  readonly decimal: string;
  readonly group: string;
}

const conventions = new Map<string | undefined, Convention>();

function conventionOf(locale: string | undefined): Convention {
  let convention = conventions.get(locale);
  if (!convention) {
    const format = new Intl.NumberFormat(locale);
    const parts = format.formatToParts(1234567.5);
    const part = (type: string) => parts.find((each) => each.type === type)?.value ?? '';
    const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    convention = { format, digits, decimal: part('decimal'), group: part('group') };
    conventions.set(locale, convention);
  }
  return convention;
}

/** Leaves ASCII digits, signs and marks, with a space for every mark that can only group digits. */
function simplify(text: string, { digits }: Convention): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[^ -~]/gu, (sign) => (digits.includes(sign) ? String(digits.indexOf(sign)) : sign))
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–]/g, '-')
    .replace(/٫/g, '.')
    .replace(/\s+|['’٬](?=\d{3})/g, ' ')
    .trim()
    .replace(/^([-+(]?) ?\p{Sc} ?| ?\p{Sc}(?=\)?$)/u, '$1')
    .replace(/^\((.*)\)$/, '-$1');
}

const SHAPES = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:([, ])(?:\d\d\3)*\d{3})(?:\3\d{3})*)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:([. ])(?:\d\d\3)*\d{3})(?:\3\d{3})*)(?:,(\d*))?(e[+-]?\d+)?$/i,
};

function readWith(mark: Mark, simple: string): string | undefined {
  const [, sign, whole, , fraction, exponent = ''] = SHAPES[mark].exec(simple) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D|^0+/g, '') || '0';
  return `${sign === '-' ? sign : ''}${digits}${fraction ? `.${fraction}` : ''}${exponent.toLowerCase()}`;
}

/** The text read with the locale's decimal mark, and with the other one. */
export function readBothWays(text: string, locale?: string): { local?: string; foreign?: string } {
  const convention = conventionOf(locale);
  const simple = simplify(text, convention);
  const [mark, other]: Mark[] = convention.decimal === ',' ? [',', '.'] : ['.', ','];
  const foreign = readWith(other, simple);
  const local = readWith(mark, simple);
  // Where thousands are set off by spaces, as in French, nothing says what "1.234" means.
  const unsettled = local && foreign && simple.includes(other) && convention.group !== other;
  return unsettled ? {} : { local, foreign };
}

/** What is left of "10,000" after adding or deleting a digit. */
const MISTYPED_THOUSANDS = /^-?[1-9]\d{0,2}\.(0+|\d{3,})$/;

/**
 * The plain spelling of a number typed in a locale, or undefined. The other decimal mark is accepted where it
 * is plainly not setting off thousands, since a phone's keypad may offer no other.
 */
export function parseTypedNumber(text: string, locale?: string): string | undefined {
  const { local, foreign } = readBothWays(text, locale);
  const marksThousands = /[.,]/.test(conventionOf(locale).group);
  return local ?? (marksThousands && MISTYPED_THOUSANDS.test(foreign ?? '') ? undefined : foreign);
}

/** Text that was not understood, marked if a sheet would otherwise take it for a plain spelling. */
export const keepAsTyped = (text: string): string =>
  typeof parseDecimal(text) === 'string' ? text : `${text.trim()}?`;

/** A plain spelling as the locale writes it, with every digit. Any other text comes back as it is. */
export function showNumber(plain: string, locale?: string, grouped = true): string {
  const [, sign, whole, fraction, exponent = ''] =
    /^([+-]?)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(plain) ?? [];
  if (!whole && !fraction) return plain;
  const { format, digits, decimal, group } = conventionOf(locale);
  if (!grouped && digits[0] === '0' && whole) return plain.replace('.', decimal);
  const integer = format.format(BigInt(whole));
  const rest = `${fraction ? decimal + fraction : ''}${exponent}`.replace(/\d/g, (digit) => digits[+digit]);
  return `${sign}${grouped ? integer : integer.replaceAll(group, '')}${rest}`;
}

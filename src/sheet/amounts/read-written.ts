import { MAX_DIGITS } from '../../problem/limits.js';
import { readBothWays } from '../typed-number.js';
import { readClock, readCompound } from './compound.js';
import { opposite, powerRatio, scaled } from './ratio.js';
import { isCurrency, knownUnit, powerOf } from './units.js';
import { eitherMark, mapPlain, type WrittenNumber } from './written.js';

const WHOLE = /^-?\d+$/;
/** One mark that cannot be setting off thousands. */
const SIMPLE_DECIMAL = /^-?\d+([.,])(?:\d\d?|\d{4,})$/;
const AFFIXED =
  /^([-+]?) ?([^\d\s.,+-]*) ?([-+]?[.,]?\d(?:[\d.,'’ ]*\d)?(?:e[+-]?\d+)?)(?:[.,]-+|\.)? ?([\p{L}\p{Sc}%×][\p{L}\p{Sc}/.³]*|[cf]?[mt]3)?(-?)$/iu;

const tidy = (text: string) =>
  text
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ');

/** The capital G of "2.5G" is for its column to explain. */
const symbolOf = (affix: string) => (/^[GT]$/.test(affix) ? affix : (knownUnit(affix) ?? affix));

function readInFull(cell: string): WrittenNumber | undefined {
  const text = tidy(cell).replace(/^([^\d(]*)\((.*\d.*)\)(\D*)$/, '-$1$2$3');
  const match = AFFIXED.exec(text);
  if (!match) return undefined;
  const [, sign, prefix, digits, suffix = '', lateSign] = match;
  if (prefix && !knownUnit(prefix)) return undefined;
  const { local, foreign } = readBothWays(sign + lateSign + digits, 'en');
  if (local === undefined && foreign === undefined) return undefined;
  const [before, after] = [prefix, suffix].map((affix) => affix && symbolOf(affix));
  return { '.': local, ',': foreign, unit: before === after ? before : before + after };
}

const MAX_SHAPES = 5000;
const shapes = new Map<string, WrittenNumber | undefined>();

/** Puts a cell's own digits into the plain spelling of its shape. */
function refill(plain: string | undefined, digits: string): string | undefined {
  if (plain === undefined) return undefined;
  const point = plain.indexOf('.');
  const split = digits.length - (point < 0 ? 0 : plain.length - point - 1);
  const whole = digits.slice(0, split) || '0';
  return `${plain[0] === '-' ? '-' : ''}${whole[0] === '0' ? BigInt(whole) : whole}${point < 0 ? '' : '.'}${digits.slice(split)}`;
}

/** A long column has few shapes, such as "$1,111.11", so each is worked out only once. */
function readByShape(cell: string): WrittenNumber | undefined {
  const shape = cell.replace(/[2-9]/g, '1');
  if (shapes.size > MAX_SHAPES) shapes.clear();
  if (!shapes.has(shape)) shapes.set(shape, readInFull(shape));
  const written = shapes.get(shape);
  if (!written) return undefined;
  const digits = cell.replace(/\D+/g, '');
  return { '.': refill(written['.'], digits), ',': refill(written[','], digits), unit: written.unit };
}

const readAffixed = (text: string) =>
  /[\uff10-\uff19]|e[+-]?\d|[mt]3$/i.test(text) ? readInFull(text) : readByShape(text);

/** A single letter counts only after cents, where it is no unit: S and H are German, for Soll and Haben. */
const SIDE = /^(.*?[\d\p{Sc}A-Z)]) ?(?:(CR|Cr|cr|DR|Dr|dr|DB)\.?|(?<=[.,]\d\d(?: ?\p{Sc})? )([CDSH]))$/u;

function readSided(text: string): WrittenNumber | undefined {
  const [, amount, word, letter] = SIDE.exec(text) ?? [];
  const written = amount ? readAffixed(amount) : undefined;
  // Beside rupees, Cr is a crore.
  if (
    !written ||
    (written.unit && !isCurrency(written.unit)) ||
    (word === 'Cr' && /^₹ ?\d+(\.\d)?$/.test(amount))
  )
    return undefined;
  return /^[CH]/i.test(word ?? letter)
    ? { ...mapPlain(written, opposite), side: 'credit' }
    : { ...written, side: 'debit' };
}

/** $1.4M, £450k, "1,4 Mio. €" and "300 k€". */
function readScaledMoney(text: string): WrittenNumber | undefined {
  const [, before, word, after] = /^(.*\d) ?(\p{L}+\.?)( ?\p{Sc}| \p{L}{2,7}|\))?$/u.exec(text) ?? [];
  const power = word ? powerOf(word) : undefined;
  const written = power ? readAffixed(before + (after ?? '')) : undefined;
  if (!power || !written || !isCurrency(written.unit)) return undefined;
  // The German T€ counts thousands.
  const isThousands = /^T$/i.test(word) && after?.trim() === '€';
  const factor = powerRatio(isThousands ? 3 : power);
  return {
    ...mapPlain(written, (plain) => scaled(plain, factor)),
    style: 'short',
    scale: isThousands ? 'k' : word,
  };
}

/** Fractions are slow to work out, and a long list repeats them. */
const unusual = new Map<string, WrittenNumber | undefined>();

/** Understands thousands marks, currencies, units, fractions, times, and negatives as accountants write them. */
export function readWritten(text: string): WrittenNumber | undefined {
  if (WHOLE.test(text)) return { '.': text, ',': text, unit: '' };
  const mark = SIMPLE_DECIMAL.exec(text)?.[1];
  if (mark === '.') return { '.': text, ',': undefined, unit: '' };
  if (mark === ',') return { '.': undefined, ',': text.replace(',', '.'), unit: '' };
  if (text.length > 2 * MAX_DIGITS || !/\p{N}/u.test(text)) return undefined;
  if (/[:：]/.test(text)) return readClock(tidy(text));
  if (/^[x×] ?\d+$|^\d+ ?[x×]$/.test(text)) return eitherMark(text.replace(/\D/g, ''), 'pcs');

  const simple = readAffixed(text);
  if (simple && !/[CDSH]/.test(text.slice(-1)) && (!simple.unit || knownUnit(simple.unit))) return simple;
  if (unusual.size > MAX_SHAPES) unusual.clear();
  if (!unusual.has(text)) {
    const tidied = tidy(text);
    unusual.set(text, readSided(tidied) ?? readScaledMoney(tidied) ?? simple ?? readCompound(tidied));
  }
  return unusual.get(text);
}

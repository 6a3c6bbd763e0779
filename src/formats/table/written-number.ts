import { MAX_DIGITS } from '../../problem/limits.js';
import { readBothWays } from '../../sheet/typed-number.js';
import type { Cell } from './grid.js';
import { knownUnit } from './units.js';

export type DecimalMark = '.' | ',';

/** The plain spelling of a cell under each decimal mark that it can be read with. */
export interface WrittenNumber extends Readonly<Record<DecimalMark, string | undefined>> {
  readonly unit: string;
}

const WHOLE = /^-?\d+$/;
/** One mark that cannot be setting off thousands. */
const SIMPLE_DECIMAL = /^-?\d+([.,])(?:\d\d?|\d{4,})$/;
const AFFIXED =
  /^([-+]?) ?([^\d\s.,+-]*) ?([-+]?[.,]?\d(?:[\d.,'’ ]*\d)?(?:e[+-]?\d+)?)(?:[.,]-+|\.)? ?([\p{L}\p{Sc}%][\p{L}\p{Sc}/.³]*)?(-?)$/iu;

function readInFull(cell: string): WrittenNumber | undefined {
  const text = cell
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^([^\d(]*)\((.*\d.*)\)(\D*)$/, '-$1$2$3');
  const match = AFFIXED.exec(text);
  if (!match) return undefined;
  const [, sign, prefix, digits, suffix = '', lateSign] = match;
  if (prefix && !knownUnit(prefix)) return undefined;
  const { local, foreign } = readBothWays(sign + lateSign + digits, 'en');
  if (local === undefined && foreign === undefined) return undefined;
  const [before, after] = [prefix, suffix].map((affix) => affix && (knownUnit(affix) ?? affix));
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

/** Understands thousands marks, currency signs, units, and negatives as accountants write them. */
export function readWrittenNumber(cell: Cell): WrittenNumber | undefined {
  if (typeof cell === 'object')
    return { '.': String(cell.amount), ',': String(cell.amount), unit: knownUnit(cell.unit) ?? cell.unit };
  if (typeof cell === 'number' || WHOLE.test(cell)) return { '.': String(cell), ',': String(cell), unit: '' };
  const mark = SIMPLE_DECIMAL.exec(cell)?.[1];
  if (mark === '.') return { '.': cell, ',': undefined, unit: '' };
  if (mark === ',') return { '.': undefined, ',': cell.replace(',', '.'), unit: '' };
  if (cell.length > 2 * MAX_DIGITS) return undefined;

  return /[\uff10-\uff19]|e[+-]?\d/i.test(cell) ? readInFull(cell) : readByShape(cell);
}

/** For telling columns apart, so a name such as "3M" or "2 tents" does not count. */
export function looksNumeric(cell: Cell): boolean {
  const unit = readWrittenNumber(cell)?.unit;
  return unit !== undefined && (unit === '' || unit === '%' || knownUnit(unit) !== undefined);
}

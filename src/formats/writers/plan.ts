import { formatDecimal, parseDecimal, powerOfTen, type Decimal } from '../../problem/decimal.js';
import type { Amount, Draft, Load } from '../../problem/types.js';

// Every amount here is an exact plain spelling, such as "13.375".

export interface Piece {
  readonly item: number;
  readonly count: number;
}

/** Bags that are loaded alike. */
export interface Pattern {
  /** From 1, the same on screen, on paper and in files. */
  readonly number: number;
  readonly bag: number;
  readonly material: string;
  readonly repeat: number;
  /** Longest first. */
  readonly pieces: readonly Piece[];
  /** What one bag has left after its trim, its pieces and the kerfs between them. */
  readonly leftover: string;
  readonly value: string;
}

/** The bags of one kind that one material takes. */
export interface Purchase {
  readonly bag: number;
  readonly material: string;
  readonly count: number;
  readonly cost: string;
  /** It costs nothing, as with an offcut. */
  readonly isOwned: boolean;
}

export interface Plan {
  readonly patterns: readonly Pattern[];
  readonly purchases: readonly Purchase[];
  readonly bagCount: number;
  readonly pieceCount: number;
  /** The capacity of all bags used, which is `placed` and `waste` together. */
  readonly stock: string;
  readonly placed: string;
  /** The leftovers, kerfs and trims. */
  readonly waste: string;
  readonly leftover: string;
  /** An unlimited item is here only if no copy was placed, and then counts as one. */
  readonly leftBehind: readonly Piece[];
}

type Term = readonly [amount: Amount | undefined, times: number];

/** Most amounts are whole or in thousandths, and add up exactly without the cost of big integers. */
function quickTotal(terms: readonly Term[]): string | undefined {
  let sum = 0;
  let size = 0;
  for (const [amount = 0, times] of terms) {
    const thousandths = Math.round(Number(amount) * 1000);
    if (typeof amount !== 'number' || thousandths / 1000 !== amount) return undefined;
    sum += thousandths * times;
    size += Math.abs(thousandths * times);
  }
  // Up to 15 digits survive the trip through a double.
  return size < 1e15 ? String(sum / 1000) : undefined;
}

export const total = (terms: readonly Term[]): string => quickTotal(terms) ?? longTotal(terms);

function longTotal(terms: readonly Term[]): string {
  let sum: Decimal = { units: 0n, places: 0 };
  for (const [amount = 0, times] of terms) {
    const term = parseDecimal(amount);
    if (typeof term === 'string') throw new RangeError(`${amount} is not an amount`);
    const places = Math.max(sum.places, term.places);
    const scaled = (decimal: Decimal) => decimal.units * powerOfTen(places - decimal.places);
    sum = { units: scaled(sum) + scaled(term) * BigInt(times), places };
  }
  return formatDecimal(sum);
}

const copiesIn = (pieces: readonly Piece[]): number => pieces.reduce((sum, { count }) => sum + count, 0);

/** By material as the list first names them, then by bag, with the most repeated first. */
function patternsOf({ items, bags = [], kerf, trim }: Draft, loads: readonly Load[]): Pattern[] {
  const rank = new Map(
    [...new Set(items.map(({ material = '' }) => material))].map((name, at) => [name, at]),
  );
  const rankOf = ({ material }: { material: string }) => rank.get(material) ?? 0;
  return loads
    .map(({ bag, repeat, items: loaded }) => ({
      bag,
      repeat,
      pieces: loaded.filter(({ count }) => count > 0),
    }))
    .filter(({ repeat, pieces }) => repeat > 0 && pieces.length > 0)
    .map(({ bag, repeat, pieces }) => ({
      bag,
      repeat,
      material: items[pieces[0].item].material ?? '',
      pieces: pieces.sort((a, b) => +items[b.item].weight - +items[a.item].weight || a.item - b.item),
      leftover: total([
        [bags[bag].capacity, 1],
        [trim, -1],
        [kerf, 1 - copiesIn(pieces)],
        ...pieces.map(({ item, count }): Term => [items[item].weight, -count]),
      ]),
      value: total(pieces.map(({ item, count }) => [items[item].value ?? items[item].weight, count])),
    }))
    .sort(
      (a, b) => rankOf(a) - rankOf(b) || a.bag - b.bag || b.repeat - a.repeat || +a.leftover - +b.leftover,
    )
    .map((pattern, index) => ({ ...pattern, number: index + 1 }));
}

function purchasesOf({ bags = [], goal }: Draft, patterns: readonly Pattern[]): Purchase[] {
  const kinds: { bag: number; material: string; count: number }[] = [];
  for (const { bag, material, repeat } of patterns) {
    const last = kinds.at(-1);
    if (last?.bag === bag && last.material === material) last.count += repeat;
    else kinds.push({ bag, material, count: repeat });
  }
  return kinds.map((kind) => {
    const cost = total([[bags[kind.bag].cost ?? 1, kind.count]]);
    return { ...kind, cost, isOwned: goal === 'fit-all' && cost === '0' };
  });
}

function leftBehindOf({ items }: Draft, patterns: readonly Pattern[]): Piece[] {
  const placed = new Float64Array(items.length);
  for (const { pieces, repeat } of patterns)
    for (const { item, count } of pieces) placed[item] += count * repeat;
  return items
    .map(({ min = 0, max = Math.max(min, 1) }, item) => ({
      item,
      count: (max === 'unlimited' ? 1 : max) - placed[item],
    }))
    .filter(({ count }) => count > 0);
}

/** A result's loads as people use them: in order, with what to buy and what is left. */
export function planOf(draft: Draft, loads: readonly Load[]): Plan {
  const { items, bags = [] } = draft;
  const patterns = patternsOf(draft, loads);
  const stock = total(patterns.map(({ bag, repeat }) => [bags[bag].capacity, repeat]));
  const placed = total(
    patterns.flatMap(({ pieces, repeat }) =>
      pieces.map(({ item, count }): Term => [items[item].weight, count * repeat]),
    ),
  );
  return {
    patterns,
    purchases: purchasesOf(draft, patterns),
    bagCount: patterns.reduce((sum, { repeat }) => sum + repeat, 0),
    pieceCount: patterns.reduce((sum, { pieces, repeat }) => sum + copiesIn(pieces) * repeat, 0),
    stock,
    placed,
    waste: total([
      [stock, 1],
      [placed, -1],
    ]),
    leftover: total(patterns.map(({ leftover, repeat }) => [leftover, repeat])),
    leftBehind: leftBehindOf(draft, patterns),
  };
}

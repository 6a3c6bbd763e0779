export interface Scale {
  /** From 0 at one end of the axis to 1 at the other. */
  readonly at: (amount: number) => number;
  readonly ticks: readonly number[];
}

/** Spans the amounts exactly, with a tick at each end. */
export function linearScale(amounts: readonly number[]): Scale {
  const low = amounts.reduce((a, b) => Math.min(a, b), amounts[0] ?? 0);
  const high = amounts.reduce((a, b) => Math.max(a, b), low);
  return high > low
    ? { at: (amount) => (amount - low) / (high - low), ticks: [low, high] }
    : { at: () => 0.5, ticks: [low] };
}

/** Spans the positive amounts in whole decades, from `low` to `high`, with at most `mostTicks` round ticks. */
export function logScale(
  amounts: readonly number[],
  mostTicks: number,
): Scale & Record<'low' | 'high', number> {
  const logs = amounts.filter((amount) => amount > 0 && amount < Infinity).map(Math.log10);
  const first = logs.length > 0 ? Math.floor(logs.reduce((a, b) => Math.min(a, b))) : 0;
  const last = Math.ceil(logs.reduce((a, b) => Math.max(a, b), first + 1));
  const stride = Math.ceil((last - first + 1) / mostTicks);
  const decade = (exponent: number) => Number(`1e${exponent}`);
  return {
    low: decade(first),
    high: decade(last),
    at: (amount) => (Math.log10(amount) - first) / (last - first),
    ticks: Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, at) =>
      decade(first + at * stride),
    ),
  };
}

/** The share of an axis that each extra row takes. */
const ROW = 0.11;

/** Adds a row above for Infinity and, if asked, one below for 0: a log scale has no place for either. */
export function withEdgeRows({ at, ticks }: Scale, zeroRow: boolean): Scale {
  const floor = zeroRow ? ROW : 0;
  return {
    at: (amount) => (amount === Infinity ? 1 : amount > 0 ? floor + at(amount) * (1 - ROW - floor) : 0),
    ticks: [...(zeroRow ? [0] : []), ...ticks, Infinity],
  };
}

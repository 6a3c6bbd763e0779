/** Adds a whole number to a hash, whose high bits are the ones to use. */
export const mix = (hash: number, amount: number): number =>
  Math.imul(hash ^ (hash >>> 15) ^ amount ^ (amount * 2 ** -32), 0x9e3779b1);

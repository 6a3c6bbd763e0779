// Amounts as people write them. The element loads this on first need.
export { formatAmount } from './format.js';
export { parseAmount, parseLimit } from './parse.js';
export { settleAmounts } from './settle.js';
export { readGivenCapacity } from './given.js';

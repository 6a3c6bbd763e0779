import type { ReadOptions, ReadResult } from './read-types.js';

export type { Reading, ReadOptions, ReadResult } from './read-types.js';

/**
 * Reads a table, a workbook, JSON or a research format. A table that states no capacity, and is given none,
 * comes back without one. Bad or ambiguous input rejects with a `KnapsackError`.
 */
export async function readProblems(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { readDrafts } = await import('./read-drafts.js');
  return readDrafts(input, options);
}

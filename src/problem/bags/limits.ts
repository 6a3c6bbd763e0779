/** Rows of items in a problem with bags. */
export const MAX_BAG_ITEMS = 100_000;
/** Rows of bags. */
export const MAX_BAGS = 10_000;
export const MAX_MATERIALS = 1000;
/** Rows of bags, counted once for each material that they serve. */
export const MAX_BAG_USES = 200_000;
/** Copies of one material that could be placed. */
export const MAX_PIECES = 1_000_000_000;

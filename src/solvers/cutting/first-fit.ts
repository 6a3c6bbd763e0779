/** The first index whose length is at most `room`, in lengths that fall. */
export function firstFitting(
  lengths: ArrayLike<number>,
  room: number,
  from = 0,
  to = lengths.length,
): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (lengths[middle] > room) from = middle + 1;
    else to = middle;
  }
  return from;
}

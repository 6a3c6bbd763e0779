/** A seeded source of numbers in [0, 1), so that every run can be repeated. */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    // A counter stepped by the golden ratio, scrambled by two multiply-and-shift rounds.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function shuffle<Element>(elements: Element[], random: () => number): Element[] {
  for (let end = elements.length - 1; end > 0; end--) {
    const other = Math.floor(random() * (end + 1));
    const element = elements[other];
    elements[other] = elements[end];
    elements[end] = element;
  }
  return elements;
}

/** Removes one entry of a list that has any, and leaves the others in no particular order. */
export function takeAtRandom(list: number[], random: () => number): number {
  const at = Math.floor(random() * list.length);
  const taken = list[at];
  list[at] = list[list.length - 1];
  list.pop();
  return taken;
}

import { isGiven, placeOf, shorten, spell } from '../model.js';
import { inChunks, type Steps } from '../steps.js';
import type { Item } from '../types.js';
import type { Pair } from './model.js';
import { MAX_LINKS, refuse } from './refusals.js';

const KINDS = ['needs', 'excludes'] as const;

/** Needs and exclusions by index. A link of an item to itself says nothing, and is left out. */
export function* readLinks(items: readonly Item[]): Steps<{ needs: Pair[]; excludes: Pair[] }> {
  const links = { needs: [] as Pair[], excludes: [] as Pair[] };
  let count = 0;
  for (let index = 0; index < items.length; index++) {
    if (items[index].needs === undefined && items[index].excludes === undefined) continue;
    for (const field of KINDS) {
      const names = items[index][field];
      if (!isGiven(names)) continue;
      if (!Array.isArray(names))
        refuse('invalid-links', {
          place: placeOf(items[index], index),
          item: index + 1,
          field,
          found: spell(names),
        });
      if ((count += names.length) > MAX_LINKS) refuse('too-many-links', { limit: MAX_LINKS });
    }
  }
  if (count === 0) return links;

  const firsts = new Map<string, number>();
  const seconds = new Map<string, number>();
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const { name } = items[index];
      if (typeof name !== 'string') continue;
      if (!firsts.has(name)) firsts.set(name, index);
      else if (!seconds.has(name)) seconds.set(name, index);
    }
  });

  const find = (index: number, field: string, name: unknown): number => {
    const first = firsts.get(name as string);
    const second = seconds.get(name as string);
    if (first !== undefined && second === undefined) return first;
    const place = placeOf(items[index], index);
    if (typeof name !== 'string')
      refuse('invalid-links', { place, item: index + 1, field, found: `a list with ${spell(name)}` });
    const params = { place, item: index + 1, field, name: shorten(name) };
    if (first === undefined || second === undefined) refuse('unknown-name', params);
    refuse('shared-name', { ...params, first: first + 1, second: second + 1 });
  };
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      for (const field of KINDS) {
        for (const name of items[index][field] ?? []) {
          const other = find(index, field, name);
          if (other !== index) links[field].push([index, other]);
        }
      }
    }
  });
  return links;
}

import type { FilledPlace } from '../types.js';
import { type Lineup, ones, type Row, whole } from './model.js';

/** Past this many sets of places, a line-up is stated by who goes where. */
const MAX_PLACE_SETS = 150;

const placeCount = ({ sizes }: Lineup): number => sizes.reduce((sum, size) => sum + size, 0);

/** Gives every copy a place, by augmenting paths. Undefined if they do not fill the places exactly. */
export function fillPlaces(lineup: Lineup, counts: Float64Array): FilledPlace[] | undefined {
  const { rule, names, sizes, roles, roleOf } = lineup;
  if (counts.reduce((sum, count) => sum + count, 0) !== placeCount(lineup)) return undefined;
  const holders = names.map((): number[] => []);
  const tried = new Uint8Array(names.length);
  const seat = (item: number): boolean => {
    const places = roles[roleOf[item]];
    const free = places.find((place) => holders[place].length < sizes[place]);
    if (free !== undefined) return holders[free].push(item) > 0;
    for (const place of places) {
      if (tried[place]) continue;
      tried[place] = 1;
      const moved = holders[place].findIndex(seat);
      if (moved < 0) continue;
      holders[place][moved] = item;
      return true;
    }
    return false;
  };
  for (let item = 0; item < counts.length; item++) {
    for (let copy = 0; copy < counts[item]; copy++) {
      tried.fill(0);
      if (!seat(item)) return undefined;
    }
  }
  return holders.flatMap((items, at) =>
    items.sort((a, b) => a - b).map((item) => ({ rule, place: names[at], item })),
  );
}

/** The unions of overlapping roles, as bit sets. Undefined if there are too many. */
function placeSets(roles: readonly bigint[]): Set<bigint> | undefined {
  const sets = new Set(roles);
  for (const set of sets) {
    if (sets.size > MAX_PLACE_SETS) return undefined;
    for (const role of roles) if (role & set) sets.add(role | set);
  }
  return sets;
}

/**
 * A line-up as rows. By Hall's theorem, the copies can be placed if no set of places has more copies that
 * fit only there than it has places. `addHelper` makes a further variable from 0 to `max`.
 */
export function placeRows(lineup: Lineup, addHelper: (max: number) => number): Row[] {
  const { rule, names, sizes, roles, roleOf } = lineup;
  const count = (members: number[], max: number, min?: number, per?: string): Row => ({
    source: 'places',
    rule,
    per,
    items: new Int32Array(members),
    amounts: ones(members.length),
    min: min === undefined ? undefined : whole(min),
    max: whole(max),
  });
  const members = roles.map((): number[] => []);
  roleOf.forEach((role, item) => members[role].push(item));
  const all = placeCount(lineup);
  const rows = [count([...roleOf.keys()], all, all)];

  const masks = roles.map((role) => role.reduce((mask, place) => mask | (1n << BigInt(place)), 0n));
  const sets = placeSets(masks);
  for (const set of sets ?? []) {
    const size = sizes.reduce((sum, places, at) => ((set >> BigInt(at)) & 1n ? sum + places : sum), 0);
    const inside = ([] as number[]).concat(...members.filter((_, role) => (masks[role] | set) === set));
    if (size < all) rows.push(count(inside, size));
  }
  if (sets) return rows;

  const comers = names.map((): number[] => []);
  roles.forEach((places, role) => {
    const helpers = places.map((place) => addHelper(sizes[place]));
    places.forEach((place, at) => comers[place].push(helpers[at]));
    const row = count([...members[role], ...helpers], 0, 0);
    const units = new Float64Array(row.items.length).fill(1).fill(-1, members[role].length);
    rows.push({ ...row, amounts: { places: 0, units } });
  });
  return [...rows, ...comers.map((helpers, at) => count(helpers, sizes[at], sizes[at], names[at]))];
}

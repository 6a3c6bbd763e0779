// Adds up an answer to a problem with rules or bags, apart from the solver's own check. Amounts are whole numbers.

const sum = (list, amountOf) => list.reduce((total, each, at) => total + amountOf(each, at), 0);
const within = (total, min = -Infinity, max = Infinity) => total >= min && total <= max;
const maxOf = ({ min = 0, max = Math.max(1, min) }) => (max === 'unlimited' ? Infinity : max);
const valueOf = ({ weight, value = weight }) => value;

function keepsLimit({ total, where = {}, per, min, max }, items, counts) {
  const totals = new Map(per ? [] : [[undefined, 0]]);
  items.forEach((item, at) => {
    const fields = { ...item.fields, weight: item.weight, value: valueOf(item) };
    if (!Object.entries(where).every(([field, texts]) => [texts].flat().includes(fields[field]))) return;
    totals.set(fields[per], (totals.get(fields[per]) ?? 0) + counts[at] * (total ? fields[total] : 1));
  });
  return [...totals.values()].every((each) => within(each, min, max));
}

function fillsPlaces({ field, places }, filled, items, counts) {
  const count = (test) => filled.filter(test).length;
  return (
    filled.every(({ place, item }) => items[item].fields[field].split('/').includes(place)) &&
    Object.entries(places).every(([name, wanted]) => count(({ place }) => place === name) === wanted) &&
    counts.every((copies, at) => count(({ item }) => item === at) === copies)
  );
}

function valueWithRules({ items, capacity, goal = 'pack', rules = [] }, { counts, places }) {
  const taken = new Set(items.filter((_, at) => counts[at] > 0).map(({ name }) => name));
  const keepsLinks = ({ needs = [], excludes = [] }, at) =>
    counts[at] === 0 || (needs.every((name) => taken.has(name)) && !excludes.some((name) => taken.has(name)));
  const keeps = (rule, at) =>
    rule.places
      ? fillsPlaces(
          rule,
          places.filter((filled) => filled.rule === at),
          items,
          counts,
        )
      : keepsLimit(rule, items, counts);
  const weight = sum(items, (item, at) => item.weight * counts[at]);
  const fits = within(
    weight,
    goal === 'pack' ? undefined : capacity,
    goal === 'cover' ? undefined : capacity,
  );
  if (fits && items.every(keepsLinks) && rules.every(keeps))
    return sum(items, (item, at) => valueOf(item) * counts[at]);
}

function valueWithBags({ items, bags, goal, kerf = 0, trim = 0 }, { counts, loads }) {
  const placed = items.map(() => 0);
  for (const load of loads) for (const { item, count } of load.items) placed[item] += count * load.repeat;
  const fits = (load) =>
    sum(load.items, ({ item, count }) => count * (items[item].weight + kerf)) - kerf <=
    bags[load.bag].capacity - trim;
  const used = (bag) => sum(loads, (load) => (load.bag === bag ? load.repeat : 0));
  const inStock = ({ count = 1 }, at) => count === 'unlimited' || used(at) <= count;
  if (!loads.every(fits) || !bags.every(inStock) || String(placed) !== String(counts)) return undefined;
  if (goal !== 'fit-all') return sum(items, (item, at) => valueOf(item) * counts[at]);
  if (items.every((item, at) => counts[at] === maxOf(item)))
    return sum(bags, ({ cost = 1 }, at) => cost * used(at));
}

/** The value of an answer; undefined if it breaks the problem. */
export function verify(problem, answer) {
  const { counts } = answer;
  if (
    !problem.items.every(
      (item, at) => Number.isInteger(counts[at]) && within(counts[at], item.min ?? 0, maxOf(item)),
    )
  )
    return undefined;
  return (problem.bags ? valueWithBags : valueWithRules)(problem, answer);
}

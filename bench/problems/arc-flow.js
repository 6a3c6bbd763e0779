/** HiGHS runs out of time or memory long before this. */
const MAX_ARCS = 1_000_000;

/**
 * Valério de Carvalho's arc-flow model of a fit-all problem, in the LP format; undefined if it is too large.
 * A bag is a path from position 0. Longer pieces come first, and no more in a row than are wanted.
 */
export function arcFlow({ items, bags, kerf = 0, trim = 0 }) {
  const demands = new Map();
  for (const { weight, max = 1 } of items)
    demands.set(weight + kerf, (demands.get(weight + kerf) ?? 0) + max);
  const ends = bags.map(({ capacity }) => capacity - trim + kerf);
  const longest = Math.max(...ends);
  const balances = new Map([[0, []]]);
  const rows = [];
  const names = [];
  function addArc(name, from, to) {
    if (!balances.has(to)) balances.set(to, []);
    balances.get(from).push(`- ${name}`);
    balances.get(to).push(`+ ${name}`);
    names.push(name);
    return name;
  }

  for (const [length, demand] of [...demands].sort(([a], [b]) => b - a)) {
    const starts = new Set();
    for (const node of balances.keys())
      for (let copy = 0; copy < demand && node + (copy + 1) * length <= longest; copy++)
        starts.add(node + copy * length);
    if (names.length + starts.size > MAX_ARCS) return undefined;
    const arcs = [...starts]
      .sort((a, b) => a - b)
      .map((from) => addArc(`p${length}_${from}`, from, from + length));
    rows.push(`${arcs.join('\n + ')} >= ${demand}`);
  }
  const nodes = [...new Set([...balances.keys(), ...ends])].sort((a, b) => a - b);
  nodes.slice(1).forEach((node, at) => addArc(`w${node}`, nodes[at], node));
  bags.forEach(({ count = 1 }, at) => {
    addArc(`b${at}`, ends[at], 0);
    if (count !== 'unlimited') rows.push(`b${at} <= ${count}`);
  });
  for (const terms of balances.values()) rows.push(`${terms.join('\n ')} = 0`);
  const cost = bags.map(({ cost = 1 }, at) => `${cost} b${at}`).join('\n + ');
  return `Minimize\n ${cost}\nSubject To\n ${rows.join('\n ')}\nGeneral\n ${names.join('\n ')}\nEnd`;
}

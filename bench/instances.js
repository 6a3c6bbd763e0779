import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';

/** A `.json` file is a Problem. A `.kp` file is n, the capacity, then "value weight" a line. */
export function readInstance(path) {
  if (path.endsWith('.json')) return JSON.parse(readFileSync(path, 'utf8'));
  const [count, capacity, ...numbers] = readFileSync(path, 'utf8').trim().split(/\s+/).map(Number);
  const items = Array.from({ length: count }, (_, at) => ({
    value: numbers[2 * at],
    weight: numbers[2 * at + 1],
  }));
  if (!items.every(({ weight, value }) => Number.isSafeInteger(weight) && Number.isSafeInteger(value))) {
    throw new Error(`${path} is not a .kp file of whole numbers.`);
  }
  return { capacity, items };
}

/** The value of a selection, added up exactly; undefined if it is no selection that fits. */
export function valueOf({ items, capacity }, counts) {
  if (counts.length !== items.length || counts.some((count) => count !== 0 && count !== 1)) return undefined;
  const total = (field) => items.reduce((sum, item, at) => sum + BigInt(item[field] * counts[at]), 0n);
  return total('weight') <= capacity ? Number(total('value')) : undefined;
}

/** From an optima.tsv ("file", "optimum") in the folder or just above it. */
function readOptima(folder) {
  const home = [folder, dirname(folder)].find((place) => existsSync(join(place, 'optima.tsv')));
  const lines = home ? readFileSync(join(home, 'optima.tsv'), 'utf8').split(/\r?\n/).slice(1) : [];
  const known = lines.map((line) => line.split('\t')).filter(([, optimum]) => optimum);
  return new Map(known.map(([file, optimum]) => [join(home, file), Number(optimum)]));
}

export function listInstances(given) {
  const folder = resolve(given);
  const optima = readOptima(folder);
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.(kp|json)$/.test(name));
  return names.sort().map((name) => {
    const path = join(folder, name);
    // A family is a name up to its size ("strong_n200"), or without its size if that comes first ("n_400_c_1000").
    const stem = basename(name, extname(name));
    const family = /^n_\d+_([a-z]+_\d+)/.exec(stem)?.[1] ?? stem.replace(/[_-]n?\d.*$/, '');
    return { name, path, suite: basename(dirname(path)), family, optimum: optima.get(path) };
  });
}

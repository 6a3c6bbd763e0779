// The multidimensional knapsack problems of Beasley's OR-Library. The first limit becomes the capacity.
import { checkItemCount, checkTableSize, refuse } from '../../limits.js';
import { numbersSheet } from '../../make-sheet.js';
import type { Part, Source } from '../../source.js';
import { headLines } from './lines.js';
import { isCount, numbersOf } from './tokens.js';

/** mknap1 and mknapcb have the limits last, and mknap2 has them before the weights. */
type Order = 'limits-last' | 'limits-first';

interface Found {
  readonly part: Part;
  readonly count: number;
  readonly end: number;
}

function readProblem(
  numbers: readonly string[],
  start: number,
  order: Order,
  name: string,
): Found | undefined {
  let end = start;
  const take = (length: number) => numbers.slice(end, (end += length));
  const head = order === 'limits-last' ? take(3) : take(2).reverse();
  const [count, limitCount] = head.map(Number);
  if (!head.slice(0, 2).every(isCount) || !(end + count + limitCount * (count + 1) <= numbers.length))
    return undefined;
  checkTableSize(count, limitCount + 2);
  const values = take(count);
  const early = order === 'limits-first' && take(limitCount);
  const [weights, ...others] = Array.from({ length: limitCount }, () => take(count));
  const [capacity, ...limits] = early || take(limitCount);
  const optimum = early ? take(Number(end < numbers.length)).at(0) : head[2];

  const plain = numbersSheet(name, capacity, weights, values);
  const columns = others.map((cells, index) => ({ header: `Weight ${index + 2}`, cells }));
  const rules = columns.map(({ header }, index) => ({ rule: { total: header, max: limits[index] } }));
  const sheet = {
    ...plain,
    columns: [...plain.columns, ...columns],
    ...(rules.length > 0 && { rules }),
    // 0 stands for an optimum that is not known.
    statedOptimum: Number(optimum) ? optimum : undefined,
  };
  return { part: { name, sheet }, count, end };
}

function readWhole(numbers: readonly string[] = [], order: Order, name: string): Part | undefined {
  const found = readProblem(numbers, 0, order, name);
  return found?.end === numbers.length ? found.part : undefined;
}

function refuseShape(problem: string | number): never {
  refuse(
    'or-library-counts',
    'This looks like an OR-Library file, but the numbers of problem {problem} do not match its counts of items and limits. Check that the file is whole.',
    { problem },
  );
}

/** The number of problems, and then each of them. */
function readCounted(text: string, name: string, isCertain: boolean): Part[] | undefined {
  const numbers = numbersOf(text) ?? [];
  const total = Number(numbers[0] ?? 1);
  const parts: Part[] = [];
  let [position, itemCount] = [1, 0];
  while (parts.length < total) {
    const title = total === 1 ? name : `${name || 'Problem'} ${parts.length + 1}`;
    const found = readProblem(numbers, position, 'limits-last', title);
    if (!found) return isCertain ? refuseShape(parts.length + 1) : undefined;
    checkItemCount((itemCount += found.count));
    position = found.end;
    parts.push(found.part);
  }
  return position === numbers.length ? parts : isCertain ? refuseShape(total) : undefined;
}

/** Problems under titles such as "problem WEING1.DAT", with prose and rows of plus signs between them. */
function readTitled(text: string): Part[] {
  const [, ...sections] = text.split(/^ *problem +(\S+) *$/im);
  // The prose may show a problem as an example, before the real one of that title.
  const bodies = new Map<string, string>();
  for (let index = 0; index < sections.length; index += 2) bodies.set(sections[index], sections[index + 1]);
  return Array.from(bodies, ([title, body]) => {
    const numbers = numbersOf(body.replace(/\/\/.*/g, '').replace(/^.*[^\d\s.].*$/gm, ''));
    return readWhole(numbers, 'limits-first', title.replace(/\.dat$/i, '')) ?? refuseShape(title);
  });
}

export function readOrLibrary(text: string, name: string): Source | undefined {
  const source = (parts?: Part[]) => parts && { parts, notices: [] };
  if (/^ *problem +\S+\s+\+{5}/im.test(text.slice(0, 20_000))) return source(readTitled(text));
  const lines = headLines(text, 12);
  const [first = [], second = [], third = []] = lines;
  if (!isCount(first[0]) || first.length > 3) return undefined;
  if (first.length === 1)
    return second.length === 3 ? source(readCounted(text, name, third.length > 3)) : undefined;
  // Lines of one length are a table, whatever its first row happens to count.
  if (lines.every(({ length }) => length === first.length) || second.length <= 2) return undefined;
  const part = readWhole(numbersOf(text), first.length === 3 ? 'limits-last' : 'limits-first', name);
  return source(part && [part]);
}

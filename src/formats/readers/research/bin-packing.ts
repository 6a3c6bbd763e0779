import { notice, type Notice } from '../../../problem/errors.js';
import type { SheetColumn } from '../../../sheet/sheet.js';
import { checkItemCount, refuse } from '../../limits.js';
import { emptySheet } from '../../make-sheet.js';
import type { Hints, Part, Source } from '../../source.js';
import { headLines, isNumber, Lines } from './lines.js';
import { isCount } from './tokens.js';

/** Fewer sizes could well be a column of amounts that happens to start with its length. */
const MIN_SIZES = 3;

interface Job {
  readonly capacity: string;
  readonly sizes: string[];
  readonly demands?: string[];
  readonly statedOptimum?: string;
}

function toPart(name: string, { capacity, sizes, demands, statedOptimum }: Job): Part {
  const columns: SheetColumn[] = [
    { header: '', role: 'name', cells: sizes.map(() => '') },
    { header: '', role: 'weight', cells: sizes },
  ];
  if (demands) columns.push({ header: '', role: 'max', cells: demands });
  const bags = [{ name: '', capacity, count: 'unlimited', cost: '', material: '' }];
  return { name, sheet: { ...emptySheet(name), goal: 'fit-all', columns, bags, statedOptimum } };
}

/** The rest of the text, if each line is a size that fits, with a demand if `width` is 2. */
function readSizes(lines: Lines, capacity: string, width: number): Job | undefined {
  const [sizes, demands]: string[][] = [[], []];
  for (; lines.fields.length > 0; lines.advance()) {
    const [size, demand = '1'] = lines.fields;
    if (lines.fields.length !== width || !isNumber(size) || !isCount(demand)) return undefined;
    if (!(Number(size) > 0 && Number(size) <= Number(capacity))) return undefined;
    checkItemCount(sizes.push(size));
    demands.push(demand);
  }
  return { capacity, sizes, demands: width === 2 ? demands : undefined };
}

/** OR-Library's: the number of problems, and for each a name, "capacity count best", and the sizes. */
function readNamed(text: string): Part[] {
  const lines = new Lines(text);
  const total = Number(lines.take('problems')[0]);
  const parts: Part[] = [];
  let itemCount = 0;
  while (parts.length < total) {
    const name = lines.fields.join(' ');
    lines.advance();
    const [capacity, count, statedOptimum] = lines.take('capacity', 'n', 'best');
    checkItemCount((itemCount += Number(count)));
    const sizes = Array.from({ length: Number(count) }, () => lines.take('size')[0]);
    parts.push(toPart(name, { capacity, sizes, statedOptimum }));
  }
  if (lines.fields.length > 0) {
    const text = 'The file announces {count} problems, but goes on at line {line}. Correct the count.';
    refuse('extra-problems', text, { count: total, line: lines.number });
  }
  return parts;
}

/** The count, the capacity, then a size, or a size and its demand, a line. Every size must fit. */
export function readBinPacking(
  text: string,
  name: string,
  { extension, hasCapacity }: Hints,
): Source | undefined {
  const head = headLines(text, 4);
  if (!isCount(head[0]?.[0])) return undefined;
  const shape = head.map((fields) => (fields.every(isNumber) ? fields.length : 'x')).join('');
  if (shape === '1x31' && head[1].length === 1) return { parts: readNamed(text), notices: [] };

  // The format of vector packing starts with the number of dimensions, and has the capacity before the count.
  const isVector = shape === '1112' && head[0][0] === '1';
  if (!isVector && !/^(111|112|211)/.test(shape)) return undefined;
  const lines = new Lines(text);
  const start =
    shape[0] === '2' ? lines.take('n', 'capacity') : [...lines.take('n'), ...lines.take('capacity')];
  const count = Number(isVector ? lines.take('n')[0] : start[0]);
  const job = readSizes(lines, start[1], isVector ? 2 : Number(shape[2]));
  if (!job) return undefined;
  const found = (...notices: Notice[]) => ({ parts: [toPart(name, job)], notices });
  const isNamedSo = /^(bpp|csp|vbp)$/.test(extension);
  const countsLines = count === job.sizes.length;
  if (job.demands) {
    // A count of lines is just what a .kp file has. A count of pieces is not.
    const countsPieces = count === job.demands.reduce((sum, demand) => sum + Number(demand), 0);
    return (countsLines ? isVector || isNamedSo : countsPieces) ? found() : undefined;
  }
  if (!countsLines || (!isNamedSo && (hasCapacity || count < MIN_SIZES))) return undefined;
  if (isNamedSo || shape[0] === '2') return found();
  const assumed = notice(
    'read-as-bin-packing',
    'The first two lines were read as the number of pieces and the size of a bag, and the list as pieces to fit into the fewest bags. If it is a plain list, add a heading above it.',
  );
  return found(assumed);
}

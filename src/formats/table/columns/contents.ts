import { kindOf, type Convention } from '../../../sheet/amounts/convention.js';
import { CLOCK } from '../../../sheet/amounts/written.js';
import { UNCALCULATED, type Cell, type Grid } from '../grid.js';
import { has, isAmount, kindInHeader, namesAmounts, says } from '../headings.js';
import { sampleOf, type GridColumn, type Layout } from '../layout.js';
import { BALANCES, DOCUMENTS, SIZES, TIMES } from '../vocabulary.js';
import { isDash, readWrittenNumber, roughNumber } from '../written-number.js';

/** Why the numbers of a column are unlikely to be weights or values. */
export type Flaw = 'zero' | 'constant' | 'years' | 'codes' | 'balance' | 'times-of-day';

const MONTH =
  '(jan|ene|f[eé][bv]|m[aä]r|a[pvb]r|ma[yi]|ju[nil]|a[ugo]{2}|aoû|sep|o[ck]t|nov|d[eéi][cz])\\p{L}*\\.?';
const DATE = new RegExp(
  `^(\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|\\d{1,2}\\.?[ -]${MONTH}|${MONTH} \\d{1,2}\\b)`,
  'iu',
);
const MOMENT = /^(start|end|begin|finish|from|to|at|until|when|von|bis|beginn|ende|uhrzeit|heure|hora)\b/i;
const RUNNING = /running|cumulative|\bcum\b|kumul|cumul|acumul/i;

const most = <Entry>(entries: readonly Entry[], test: (entry: Entry) => unknown) =>
  entries.filter(test).length * 2 > entries.length;

/** What the cells of a table's columns say about them, whatever the headings claim. */
export class Contents {
  private readonly flaws = new Map<number, Flaw | undefined>();
  private readonly numbers = new Map<number, number[]>();

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
  ) {}

  cellsOf(column: GridColumn): Cell[] {
    return sampleOf(this.grid, this.layout, column);
  }

  get hasDates(): boolean {
    return this.layout.columns.some((column) => this.holdsDates(column));
  }

  holdsDates(column: GridColumn): boolean {
    return (
      column.kind === 'text' && most(this.cellsOf(column).slice(0, 20), (cell) => DATE.test(String(cell)))
    );
  }

  /** What the units in the cells or the heading measure. */
  unitKindOf(column: GridColumn): Convention['kind'] {
    const units = this.cellsOf(column).map((cell) => readWrittenNumber(cell)?.unit ?? '');
    const isSize = has(column.header, SIZES) || (units.includes('G') && !kindInHeader(column.header));
    const kinds = units.map((unit) =>
      unit === CLOCK
        ? 'time'
        : isSize && /^[KMGT]$/.test(unit)
          ? 'data'
          : unit === 'm'
            ? undefined
            : kindOf(unit),
    );
    return kinds.find(Boolean) ?? kindOf(column.unit);
  }

  /** Whether it holds times, fractions and the like rather than numbers. */
  isStyled(column: GridColumn): boolean {
    return (
      column.filled > 0 &&
      !most(this.cellsOf(column), (cell) => {
        const written = readWrittenNumber(cell);
        return !written?.style && !/^[kKMGT]$/.test(written?.unit ?? '');
      })
    );
  }

  flawOf(column: GridColumn): Flaw | undefined {
    if (!this.flaws.has(column.index)) this.flaws.set(column.index, this.findFlaw(column));
    return this.flaws.get(column.index);
  }

  private numbersOf({ index }: GridColumn): number[] {
    const numbers =
      this.numbers.get(index) ?? this.layout.sample.map((row) => roughNumber(this.grid.columns[index][row]));
    this.numbers.set(index, numbers);
    return numbers;
  }

  private findFlaw(column: GridColumn): Flaw | undefined {
    const cells = this.cellsOf(column);
    if (column.kind !== 'numbers' || cells.includes(UNCALCULATED)) return undefined;
    if (this.isTimeOfDay(column, cells)) return 'times-of-day';
    if (this.isBalance(column)) return 'balance';
    if (cells.length < 2) return undefined;
    const all = (test: (cell: Cell) => boolean) =>
      this.grid.columns[column.index].every(
        (cell, row) => row < this.layout.firstRow || cell === '' || test(cell),
      );
    if (all((cell) => roughNumber(cell) === 0 || isDash(cell))) return 'zero';
    if (cells.length > 2 && all((cell) => String(cell) === String(cells[0]))) return 'constant';
    if (namesAmounts(column.header) || column.unit) return undefined;
    const texts = cells.map(String);
    if (
      column.index === 0 &&
      column.header &&
      texts.length > 2 &&
      texts.every((text, row) => text === String(row + 1))
    )
      return 'codes';
    if (says(column.header, DOCUMENTS) && texts.every((text) => /^\d+$/.test(text))) return 'codes';
    if (texts.every((text) => /^(19|20)\d\d$/.test(text)) && !texts.every((text) => /[05]0$/.test(text)))
      return 'years';
    return this.areCodes(column, texts) ? 'codes' : undefined;
  }

  private isTimeOfDay({ header }: GridColumn, cells: readonly Cell[]): boolean {
    if (!cells.every((cell) => /^([01]?\d|2[0-4]):\d\d(:\d\d)?$/.test(String(cell)))) return false;
    if (MOMENT.test(header)) return true;
    // Beside dates, "Time" says when, and "Time spent" how long.
    const saysHowLong =
      namesAmounts(header) && !/^(time|zeit|czas|время|(transaction|posting|order) time)$/i.test(header);
    return (
      !saysHowLong &&
      !(has(header, TIMES) && most(cells, (cell) => /^0?\d:/.test(String(cell))) && !this.hasMoney) &&
      this.hasDates
    );
  }

  private get hasMoney(): boolean {
    return this.layout.columns.some(({ header }) => kindInHeader(header) === 'money');
  }

  private areCodes({ header }: GridColumn, texts: readonly string[]): boolean {
    if (!texts.every((text) => /^\d{3,}$/.test(text) && text.length === texts[0].length)) return false;
    if (texts.some((text) => text.startsWith('0'))) return true;
    if (texts.length > 2 && texts.every((text, row) => Number(text) === Number(texts[0]) + row)) return true;
    const hasCents = (column: GridColumn) =>
      most(this.cellsOf(column), (cell) => /\d[.,]\d\d$/.test(String(cell)));
    const isRound = most(texts, (text) => text.endsWith('0'));
    // Account numbers have one length, where amounts beside them have cents.
    const besideMoney = this.layout.columns.some(
      (other) => hasCents(other) && (this.hasDates || isAmount(other.header)),
    );
    return (texts[0].length > 3 && besideMoney) || (texts[0].length > 7 && !isRound && header !== '');
  }

  /** Each step from row to row is the amount in another column, whichever way the rows are sorted. */
  private isBalance(column: GridColumn): boolean {
    const { header } = column;
    const others = this.layout.columns.filter((other) => other !== column && other.kind === 'numbers');
    if (others.length === 0) return false;
    const saysSo = RUNNING.test(header) || has(header, BALANCES);
    if (
      RUNNING.test(header) ||
      (says(header, BALANCES) &&
        /^(bal|s[ao]ld|konto)/i.test(header) &&
        this.hasDates &&
        others.some((other) => isAmount(other.header)))
    )
      return true;
    if (!saysSo && namesAmounts(header) && !/total/i.test(header)) return false;
    const own = this.numbersOf(column);
    const follows = (amounts: readonly number[], shift: number) => {
      const steps = own.flatMap((number, row) => (Number.isNaN(number - own[row - 1]) ? [] : row));
      const fitting = steps.filter(
        (row) => Math.abs(Math.abs(own[row] - own[row - 1]) - Math.abs(amounts[row - shift])) < 1e-6,
      );
      const sizes = new Set(fitting.map((row) => amounts[row - shift]));
      return (
        sizes.size >= (saysSo ? 1 : 2) &&
        fitting.length >= steps.length * (steps.length < 10 ? 1 : 0.8) &&
        (saysSo || fitting.length > 2 || (header !== '' && this.hasDates))
      );
    };
    return others.slice(0, 30).some((other) => [0, 1].some((shift) => follows(this.numbersOf(other), shift)));
  }
}

import { seededRandom } from '../../problem/random.js';
import type { Steps } from '../../problem/steps.js';
import type { Run } from '../run.js';
import { bytesToSearch, type Columns, columnsOf, type Counts, type Program } from './program.js';

const SAMPLES = 24;
/** A variable that has moved does not move back for up to this many steps. */
const TENURE = 8;
/** Steps without an improvement, for each variable, before going back to the best solution and before ending. */
const RETURN_AFTER = 20;
const END_AFTER = 5000;

/** A point that may break rows. Each row has a penalty, which grows while the row stays broken. */
class Walk {
  readonly counts: Counts;
  value = 0;
  readonly broken: number[] = [];
  private readonly columns: Columns;
  private readonly totals: Float64Array;
  private readonly penalties: Float64Array;
  private readonly brokenAt: Int32Array;
  private readonly heldUntil: Float64Array;
  private readonly valueScale: number;
  private valuePenalty = 1;
  private step = 0;
  private readonly random = seededRandom(1);

  constructor(private readonly program: Program) {
    const { values, low } = program;
    this.columns = columnsOf(program);
    this.counts = new Float64Array(values.length);
    this.heldUntil = new Float64Array(values.length);
    this.totals = new Float64Array(low.length);
    this.penalties = new Float64Array(low.length).fill(1);
    this.brokenAt = new Int32Array(low.length).fill(-1);
    this.valueScale = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
    for (let row = 0; row < low.length; row++) this.review(row);
  }

  goTo(counts: Counts): void {
    counts.forEach((count, variable) => this.move(variable, count - this.counts[variable]));
    this.penalties.fill((this.valuePenalty = 1));
  }

  /** Mends a broken row, or else adds value, by the best of a few changes. What that breaks is mended next. */
  advance(target: number): number {
    const { program, counts, random, broken } = this;
    const { starts, variables, amounts, values, max } = program;
    const row = broken[Math.floor(random() * broken.length)] ?? -1;
    const [first, length] = row < 0 ? [0, counts.length] : [starts[row], starts[row + 1] - starts[row]];
    const needed = row < 0 ? target - this.value : -this.excess(row, this.totals[row]);
    let [chosen, chosenChange, lowest, work] = [-1, 0, Infinity, 0];
    this.step++;
    for (let tries = 0, left = SAMPLES; tries < Math.min(length, 4 * SAMPLES) && left > 0; tries++, work++) {
      const at = first + (length <= SAMPLES ? tries : Math.floor(random() * length));
      const variable = row < 0 ? at : variables[at];
      const copies = needed / (row < 0 ? values[at] : amounts[at]);
      if (!Number.isFinite(copies) || this.heldUntil[variable] > this.step) continue;
      const wanted = Math.sign(copies) * (random() < 0.5 ? 1 : Math.ceil(Math.abs(copies)));
      const change = Math.max(-counts[variable], Math.min(max[variable] - counts[variable], wanted));
      if (change === 0) continue;
      left--;
      work += this.columns.starts[variable + 1] - this.columns.starts[variable];
      const cost = this.costOf(variable, change);
      if (cost < lowest) [chosen, chosenChange, lowest] = [variable, change, cost];
    }
    if (lowest >= 0 && row >= 0) this.penalties[row]++;
    else if (lowest >= 0) this.valuePenalty++;
    if (chosen >= 0) {
      this.move(chosen, chosenChange);
      this.heldUntil[chosen] = this.step + 2 + random() * Math.min(TENURE, counts.length / 2);
    }
    return work;
  }

  private excess(row: number, total: number): number {
    return Math.max(0, total - this.program.high[row]) + Math.min(0, total - this.program.low[row]);
  }

  private costOf(variable: number, change: number): number {
    const { starts, rows, amounts, scale } = this.columns;
    let cost = (-this.valuePenalty * change * this.program.values[variable]) / this.valueScale;
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      const row = rows[at];
      const total = this.totals[row];
      const worsening =
        Math.abs(this.excess(row, total + change * amounts[at])) - Math.abs(this.excess(row, total));
      cost += (this.penalties[row] * worsening) / scale[row];
    }
    return cost;
  }

  private move(variable: number, change: number): void {
    if (change === 0) return;
    const { starts, rows, amounts } = this.columns;
    this.counts[variable] += change;
    this.value += change * this.program.values[variable];
    for (let at = starts[variable]; at < starts[variable + 1]; at++) {
      this.totals[rows[at]] += change * amounts[at];
      this.review(rows[at]);
    }
  }

  private review(row: number): void {
    const { broken, brokenAt } = this;
    const isBroken = this.excess(row, this.totals[row]) !== 0;
    if (isBroken === brokenAt[row] >= 0) return;
    if (isBroken) return void (brokenAt[row] = broken.push(row) - 1);
    const last = broken[broken.length - 1];
    broken[(brokenAt[last] = brokenAt[row])] = last;
    broken.pop();
    brokenAt[row] = -1;
  }
}

/** Local search that adds copies and swaps others out for them. It needs no relaxation, so any size suits it. */
export function* swapSearch(program: Program, run: Run<Counts>): Steps {
  if (program.impossible) return;
  run.claim(bytesToSearch(program));
  const walk = new Walk(program);
  const size = program.values.length + 1;
  let { leading } = run;
  const start = leading ?? program.start;
  if (start) walk.goTo(start);
  for (let idle = 1; idle < Math.max(20, END_AFTER * run.tuning.patience) * size; idle++) {
    const isNews = run.leading !== leading;
    if (isNews) idle = 1;
    if (
      (leading = run.leading) &&
      (isNews || idle % (RETURN_AFTER * size) === 0) &&
      walk.value !== run.best
    ) {
      walk.goTo(leading);
      run.work += size >> 2;
    }
    if (walk.broken.length === 0 && walk.value > run.best) {
      run.offer(walk.value, () => walk.counts.slice());
      run.work += size >> 4;
    }
    if (run.spend(4 + (walk.advance(Math.max(run.best, walk.value) + 1) >> 1))) yield;
  }
}

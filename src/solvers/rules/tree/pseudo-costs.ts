/** How far the bound has fallen for each unit that a branch moved a variable, downwards (0) or upwards (1). */
export class PseudoCosts {
  private readonly sums: Float64Array;
  private readonly tries: Int32Array;
  private sum = 1e-6;
  private count = 1;

  constructor(variables: number) {
    this.sums = new Float64Array(2 * variables);
    this.tries = new Int32Array(2 * variables);
  }

  record(variable: number, side: number, distance: number, fall: number): void {
    if (!(distance > 1e-4 && fall < Infinity)) return;
    const cost = Math.max(0, fall) / distance;
    this.sums[2 * variable + side] += cost;
    this.tries[2 * variable + side]++;
    this.sum += cost;
    this.count++;
  }

  /** The fewer of the tries on either side. */
  experience(variable: number): number {
    return Math.min(this.tries[2 * variable], this.tries[2 * variable + 1]);
  }

  fall(variable: number, side: number, distance: number): number {
    const tries = this.tries[2 * variable + side];
    return distance * (tries > 0 ? this.sums[2 * variable + side] / tries : this.sum / this.count);
  }
}

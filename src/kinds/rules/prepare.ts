import { negated, totalUnits } from '../../problem/column.js';
import { abs, ceilDivide, decimalToNumber, floorDivide } from '../../problem/decimal.js';
import { sumAll } from '../../problem/instance.js';
import { seeksLeast } from '../../problem/model.js';
import { checkRules } from '../../problem/rules/check.js';
import { endInUnits } from '../../problem/rules/copies.js';
import { linearForm } from '../../problem/rules/linear-form.js';
import { pickNumbers, type Row, type RuledModel } from '../../problem/rules/model.js';
import { type Scaled, scaleColumn } from '../../problem/scale.js';
import { inChunks, type Steps } from '../../problem/steps.js';
import { ProgramBuilder } from '../../solvers/rules/builder.js';
import type { Counts, Program } from '../../solvers/rules/program.js';
import type { Prepared, Rounding } from '../kind.js';

/** Adds a row over the spare copies. True if its amounts had to be rounded. */
function* addRow(
  builder: ProgramBuilder,
  row: Row,
  min: Float64Array,
  spare: Float64Array,
  rounding: Rounding,
): Steps<boolean> {
  const { items, amounts } = row;
  const field = row.source === 'capacity' ? 'weight' : `rule ${(row.rule ?? 0) + 1} amount`;
  const copies = pickNumbers(spare, items);
  const required = totalUnits(amounts, pickNumbers(min, items));
  function* add(
    { amounts: scaled, divisor }: Scaled,
    { min: least, max: most }: Pick<Row, 'min' | 'max'>,
  ): Steps {
    yield* inChunks(items.length, (from, to) => {
      for (let at = from; at < to; at++) builder.add(items[at], scaled[at]);
    });
    builder.close(
      least ? Number(ceilDivide(endInUnits(least, amounts, 'min') - required, divisor)) : -Infinity,
      most ? Number(floorDivide(endInUnits(most, amounts, 'max') - required, divisor)) : Infinity,
    );
  }
  const down = yield* scaleColumn(amounts, copies, 'down', field);
  if (!down.rounded) {
    yield* add(down, row);
    return false;
  }
  const up = yield* scaleColumn(amounts, copies, 'up', field);
  if (row.max) yield* add(rounding === 'lenient' ? down : up, { max: row.max });
  if (row.min) yield* add(rounding === 'lenient' ? up : down, { min: row.min });
  return true;
}

/** A model that is known to be bounded, as a program over the copies beyond each item's min. */
export function* prepare(model: RuledModel, rounding: Rounding): Steps<Prepared<Program, Counts>> {
  const { min, max, rows, links } = yield* linearForm(model, true);
  yield;
  const itemCount = model.min.length;
  const spare = max.map((most, variable) => most - min[variable]);
  const sign = seeksLeast(model) ? -1 : 1;
  const gains = sign < 0 ? negated(model.values) : model.values;
  const scaled = yield* scaleColumn(gains, spare.subarray(0, itemCount), 'nearest', 'value');
  const values = new Float64Array(spare.length);
  for (let item = 0; item < itemCount; item++) if (spare[item] > 0) values[item] = scaled.amounts[item];

  yield;
  const entries = rows.reduce(
    (sum, row) => sum + row.items.length * (row.min && row.max ? 2 : 1),
    2 * links.length,
  );
  const builder = new ProgramBuilder(values, spare, entries);
  let rounded = false;
  let work = 0;
  for (const row of rows) {
    rounded = (yield* addRow(builder, row, min, spare, rounding)) || rounded;
    if ((work += 100 + row.items.length) < 20_000) continue;
    work = 0;
    yield;
  }
  yield* inChunks(links.length, (from, to) => {
    for (const { first, firstAmount, second, secondAmount, max: most } of links.slice(from, to)) {
      builder.add(first, firstAmount);
      builder.add(second, secondAmount);
      builder.close(-Infinity, most - firstAmount * min[first] - secondAmount * min[second]);
    }
  });

  const { places } = gains;
  const loss = scaled.rounded ? (BigInt(sumAll(spare.subarray(0, itemCount))) * scaled.divisor) / 2n : 0n;
  const required = totalUnits(gains, model.min);
  const toUser = (score: number, margin: bigint): number =>
    decimalToNumber({ units: BigInt(sign) * (required + BigInt(score) * scaled.divisor + margin), places });
  return {
    instance: builder.build(),
    check: (counts) =>
      checkRules(
        model,
        model.min.map((least, item) => least + counts[item]),
      ),
    rounded,
    valueLoss: scaled.rounded ? { units: loss, places } : undefined,
    blurs: ({ units }) => scaled.coarse === true && loss * 10_000n > abs(units),
    userValue: (score) => toUser(score, 0n),
    userBound: (score) => toUser(score, loss),
    // A selection with more copies than are of use has no score.
    scoreOf: ({ counts }) =>
      counts.reduce(
        (sum, count, item) => (count > max[item] ? -Infinity : sum + (count - min[item]) * values[item]),
        0,
      ),
    warnings: model.ruleWarnings,
  };
}

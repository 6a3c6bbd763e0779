import type { Domain } from '../domain.js';

/** Fixes each variable that one way gains, or loses nothing, and endangers no row. An optimum remains. */
export function fixObvious(domain: Domain): void {
  const { lower, upper, least, most, open } = domain;
  const { values, low, high } = domain.program;
  const { starts, rows, amounts } = domain.columns;
  for (let at = domain.openCount - 1; at >= 0; at--) {
    const variable = open[at];
    let mayRise = values[variable] >= 0;
    let mayFall = values[variable] <= 0;
    for (let entry = starts[variable]; entry < starts[variable + 1] && (mayRise || mayFall); entry++) {
      const canOverflow = most[rows[entry]] > high[rows[entry]];
      const canFallShort = least[rows[entry]] < low[rows[entry]];
      if (amounts[entry] > 0 ? canOverflow : canFallShort) mayRise = false;
      if (amounts[entry] > 0 ? canFallShort : canOverflow) mayFall = false;
    }
    if (mayFall) domain.restrict(variable, lower[variable], lower[variable]);
    else if (mayRise) domain.restrict(variable, upper[variable], upper[variable]);
  }
}

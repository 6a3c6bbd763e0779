/** People do not type this many digits; only arithmetic leaves them. */
const COMPUTED_DIGITS = 14;
/** A result counts as round if this many zeros or nines follow its last decimal. */
const QUIET_DIGITS = 6;
const MAX_PLACES = 6;

/**
 * The number that a formula meant. Rounding in its last bits leaves 0.30000000000000004, and subtracting large
 * numbers moves that error forward, to 5.000000000000114 or 7.889999999897555. Other numbers stay as they are.
 */
export function withoutNoise(stored: number): number {
  if (Number.isInteger(stored) || Math.round(stored * 1e6) / 1e6 === stored) return stored;
  if (stored.toExponential().replace(/e.*|\D/g, '').length < COMPUTED_DIGITS) return stored;
  const shown = Number(stored.toPrecision(15));
  if (shown === Number(stored.toPrecision(12))) return shown;
  for (let places = 0; places <= MAX_PLACES; places++) {
    const round = Number(stored.toFixed(places));
    if (Math.abs(stored - round) >= 10 ** -(places + QUIET_DIGITS)) continue;
    // A tiny measurement has all its bits, whereas few are left of two numbers that cancel.
    if (round !== 0 || (Math.fround(stored) === stored && Math.abs(stored) < 1e-8)) return round + 0;
  }
  return stored;
}

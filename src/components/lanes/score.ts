import type { Wording } from '../words/wording.js';

/** A racer's value. Where all must fit, it is the cost of the bags, which no column of the list has a unit for. */
export const scoreText = (wording: Wording, value: number): string =>
  wording.sheet.goal === 'fit-all' ? wording.amountIn(undefined, value) : wording.amount('value', value);

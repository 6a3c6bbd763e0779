import { prepare } from '../one-limit/prepare.js';
import { encode } from './encode.js';
import { kind as direct } from './kind.js';

/** A list that becomes plain once its copies, required items, signs and digits are dealt with. */
export const kind: typeof direct = {
  ...direct,
  prepare: (model, rounding) => prepare(model, rounding, encode),
};

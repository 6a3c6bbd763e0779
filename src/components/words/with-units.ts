import type { Notice } from '../../problem/errors.js';

/** The parameters of a notice that are amounts of weight. */
const WEIGHTS = ['total', 'capacity', 'weight', 'tolerance'];
/** A name in quotes, or a number. */
const TOKEN = /"[^"]*"|-?\d+(?:\.\d+)?/g;

/** A notice of the solver's, which knows no units, with its weights as the user writes them. */
export function withUnits({ code, text, params }: Notice, weigh: (amount: number) => string): Notice {
  const weights = Object.entries(params).filter(
    ([name, param]) => WEIGHTS.includes(name) && typeof param === 'number',
  );
  const tokens = text.match(TOKEN) ?? [];
  // A row's number or a count may happen to equal a weight. Then neither gets a unit.
  const isWeight = (token: string) =>
    tokens.filter((other) => other === token).length ===
    weights.filter(([, weight]) => String(weight) === token).length;
  return {
    code,
    text: text.replace(TOKEN, (token) => (isWeight(token) ? weigh(Number(token)) : token)),
    params: {
      ...params,
      ...Object.fromEntries(weights.map(([name, weight]) => [name, weigh(Number(weight))])),
    },
  };
}

import type { Notice } from '../../problem/errors.js';

/** The parameters of a reason that are amounts of weight. */
const WEIGHTS = ['total', 'capacity', 'weight', 'tolerance'];
/** A name in quotes, or a number. */
const TOKEN = /"[^"]*"|-?\d+(?:\.\d+)?/g;

/** A reason of the solver's, which knows no units, with its weights as the user writes them. */
export function withUnits({ code, text, params }: Notice, weigh: (amount: number) => string): Notice {
  const weights = Object.entries(params).filter(
    ([name, param]) => WEIGHTS.includes(name) && typeof param === 'number',
  );
  const tokens = text.match(TOKEN) ?? [];
  const shown = (token: string, at: number) => {
    const uses = weights.filter(([, weight]) => String(weight) === token).length;
    // A row's number may happen to equal a weight, but sentences name the row first.
    const later = tokens.slice(at).filter((other) => other === token).length;
    return later <= uses ? weigh(Number(token)) : token;
  };
  let at = 0;
  return {
    code,
    text: text.replace(TOKEN, (token) => shown(token, at++)),
    params: {
      ...params,
      ...Object.fromEntries(weights.map(([name, weight]) => [name, weigh(Number(weight))])),
    },
  };
}

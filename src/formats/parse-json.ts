import { refuse } from './limits.js';

export { isRecord, type JsonObject } from './json/shapes.js';

/** Puts quotes around numbers that have more digits, or a larger exponent, than a JavaScript number holds. */
function quoteLongNumbers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|-?\d[\d.]*(?:e[+-]?\d+)?/gi, (token) => {
    if (token === '"') inString = !inString;
    const isLong = token.length > 15 || /e[+-]?\d{3}/i.test(token);
    return !inString && isLong && String(Number(token)) !== token ? `"${token}"` : token;
  });
}

export function parseJson(text: string): unknown {
  try {
    const content: unknown = JSON.parse(text);
    return /[:,[]\s*-?(?:[\d.]{16}|[\d.]+e[+-]?\d{3})/i.test(text)
      ? JSON.parse(quoteLongNumbers(text))
      : content;
  } catch (error) {
    const cause = error instanceof Error ? error.message : '';
    const position = /position (\d+)/.exec(cause)?.[1];
    const line =
      position && !cause.includes('line')
        ? ` (line ${text.slice(0, Number(position)).split('\n').length})`
        : '';
    return refuse(
      'bad-json',
      'The JSON is not valid: {cause}. Look for a stray comma, a comment or a missing bracket.',
      { cause: cause + line },
    );
  }
}

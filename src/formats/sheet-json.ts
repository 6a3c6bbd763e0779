import type { Sheet } from '../sheet/sheet.js';
import { sheetFromObject } from './json/read-sheet.js';
import { checkBytes } from './limits.js';
import { parseJson } from './parse-json.js';

export { formatVersion } from './json/version.js';
export { sheetToJson } from './json/write-sheet.js';

/** The inverse of `sheetToJson`, for text that cannot be trusted. Throws a `KnapsackError`. */
export function sheetFromJson(text: string): Sheet {
  checkBytes(text.length);
  return sheetFromObject(parseJson(text));
}

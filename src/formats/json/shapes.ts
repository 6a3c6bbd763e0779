import { notice, type Notice } from '../../problem/errors.js';
import { refuse } from '../limits.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export const isRecord = (content: unknown): content is JsonObject =>
  typeof content === 'object' && content !== null && !Array.isArray(content);

export function misshapen(field: string, expected: string): never {
  refuse('bad-json-field', 'In the JSON, {field} must be {expected}. Correct it.', { field, expected });
}

export function textOf(content: unknown, field: () => string): string {
  if (typeof content === 'string' || typeof content === 'number') return String(content);
  return content === undefined || content === null ? '' : misshapen(field(), 'a text or a number');
}

export function keyword<Word extends string>(content: unknown, field: string, words: readonly Word[]): Word {
  const text = textOf(content, () => field)
    .trim()
    .toLowerCase();
  return text
    ? (words.find((word) => word === text) ?? misshapen(field, `one of ${words.join(', ')}`))
    : words[0];
}

export const recordOf = (content: unknown, field: string): JsonObject =>
  isRecord(content) ? content : misshapen(field, 'an object');

export function listOf(content: unknown, field: string): JsonObject[] {
  if (!Array.isArray(content)) misshapen(field, 'a list');
  const stray = content.findIndex((entry) => !isRecord(entry));
  return stray < 0 ? content : misshapen(`entry ${stray + 1} of ${field}`, 'an object');
}

export function looseText(record: JsonObject, key: string): string {
  const content = Object.hasOwn(record, key) ? (record[key] ?? '') : '';
  return typeof content === 'object' ? '…' : String(content);
}

/** `known` has spaces between the keys. */
export const unknownKeys = (record: JsonObject, known: string): string[] =>
  Object.keys(record).filter((key) => !known.split(' ').includes(key));

export function reportUnknown(keys: readonly string[], notices: Notice[]): void {
  if (keys.length === 0) return;
  notices.push(
    notice(
      'unknown-json-keys',
      'These JSON fields have no effect on the answer: {keys}. Check their spelling.',
      {
        keys: [...new Set(keys)].slice(0, 20).join(', '),
      },
    ),
  );
}

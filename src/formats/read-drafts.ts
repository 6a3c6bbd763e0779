import { KnapsackError, notice, type Notice } from '../problem/errors.js';
import { refuseOption } from '../problem/model.js';
import type { Draft } from '../problem/types.js';
import { refuse } from './limits.js';
import { checkCapacity } from './make-sheet.js';
import { openSource } from './open-source.js';
import { findLists, readPart } from './read-part.js';
import type { ReadOptions, ReadResult } from './read-problems.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import type { Part } from './source.js';
import { skipBadRows } from './table/bad-rows.js';
import { ROLES, type Choices } from './table/choices.js';

function readDraft(part: Part, choices: Choices, options: ReadOptions, notices: Notice[]): Draft {
  const reading = readPart(part, choices);
  const { questions, bad } = reading;
  const open = questions.find(({ assumed }) => !assumed);
  if (open) throw new KnapsackError(open.notice);
  if (bad.rows.size > 0 && !options.skipBadRows) throw new KnapsackError(bad.listed[0].notice);

  const { sheet, notices: found } = skipBadRows(reading);
  const capacity = String(options.capacity ?? sheet.capacity);
  checkCapacity(capacity);
  notices.push(...found, ...questions.map((question) => question.notice));
  const { goal, groupRule, ...draft } = sheetToDraft({ ...sheet, capacity }).draft;
  return { ...draft, ...(goal !== 'pack' && { goal }), ...(groupRule !== 'at-most-one' && { groupRule }) };
}

function toInput(input: unknown): Uint8Array | string {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  return refuse('bad-input', 'The input must be the content of a file, as a Uint8Array or a string.');
}

/** Callers in plain JavaScript can pass anything. */
function checkOptions(options: ReadOptions): void {
  if (typeof options !== 'object' || !options) refuseOption('options', options, 'an object');
  const { fileName, encoding, capacity, columns } = options;
  const check = (field: string, found: unknown, expected: string, ...types: string[]) => {
    if (found !== undefined && found !== null && !types.includes(typeof found))
      refuseOption(field, found, expected);
  };
  check('fileName', fileName, 'a text', 'string');
  check('encoding', encoding, 'a name such as windows-1252', 'string');
  check('capacity', capacity, 'a number such as 12.5', 'number', 'string');
  check('columns', columns, 'an object such as { weight: "Cost" }', 'object');
  for (const [role, column] of Object.entries(columns ?? {}))
    check(`columns.${role}`, column, 'a heading or a zero-based index', 'number', 'string');
}

function toChoices({ columns, decimalMark }: ReadOptions): Choices {
  const stray = Object.keys(columns ?? {}).find((key) => !ROLES.some((role) => role === key));
  if (stray !== undefined) {
    refuse('bad-columns-option', '"columns" has the key “{key}”. Use {roles}.', {
      key: stray,
      roles: ROLES.join(', '),
    });
  }
  if (decimalMark && decimalMark !== '.' && decimalMark !== ',')
    refuse('bad-decimal-mark', '"decimalMark" must be "." or ",".');
  return { columns, marks: Object.fromEntries(ROLES.map((role) => [role, decimalMark])) };
}

/** `readProblems`, for callers who cannot be asked: what needs an answer is an error. */
export async function readDrafts(input: unknown, options: ReadOptions): Promise<ReadResult> {
  checkOptions(options);
  const choices = toChoices(options);
  const source = await openSource(toInput(input), options);
  const lists = new Set(findLists(source.parts, choices));
  const notices = [...source.notices];
  const problems: Draft[] = [];
  for (const part of source.parts) {
    const { name } = part;
    try {
      if (lists.has(part)) problems.push(readDraft(part, choices, options, notices));
      else
        notices.push(
          notice('sheet-passed-over', 'Sheet “{name}” was left out, as it does not look like a list.', {
            name,
          }),
        );
    } catch (error) {
      // A later sheet must not take the place of the first one, nor spoil it.
      if (problems.length === 0 || 'sheet' in part || !(error instanceof KnapsackError)) throw error;
      notices.push(
        notice('sheet-unreadable', 'Sheet “{name}” was left out. {cause}', { name, cause: error.message }),
      );
    }
  }
  return { problems, warnings: notices.map(({ text }) => text) };
}

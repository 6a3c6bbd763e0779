import { KnapsackError, notice, type Notice } from '../problem/errors.js';
import type { Draft } from '../problem/types.js';
import { readGivenCapacity } from '../sheet/amounts/given.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import { columnFor, type Sheet } from '../sheet/sheet.js';
import { refuse } from './limits.js';
import { checkCapacity } from './make-sheet.js';
import { openSource } from './open-source.js';
import { toChoices } from './read-options.js';
import { findLists, readPart } from './read-part.js';
import type { Reading, ReadOptions, ReadResult } from './read-types.js';
import { describeReading, withFields, withMaterials } from './reading/describe.js';
import { offersFor } from './reading/offers.js';
import { remarkOnLimit } from './reading/remarks.js';
import type { Part } from './source.js';
import type { Choices } from './table/choices.js';
import { skipBadRows } from './table/rows/bad-rows.js';

/** Puts the capacity that the caller gave in the place of the file's, in the unit of the weights. */
function withCapacity(sheet: Sheet, { capacity, decimalMark }: ReadOptions, notices: Notice[]): Sheet {
  if (sheet.bags) {
    if (capacity)
      notices.push(notice('capacity-beside-bags', 'The capacity has no effect, as the file has bags.'));
    return sheet;
  }
  const text = String(capacity ?? sheet.capacity);
  const weights = columnFor(sheet, 'weight');
  const given =
    (capacity ?? undefined) === undefined ? undefined : readGivenCapacity(text, weights, decimalMark);
  if (!given && weights?.unit && /\d/.test(text) && text !== sheet.capacity) {
    refuse(
      'bad-capacity',
      'The capacity “{text}” cannot be read in {unit}, the unit of the weights. Write it like 1234.5.',
      {
        text: text.slice(0, 60),
        unit: weights.unit,
      },
    );
  }
  checkCapacity(given?.capacity ?? text);
  if (given?.doubt) notices.push(given.doubt);
  return { ...sheet, capacity: given?.capacity ?? text };
}

function readDraft(part: Part, choices: Choices, options: ReadOptions): { draft: Draft; reading: Reading } {
  const read = readPart(part, choices);
  const { questions, bad, table } = read;
  const open = questions.find(({ assumed }) => !assumed);
  if (open) throw new KnapsackError(open.notice);
  if (bad.rows.size > 0 && !options.skipBadRows) throw new KnapsackError(bad.listed[0].notice);

  const skipped = skipBadRows(read.sheet, bad, table?.rows);
  const notices = [...read.notices, ...skipped.notices, ...questions.map((question) => question.notice)];
  const sheet = withCapacity(skipped.sheet, options, notices);
  const { draft: stated, faults } = sheetToDraft(sheet);
  if (faults.length > 0) throw new KnapsackError(faults[0].notice);
  if (table) notices.push(...remarkOnLimit(sheet));
  const hasFields = options.fields ?? (table && offersFor(sheet).some((offer) => 'rule' in offer));
  const { goal, groupRule, ...draft } = withMaterials(sheet, hasFields ? withFields(sheet, stated) : stated);
  return {
    draft: { ...draft, ...(goal !== 'pack' && { goal }), ...(groupRule !== 'at-most-one' && { groupRule }) },
    reading: describeReading(
      sheet,
      { notices, questions, leftOut: [...read.leftOut, ...skipped.leftOut] },
      table?.mapping,
    ),
  };
}

function toInput(input: unknown): Uint8Array | string {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  return refuse('bad-input', 'The input must be the content of a file, as a Uint8Array or a string.');
}

/** `readProblems`, for callers who cannot be asked: what needs an answer is an error. */
export async function readDrafts(input: unknown, options: ReadOptions): Promise<ReadResult> {
  const choices = toChoices(options);
  const source = await openSource(toInput(input), options);
  const lists = new Set(findLists(source.parts, choices));
  const notices = [...source.notices];
  const problems: Draft[] = [];
  const readings: Reading[] = [];
  for (const part of source.parts) {
    const { name } = part;
    try {
      if (lists.has(part)) {
        const { draft, reading } = readDraft(part, choices, options);
        problems.push(draft);
        readings.push(reading);
        notices.push(...reading.notices);
      } else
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
  return { problems, warnings: notices.map(({ text }) => text), readings };
}

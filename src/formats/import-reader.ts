import { KnapsackError, type Notice } from '../problem/errors.js';
import { checkBytes, refuse } from './limits.js';
import { openSource } from './open-source.js';
import { previewList, type ListPreview } from './preview.js';
import { findLists, readPart } from './read-part.js';
import { columnFor, type Sheet } from '../sheet/sheet.js';
import type { OnProgress, Source } from './source.js';
import { isNet } from './table/headings.js';
import { skipBadRows } from './table/rows/bad-rows.js';
import { countLeftOut, type Choices } from './table/choices.js';

/** Everything that the user has decided. Each call carries all of it, so any reader can take over. */
export interface ImportRequest {
  readonly part?: number;
  readonly encoding?: string;
  /** Of the page, which helps to guess an encoding. */
  readonly language?: string;
  readonly choices: Choices;
}

export interface Preview extends ListPreview {
  readonly parts: readonly string[];
  readonly part: number;
  readonly legacyEncoding?: string;
  /** Whether there is anything for the user to decide. */
  readonly needsReview: boolean;
}

export interface Imported {
  readonly sheet: Sheet;
  readonly notices: readonly Notice[];
  /** How many rows of the file are not in the sheet. */
  readonly leftOut: number;
}

/** A thrown error would lose its code on the way from a worker. */
export type Outcome<Value> = { readonly value: Value } | { readonly error: Notice };

async function settle<Value>(work: Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work };
  } catch (error) {
    if (error instanceof KnapsackError) return { error: error.toNotice() };
    throw error;
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkBytes(file.size);
  const buffer = await file
    .arrayBuffer()
    .catch(() =>
      refuse(
        'unreadable-file',
        '“{name}” could not be opened. It may be a folder, or have been moved or changed.',
        { name: file.name },
      ),
    );
  return new Uint8Array(buffer);
}

/** Holds one file during an import, in a worker or in the page, and parses it only once. */
export class ImportReader {
  private opened?: { encoding?: string; source: Source; lists: Source['parts'] };
  private latest?: { key: string; reading: ReturnType<typeof readPart> };

  constructor(
    private readonly input: File | string,
    private readonly onProgress?: OnProgress,
  ) {}

  preview(request: ImportRequest): Promise<Outcome<Preview>> {
    const preview = this.read(request).then(({ source, lists, part, reading }) => ({
      ...previewList(reading, request.choices),
      notices: [...source.notices, ...reading.notices],
      parts: source.parts.map(({ name }) => name),
      part,
      legacyEncoding: source.legacyEncoding,
      needsReview:
        lists.length > 1 ||
        reading.questions.length > 0 ||
        reading.bad.rows.size > 0 ||
        Boolean(reading.table?.scales.length),
    }));
    return settle(preview);
  }

  /** The list without its bad rows. */
  finish(request: ImportRequest): Promise<Outcome<Imported>> {
    const imported = this.read(request).then(({ source, reading }) => {
      const { sheet, notices, leftOut } = skipBadRows(reading.sheet, reading.bad, reading.table?.rows);
      // Nobody asks for the most that fits of a statement.
      const isStatement =
        reading.table && !reading.table.mapping.value && isNet(columnFor(sheet, 'weight')?.header ?? '');
      return {
        sheet: isStatement ? { ...sheet, goal: 'match' as const } : sheet,
        notices: [...source.notices, ...reading.notices, ...notices],
        leftOut: countLeftOut([...reading.leftOut, ...leftOut]),
      };
    });
    return settle(imported);
  }

  private async read(request: ImportRequest) {
    const { input, onProgress } = this;
    const { encoding, language } = request;
    if (!this.opened || this.opened.encoding !== encoding) {
      const source = await (typeof input === 'string'
        ? openSource(input, { onProgress })
        : openSource(await bytesOf(input), { fileName: input.name, encoding, language, onProgress }));
      this.opened = { encoding, source, lists: findLists(source.parts) };
    }
    const { source, lists } = this.opened;
    const part = request.part ?? source.parts.indexOf(lists[0]);
    const key = JSON.stringify(request);
    if (this.latest?.key !== key)
      this.latest = { key, reading: readPart(source.parts[part], request.choices) };
    return { source, lists, part, reading: this.latest.reading };
  }
}

import type { Notice } from '../problem/errors.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Grid } from './table/grid.js';

/** One list in a file: a finished sheet, or a grid of cells whose meaning is still to be worked out. */
export type Part = { readonly name: string } & ({ readonly sheet: Sheet } | { readonly grid: Grid });

/** What a reader makes of a file. */
export interface Source {
  readonly parts: readonly Part[];
  readonly notices: readonly Notice[];
  /** Set when the file does not mark its encoding and is not UTF-8. */
  readonly legacyEncoding?: string;
}

/** Takes the share of the file read so far, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** What settles a text that fits two formats. */
export interface Hints {
  /** Of the file's name, in small letters. */
  readonly extension: string;
  /** The caller gives a capacity, and so expects a list for one bag. */
  readonly hasCapacity: boolean;
}

import type { Result } from '../../problem/types.js';
import type { Sheet } from '../../sheet/sheet.js';
import type { Localizer } from '../words/localizer.js';

/** What is exported. */
export interface Subject {
  readonly sheet: Sheet;
  /** Only a result that has a selection for this sheet. */
  readonly result?: Result;
  readonly localizer: Localizer;
}

export interface Message {
  readonly text: string;
  readonly isError?: boolean;
}

/** Runs an export, and shows what it has to say or why it failed. */
export type Report = (work: () => Promise<Message | undefined>) => Promise<void>;

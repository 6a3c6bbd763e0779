import type { Sheet } from '../../sheet/sheet.js';
import type { CellText } from '../editor/cell-text.js';
import type { SourceController } from '../state/source-controller.js';
import type { Translate } from '../words/localizer.js';
import type { Wording } from '../words/wording.js';
import type { readingStrings } from './strings.js';

export type ReadingKey = keyof typeof readingStrings;

/** What each piece of the reading draws from. */
export interface View {
  readonly wording: Wording;
  readonly source: SourceController;
  readonly readonly: boolean;
  readonly text: Translate<ReadingKey>;
  readonly cells: CellText;
  /** Puts an edited sheet in the place of the current one. */
  change(sheet: Sheet): void;
  tell(type: string, detail: unknown): void;
}

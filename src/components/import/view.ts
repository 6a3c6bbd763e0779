import type { Preview } from '../../formats/import-reader.js';
import type { Localizer, Translate } from '../words/localizer.js';
import type { ImportController } from './import-controller.js';
import type { ImportKey } from './strings.js';

/** What each part of the dialog draws from. */
export interface View {
  readonly preview: Preview;
  readonly controller: ImportController;
  readonly localizer: Localizer;
  readonly t: Translate<ImportKey>;
}

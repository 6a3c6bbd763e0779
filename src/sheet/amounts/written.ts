export type DecimalMark = '.' | ',';

/** The plain spelling of a text under each decimal mark that it can be read with. */
export interface WrittenNumber extends Readonly<Record<DecimalMark, string | undefined>> {
  /** Its usual symbol, or as written. Some, such as "m", "K" and `CLOCK`, need their column to be understood. */
  readonly unit: string;
  /** How it was written, where that is more than a number and a unit. */
  readonly style?: string;
  /** The "k" of "£450k", which is already multiplied in. */
  readonly scale?: string;
  /** From a CR or DR after it. A credit is already negative. */
  readonly side?: 'debit' | 'credit';
}

/** The unit of "3:45", which counts 225 seconds or 225 minutes. */
export const CLOCK = ':';

/** Times under this many seconds are those of songs and clips, whose limit is typed in minutes and seconds. */
export const SHORT_TIME = 15 * 60;

export const eitherMark = (plain: string, unit = '', style?: string): WrittenNumber => ({
  '.': plain,
  ',': plain,
  unit,
  ...(style && { style }),
});

export function mapPlain(
  written: WrittenNumber,
  change: (plain: string) => string | undefined,
): WrittenNumber {
  return { ...written, '.': written['.'] && change(written['.']), ',': written[','] && change(written[',']) };
}

import { notice } from '../../../problem/errors.js';
import { kindOf, type Convention } from '../../../sheet/amounts/convention.js';
import { CLOCK, type WrittenNumber } from '../../../sheet/amounts/written.js';
import { answer, type Choices, type Findings } from '../choices.js';
import { has, kindInHeader } from '../headings.js';
import type { GridColumn } from '../layout.js';
import { SIZES } from '../vocabulary.js';

/** What the rest of a table says about amounts that could be read in two ways. */
export interface Setting {
  /** The names are those of files or folders. */
  readonly listsFiles?: boolean;
  /** The headings are those of a playlist or of a plan of work. */
  readonly clock?: 'm:ss' | 'h:mm';
}

/** The units and styles in the cells of a column. */
export class UnitCensus {
  /** How many cells have each unit, as written. */
  readonly units = new Map<string, number>();
  /** How many cells have each style. */
  readonly styles = new Map<string, number>();
  readonly scales = new Set<string>();
  /** Whether every time such as 1:45 is a round ten minutes or a quarter, as estimates are. */
  isRound = true;

  add({ unit, style, scale, '.': plain }: WrittenNumber): void {
    // Nothing is nothing in any unit.
    if (unit === '' && plain === '0') return;
    this.units.set(unit, (this.units.get(unit) ?? 0) + 1);
    if (style) this.styles.set(style, (this.styles.get(style) ?? 0) + 1);
    if (scale) this.scales.add(scale);
    if (unit === CLOCK && Number(plain) % 10 !== 0 && Number(plain) % 15 !== 0) this.isRound = false;
  }
}

export function kindOfColumn(
  { header, unit }: GridColumn,
  { units }: UnitCensus,
  setting: Setting,
  capacity = '',
): Convention['kind'] {
  const written = [...units.keys()];
  const letters = written.filter((each) => /^[kKMGTP]$/.test(each));
  const headed = kindInHeader(header);
  const sure = written
    .filter((each) => !/^[mGT]$/.test(each))
    .map((each) => (each === CLOCK ? 'time' : kindOf(each)))
    .find(Boolean);
  const isSize =
    has(header, SIZES) ||
    /\d ?[KMGT]i?B$/i.test(capacity) ||
    (!headed && (setting.listsFiles || letters.includes('G')));
  if (!sure && isSize && (letters.length > 0 || written.includes('B'))) return 'data';
  return (
    sure ??
    kindOf(unit) ??
    (headed !== 'money' && headed !== 'time' && written.some((each) => /^(k|K|bn)$/.test(each))
      ? 'money'
      : headed)
  );
}

export function settleClock(
  column: GridColumn,
  census: UnitCensus,
  setting: Setting,
  choices: Choices,
  findings: Findings,
) {
  const { header, unit } = column;
  const headed =
    /h:mm(?!:)/i.test(header) || unit === 'h'
      ? 'h:mm'
      : /m:ss/i.test(header) || unit === 'min' || unit === 's'
        ? 'm:ss'
        : undefined;
  // Beside 1:02:10, 3:45 is what a player shows for less than an hour.
  const beside = census.styles.has('h:mm')
    ? 'h:mm'
    : census.styles.has('m:ss') || census.styles.has('h:mm:ss')
      ? (setting.clock ?? 'm:ss')
      : undefined;
  const known = choices.clock ?? headed;
  const clock = known ?? beside ?? setting.clock ?? (census.isRound ? 'h:mm' : 'm:ss');
  if (known) return clock;
  const answers = [
    answer('m-ss', 'Minutes and seconds', { clock: 'm:ss' }),
    answer('h-mm', 'Hours and minutes', { clock: 'h:mm' }),
  ];
  const said = notice(
    clock === 'm:ss' ? 'clock-minutes' : 'clock-hours',
    `In column “{column}”, a time such as 3:45 was read as ${clock === 'm:ss' ? 'minutes and seconds' : 'hours and minutes'}.`,
    { column: column.label },
  );
  if (beside ?? setting.clock) findings.notices.push(said);
  else
    findings.questions.push({
      notice: said,
      answers: clock === 'm:ss' ? answers : answers.toReversed(),
      assumed: true,
    });
  return clock;
}

import { plus, ratio, ratioOf, spell, times } from './ratio.js';

/** The style of a column of hours in which a day has 8 of them and a week 5 days, as in issue trackers. */
export const WORK_DAYS = 'work-days';

const WEEKS_AND_DAYS =
  /^(?:(\d+(?:[.,]\d\d?)?) ?(?:w|wks?|weeks?)(?![a-z]),? ?)?(?:(\d+(?:[.,]\d\d?)?) ?(?:d|days?)(?![a-z]),? ?)?(?:(\d+(?:[.,]\d\d?)?) ?(?:h|hrs?|hours?)(?![a-z]))?(.*)$/i;

/** "1w 2d 4h 30m" as "60h 30m". A text without weeks or days stays as it is. */
export function inWorkHours(text: string): string {
  const [, weeks, days, hours, rest] = WEEKS_AND_DAYS.exec(text) ?? [];
  if (!weeks && !days) return text;
  const part = (count = '0', size: bigint) =>
    times(ratioOf(count.replace(',', '.')) ?? ratio(0n), ratio(size));
  return `${spell(plus(plus(part(weeks, 40n), part(days, 8n)), part(hours, 1n)))}h${rest}`;
}

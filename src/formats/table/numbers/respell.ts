// Spellings that only their column can explain are rewritten in ones that explain themselves.
import { notice } from '../../../problem/errors.js';
import { ratio, scaled } from '../../../sheet/amounts/ratio.js';
import { inWorkHours, WORK_DAYS } from '../../../sheet/amounts/work-days.js';
import type { Findings } from '../choices.js';
import type { Cell } from '../grid.js';
import { headingScore, kindInHeader } from '../headings.js';
import type { GridColumn } from '../layout.js';
import { ROUGHLY } from '../written-number.js';

interface Respelling {
  readonly applies: (header: string, texts: readonly string[]) => boolean;
  readonly rewrite: (text: string) => string;
  readonly code?: string;
  readonly template?: string;
  readonly style?: string;
}

const FREE = /^(free|gratis|kostenlos|gratuit[eo]?)$/i;
const MINUTE_MARKS = /^(\d+) ?['′’] ?([0-5]\d) ?(["″”]|['′’]{2})?$/;
const COINS = /^(\d+(?:,\d{3})*) ?([csegp]p)$/i;
const COPPER: Readonly<Record<string, bigint>> = { cp: 1n, sp: 10n, ep: 50n, gp: 100n, pp: 1000n };
const RESTATED = /^(\d.*[a-z."]) ?\([\d.,]+ ?\p{L}{1,3}\.?\)$/iu;
const EACH = /(?<=\d|[a-z\p{Sc}] |\p{Sc}) ?\/? ?(each|ea\.?|apiece)$/iu;
const PERIOD = / ?(?:\/ ?|per )(mo|month|yr|year|wk|week|day|night)\.?$/i;
const OUT_OF = /^(\d+(?:[.,]\d+)?) ?\/ ?(5|10|100)$/;
const WORK = /estimat|effort|work|spent|logged|aufwand/i;

const isWorded = (cell: Cell): cell is string =>
  typeof cell === 'string' && Number.isNaN(Number(cell)) && /[a-z~≈'′’/]/i.test(cell);
const unitsIn = (texts: readonly string[]) =>
  new Set(texts.flatMap((text) => text.toLowerCase().match(/(?<![a-z])[a-z]/g) ?? []));

/** Whether every text has the same last part of a pattern. */
const allShare = (texts: readonly string[], pattern: RegExp) =>
  pattern.test(texts[0]) &&
  new Set(texts.map((text) => pattern.exec(text)?.at(-1)?.toLowerCase())).size === 1;

const RESPELLINGS: readonly Respelling[] = [
  {
    applies: (_, texts) => texts.some((text) => ROUGHLY.test(text)),
    rewrite: (text) => text.replace(ROUGHLY, ''),
    code: 'estimates-as-exact',
    template: 'The estimates in column “{column}”, such as ~2, were taken as exact.',
  },
  {
    applies: (_, texts) => texts.some((text) => RESTATED.test(text) || EACH.test(text)),
    rewrite: (text) => text.replace(RESTATED, '$1').replace(EACH, '').trim(),
    code: 'remarks-ignored',
    template: 'In column “{column}”, only the first amount of each cell was read.',
  },
  { applies: (_, texts) => allShare(texts, PERIOD), rewrite: (text) => text.replace(PERIOD, '') },
  {
    applies: (header, texts) => headingScore(header, 'value') > 0 && allShare(texts, OUT_OF),
    rewrite: (text) => text.replace(OUT_OF, '$1'),
  },
  {
    applies: (header, texts) => kindInHeader(header) === 'money' && texts.some((text) => FREE.test(text)),
    rewrite: (text) => text.replace(FREE, '0'),
    code: 'free-as-zero',
    template: 'What is free in column “{column}” was read as 0.',
  },
  {
    applies: (header, texts) =>
      texts.every((text) => MINUTE_MARKS.test(text)) &&
      (kindInHeader(header) === 'time' || texts.some((text) => Number(MINUTE_MARKS.exec(text)?.[2]) > 11)),
    rewrite: (text) => text.replace(MINUTE_MARKS, '$1:$2 min'),
  },
  {
    applies: (_, texts) => {
      const coins = new Set(texts.flatMap((text) => COINS.exec(text)?.[2].toLowerCase() ?? []));
      return coins.size > 1 || (coins.has('gp') && texts.some((text) => text.includes(',')));
    },
    rewrite: (text) =>
      text.replace(
        COINS,
        (_, count: string, coin: string) =>
          `${Number(scaled(count.replaceAll(',', ''), ratio(COPPER[coin.toLowerCase()], 100n))).toFixed(2)} gp`,
      ),
    code: 'coins-converted',
    template: 'The coins in column “{column}” were converted at 1 gp = 10 sp = 100 cp.',
  },
  {
    // Twelve hours beside a day show that the days are whole ones.
    applies: (header, texts) =>
      WORK.test(header) &&
      texts.some((text) => inWorkHours(text) !== text) &&
      unitsIn(texts).size > 1 &&
      !texts.some((text) => /d\w*,? ?([89]|\d\d) ?h/i.test(text)),
    rewrite: inWorkHours,
    code: 'work-days',
    template: 'In column “{column}”, a day was read as 8 hours and a week as 5 days.',
    style: WORK_DAYS,
  },
];

/** The cells of a column of amounts, and the style that they have if it no longer shows. */
export function respell(
  cells: readonly Cell[],
  { header, label }: GridColumn,
  { notices }: Findings,
): { cells: readonly Cell[]; style?: string } {
  let result: { cells: readonly Cell[]; style?: string } = { cells };
  let texts = cells.filter(isWorded);
  for (const { applies, rewrite, code, template, style } of RESPELLINGS) {
    if (texts.length === 0 || !applies(header, texts)) continue;
    if (code && template) notices.push(notice(code, template, { column: label }));
    result = { cells: result.cells.map((cell) => (isWorded(cell) ? rewrite(cell) : cell)), style };
    texts = result.cells.filter(isWorded);
  }
  return result;
}

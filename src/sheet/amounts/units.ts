import { ONE, over, powerRatio, ratioOf, spell, type Ratio } from './ratio.js';

export type UnitKind = 'mass' | 'volume' | 'length' | 'time' | 'data';

/** Each unit with its size in the first unit of its kind, which all the others convert to exactly. */
const MEASURES: Readonly<Record<UnitKind, Readonly<Record<string, number>>>> = {
  mass: { g: 1, mg: 0.001, kg: 1000, t: 1e6, oz: 28.349523125, lb: 453.59237, st: 6350.29318 },
  volume: { ml: 1, cl: 10, dl: 100, l: 1000, 'm³': 1e6, 'cm³': 1, 'ft³': 28316.846592 },
  length: { mm: 1, cm: 10, m: 1000, km: 1e6, in: 25.4, ft: 304.8, yd: 914.4, mi: 1609344 },
  time: { s: 1, ms: 0.001, min: 60, h: 3600 },
  data: {
    ...{ B: 1, kB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12, PB: 1e15 },
    ...{ KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, TiB: 2 ** 40, PiB: 2 ** 50 },
  },
};

/** The usual symbol, then other spellings. A day is no number of hours, as it may be a working day. */
const ALIASES = `g:gram:grams:gr:gramm:gramme:grammes:gramos:grammi:gramas:г:克 mg:milligram:milligrams
  kg:kgs:kilo:kilos:kilogram:kilograms:kilogramm:kilogramme:kilogrammes:kilogramos:кг:千克:公斤
  lb:lbs:pound:pounds oz:ounce:ounces t:tonne:tonnes:tonnen st:stone
  l:litre:litres:liter:liters:ltr:litros:л ml:millilitres:milliliters:мл m³:m3:cbm cm³:cm3:cc ft³:ft3:cuft
  mm:millimetre:millimetres:millimeter:millimeters:мм cm:centimetre:centimetres:centimeter:centimeters:см
  m:metre:metres:meter:meters:metros:м km:kilometres:kilometers:км in:inch:inches:zoll ft:foot:feet
  yd:yds:yard:yards mi:mile:miles s:sec:secs:second:seconds:sek:sekunden:secondes:seg:segundos:сек:秒
  min:mins:minute:minutes:minuten:minutos:minuti:мин:分:分钟
  h:hr:hrs:hour:hours:std:stunde:stunden:heure:heures:hora:horas:uur:godz:ч:時間:小时
  B:byte:bytes:octets kB:ko:kilobytes:кб MB:mo:megabyte:megabytes:мб GB:go:gigabyte:gigabytes:гб TB:terabyte:terabytes:тб
  KiB:ki MiB GiB:gi TiB:ti days:day pts:pt:points:point pcs:pc:piece:pieces:stk:stück:szt:шт kcal €:eur:euro:euros
  $:usd:us$:dollars £:gbp zł:pln kr Kč:czk R$ CHF CAD AUD NZD SEK NOK DKK HUF JPY CNY INR BRL MXN ZAR 円 元`;

const KINDS = new Map(
  Object.entries(MEASURES).flatMap(([kind, sizes]) =>
    Object.keys(sizes).map((unit) => [unit, kind as UnitKind] as const),
  ),
);
const KNOWN = new Map<string, string>();
for (const entry of [...KINDS.keys(), ...ALIASES.split(/\s+/)]) {
  const spellings = entry.split(':');
  for (const spelling of spellings) KNOWN.set(spelling.toLowerCase(), spellings[0]);
}
// Alone, these are more often something else: "1st", "2b", "6 mo".
for (const spelling of ['st', 'b', 'mo', 'go', 'pb']) KNOWN.delete(spelling);
const EXACT_CASE = new Map(Object.entries({ Mo: 'MB', Go: 'GB', To: 'TB', Mi: 'MiB', PB: 'PB' }));

/** The usual symbol of a unit or currency, if the text is one. */
export function knownUnit(text: string): string | undefined {
  // A capital M is a million or a megabyte, not a metre.
  if (text === 'M') return undefined;
  return (
    EXACT_CASE.get(text) ??
    KNOWN.get(text.toLowerCase().replace(/\.$/, '')) ??
    (/^[A-Z]{0,2}\p{Sc}$/u.test(text) ? text : undefined)
  );
}

export const kindOfUnit = (unit = ''): UnitKind | undefined => KINDS.get(unit);

export const isCurrency = (unit = ''): boolean =>
  /\p{Sc}|^(zł|kr|Kč|円|元)$/u.test(unit) || (/^[A-Z]{3}$/.test(unit) && knownUnit(unit) === unit);

const bracketed = (header: string) => /[([](?:in )?([^()[\]]{1,14})[)\]]$/.exec(header)?.[1];

/** The unit in a heading such as "Weight (kg)", "weight_kg", "Gewicht, in g" or "Price €". */
export function unitInHeader(heading: string): string | undefined {
  const header = heading.replace(/\s*\((each|ea\.?)\)$/i, '');
  const words = header.split(/[\s_,]+/);
  const last = words[words.length - 1];
  const inner = bracketed(header);
  // The "(s)" of "piece(s)" is a plural.
  if (inner) return /\p{L}\(s\)$/u.test(header) && !/time|dur/i.test(header) ? undefined : knownUnit(inner);
  if (/^(duration|time|length|runtime)[\s_]+(in[\s_])?(ms|s)$/i.test(header)) return knownUnit(last);
  // On their own, or at the end, these are more often ordinary words.
  if (/^(min|in|s|t|m|to|go|mo|mi|ms|cc|std|stone|yard|foot|second|points?|day|\/.*)$/i.test(last))
    return undefined;
  return /\bper\b/i.test(header) ? undefined : knownUnit(last);
}

const POWERS: readonly (readonly [RegExp, number])[] = [
  [/^(k|tsd|t€|teur|keur|tys|тыс|['’]?000s?|thousands?|tausend)$/i, 3],
  [/^(m|mm|mn|mio|mln|mill?|млн|millions?|millionen|millones)$/i, 6],
  [/^(b|bn|mrd|mld|млрд|billions?|milliarden)$/i, 9],
  [/^(t|tn|trillions?)$/i, 12],
  [/^(lakhs?|lacs?)$/i, 5],
  [/^crores?$/i, 7],
  [/^万$/, 4],
];

/** The power of ten that a word such as "k", "Mio." or "billion" stands for beside money. */
export const powerOf = (word: string): number | undefined =>
  POWERS.find(([pattern]) => pattern.test(word.replace(/\.$/, '')))?.[1];

/** What the numbers under a heading such as "Cost ($k)" or "Budget (in thousands)" are to be multiplied by. */
export function scaleInHeader(header: string): Ratio | undefined {
  const inner =
    bracketed(header) ??
    /\s(\p{Sc}\p{L}{1,2}|\p{L}\p{Sc}|TEUR|thousands|[mb]illions|000s)$/u.exec(header)?.[1] ??
    '';
  const word = inner.replace(/\p{Sc}|\b(EUR|USD|GBP|CHF)\b/gu, '').trim();
  // "Length (m)" and "Weight (t)" have units.
  if (word === inner && knownUnit(word) && !/cost|price|budget|revenue|profit|value/i.test(header))
    return undefined;
  const power = powerOf(/^T ?€$/.test(inner) ? 'k' : word);
  return power === undefined ? undefined : powerRatio(power);
}

/** What to multiply by to turn one unit into another of its kind. */
export function conversion(from: string, to: string): Ratio | undefined {
  if (from === to) return ONE;
  const kind = KINDS.get(from);
  if (!kind || kind !== KINDS.get(to)) return undefined;
  const [a, b] = [ratioOf(MEASURES[kind][from]), ratioOf(MEASURES[kind][to])];
  return a && b && over(a, b);
}

export function isLarger(unit: string, than: string): boolean {
  const factor = conversion(unit, than);
  return factor !== undefined && factor.top > factor.bottom;
}

/** Of the given units, those that all convert to exactly. Failing that, the first unit of their kind. */
export function commonUnits(units: readonly string[]): string[] {
  const fits = (to: string) =>
    units.every((from) => {
      const factor = conversion(from, to);
      return factor && spell(factor);
    });
  const present = units.filter(fits);
  return present.length > 0
    ? present
    : Object.values(MEASURES)
        .map((sizes) => Object.keys(sizes)[0])
        .filter(fits);
}

import { columnFor, type Sheet } from '../../sheet/sheet.js';

/** Whose words are used: a workshop cuts pieces from stock, and everyone else puts items in bags. */
export type Trade = 'cut' | 'load';

const LENGTH_UNIT = /^(mm|cm|m|in|ft|yd|["'″′]|inch(es)?|feet)$/i;
const LENGTH_HEADING = /length|width|länge|breite|longueur|largeur|longitud|lunghezza|lengte|längd|długość/i;

export function tradeOf(sheet: Sheet): Trade {
  const { unit, header = '' } = columnFor(sheet, 'weight') ?? {};
  // A unit outweighs the heading: the length of a song is not cut.
  const isLength = unit ? LENGTH_UNIT.test(unit) : LENGTH_HEADING.test(header);
  return isLength || Number(sheet.kerf) > 0 || Number(sheet.trim) > 0 ? 'cut' : 'load';
}

/** What a bag is called: as its trade has it, or a roll where the list speaks of rolls. */
export type Noun = Trade | 'roll';

export function nounOf(sheet: Sheet): Noun {
  const trade = tradeOf(sheet);
  const isWidth = /width/i.test(columnFor(sheet, 'weight')?.header ?? '');
  const names = [sheet.name, ...sheet.columns.map(({ header }) => header)];
  return trade === 'cut' && isWidth && names.some((name) => /\b(roll|reel|coil)s?\b/i.test(name))
    ? 'roll'
    : trade;
}

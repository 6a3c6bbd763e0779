import { refuseDamage } from './book.js';

const [OPEN, CLOSE, FORMULA] = [0x809, 0x0a, 0x06];
/** A password, the code page, the date system, formats, styles, sheets, texts, their continuation, and rows. */
const SETTINGS = [0x2f, 0x42, 0x22, 0x41e, 0xe0, 0x85, 0xfc, 0x3c, 0x208];
const CELLS = [0xfd, 0x204, 0xd6, 0x203, 0x27e, 0xbd, 0x205, 0x207, FORMULA];
const NEEDED = new Set([OPEN, CLOSE, ...SETTINGS, ...CELLS]);
/** A type of record that means nothing. */
const IGNORED = 0xc1;
/** Where a formula has the length of its code, which follows its result. */
const CODE_LENGTH_AT = 24;
const NO_CODE = 0xffff;

/**
 * Checks that the records of an .xls are whole, and blanks in place all but the cells and their results. SheetJS
 * can loop for ever on a damaged formula, name or drawing, none of which is of use here.
 */
export function onlyCells(stream: Uint8Array): Uint8Array {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  const numberAt = (offset: number) =>
    offset + 2 <= stream.length ? view.getUint16(offset, true) : undefined;
  let [offset, depth] = [0, 0];
  while (depth > 0 || numberAt(offset) === OPEN) {
    const type = numberAt(offset) ?? refuseDamage();
    const length = numberAt(offset + 2) ?? refuseDamage();
    if ((type === CLOSE && length > 0) || (type === FORMULA && length < CODE_LENGTH_AT - 2)) refuseDamage();
    if (type === FORMULA) view.setUint16(offset + CODE_LENGTH_AT, NO_CODE, true);
    if (!NEEDED.has(type)) view.setUint16(offset, IGNORED, true);
    depth += Number(type === OPEN) - Number(type === CLOSE);
    offset += 4 + length;
  }
  return offset > 0 ? stream.subarray(0, offset) : refuseDamage();
}

// The compound file around an .xls. SheetJS follows its chains of sectors without looking for loops, so one
// damaged byte could use up all memory.
import { refuseArchive, refuseDamage, refusePassword } from './book.js';

const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
/** Offsets in the file's header. */
const HEADER = {
  sectorShift: 30,
  tableSectors: 44,
  directory: 48,
  smallLimit: 56,
  smallTable: 60,
  moreTables: 68,
  tables: 76,
};

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Negative numbers mark the end of a chain. */
function numbersOf(bytes: Uint8Array): Int32Array {
  const view = viewOf(bytes);
  return Int32Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
}

function join(area: Uint8Array, size: number, sectors: readonly number[]): Uint8Array {
  if (sectors.length * size > area.length + size) refuseDamage();
  const bytes = new Uint8Array(sectors.length * size);
  sectors.forEach((sector, index) => {
    if (sector < 0 || sector * size >= area.length) refuseDamage();
    bytes.set(area.subarray(sector * size, (sector + 1) * size), index * size);
  });
  return bytes;
}

function follow(area: Uint8Array, size: number, next: Int32Array, start: number): Uint8Array {
  const sectors: number[] = [];
  for (let sector = start; sector >= 0; sector = next[sector])
    if (sectors.push(sector) > next.length) refuseDamage();
  return join(area, size, sectors);
}

/** A copy of the stream that holds the sheets. */
export function workbookStream(file: Uint8Array): Uint8Array {
  const header = (offset: number) => viewOf(file).getInt32(offset, true);
  const size = file[HEADER.sectorShift] === 12 ? 4096 : 512;
  const area = file.subarray(size);
  const tableCount = header(HEADER.tableSectors);
  if (tableCount * size > area.length + size) refuseDamage();
  const tables = [...numbersOf(file.subarray(HEADER.tables, 512))];
  for (let more = header(HEADER.moreTables); tables.length < tableCount; more = tables.pop() ?? -1)
    tables.push(...numbersOf(join(area, size, [more])));
  const next = numbersOf(
    join(
      area,
      size,
      tables.slice(0, tableCount).filter((sector) => sector >= 0),
    ),
  );
  const read = (start: number) => follow(area, size, next, start);

  const directory = read(header(HEADER.directory));
  const decoder = new TextDecoder('utf-16le');
  const entries = Array.from({ length: directory.length / ENTRY_BYTES }, (_, index) => {
    const entry = directory.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES);
    const [start, length] = numbersOf(entry.subarray(116));
    return { name: decoder.decode(entry.subarray(0, 64)).split('\0')[0].toLowerCase(), start, length };
  });
  const named = (name: string) => entries.find((entry) => entry.name === name);
  if (named('encryptedpackage')) refusePassword();
  const { start, length } = named('workbook') ?? named('book') ?? refuseArchive();
  const stream =
    length >= header(HEADER.smallLimit)
      ? read(start)
      : follow(read(entries[0].start), SMALL_SECTOR_BYTES, numbersOf(read(header(HEADER.smallTable))), start);
  return stream.length < length ? refuseDamage() : stream.subarray(0, length);
}

/** A name in quotes, or the text up to the next separator. */
const PIECE = /"((?:[^"]|"")*)"(?=\s*(?:[,;\n]|$))|[^\s,;][^,;\n]*/g;
/** How many pieces one name may span if it is typed with its commas and without quotes. */
const LONGEST_RUN = 8;

/** The cell that lists these names. Those that could be taken apart are put in quotes. */
export const joinNames = (names: readonly string[]): string =>
  names
    .map((name) => (/[,;\n]|^["\s]|\s$|^$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
    .join(', ');

/** The names in a cell. With `isName`, neighbouring pieces that only make a name together are one name. */
export function splitNames(cell: string, isName?: (name: string) => boolean): string[] {
  const pieces = [...cell.matchAll(PIECE)];
  const names = pieces.map(([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole.trim());
  if (!isName) return names;
  // Beside semicolons, commas are more likely to belong to the names.
  if (!cell.includes(';') && names.every(isName)) return names;
  const joined: string[] = [];
  for (let first = 0, last; first < pieces.length; first = last + 1) {
    const run = (end: number) =>
      cell.slice(pieces[first].index, pieces[end].index + pieces[end][0].length).trim();
    last = Math.min(first + LONGEST_RUN, pieces.length) - 1;
    while (last > first && !isName(run(last))) last--;
    joined.push(last > first || (!isName(names[first]) && isName(run(last))) ? run(last) : names[first]);
  }
  return joined;
}

/** Several rows have the name. */
export const SHARED = -1;

/** Finds the row of a name: as it is spelled or, failing that, whatever its case and outer spaces. */
export function rowFinder(names: readonly string[]): (name: string) => number | undefined {
  const fold = (name: string) => name.trim().toLowerCase();
  const [exact, loose] = [names, names.map(fold)].map((keys) => {
    const rows = new Map<string, number>();
    keys.forEach((key, row) => key && rows.set(key, rows.has(key) ? SHARED : row));
    return rows;
  });
  return (name) => exact.get(name) ?? loose.get(fold(name));
}

/** Reads link cells. `stray` is the first name that is not one row's, and `shared` says that it is several rows'. */
export function linkReader(rowNames: readonly string[] = []) {
  const findRow = rowFinder(rowNames);
  const isName = (name: string) => findRow(name) !== undefined;
  return (cell: string) => {
    const listed = splitNames(cell, isName);
    const rows = listed.map((name) => findRow(name) ?? SHARED);
    const stray = listed.find((_, index) => rows[index] === SHARED);
    const names = rows.map((row, index) => rowNames[row] ?? listed[index]);
    return { names, stray, shared: stray !== undefined && isName(stray) };
  };
}

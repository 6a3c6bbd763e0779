import { Unzip, UnzipInflate, unzipSync, type UnzipFileInfo } from 'fflate';
import { MAX_BYTES, refuse } from '../../limits.js';

/** Parts by their `normalPath`. */
export type Archive = ReadonlyMap<string, Uint8Array>;

/** Programs differ in letter case, slashes, dots and escapes, in the names of parts and in links to them. */
export function normalPath(path: string): string {
  const steps: string[] = [];
  const unescaped = path.replace(/(%[\da-f]{2})+/gi, (run) => new URLSearchParams(`=${run}`).get('') ?? run);
  for (const step of unescaped.toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const WITHOUT_CELLS =
  /(^|\/)(theme\/|drawings\/|charts\/|pivot|calcchain|externallinks\/|customxml\/|embeddings\/|printer|vba)/;

const isNeeded = (name: string) => /\.(xml|rels|bin)$/i.test(name) && !WITHOUT_CELLS.test(normalPath(name));

function checkUnpacked(size: number): void {
  if (size <= MAX_BYTES) return;
  refuse(
    'workbook-too-large',
    'The workbook unpacks to more than {limit} MB. Save the sheet you need as CSV.',
    { limit: MAX_BYTES / 1e6 },
  );
}

/** The sizes that an archive declares may be false, so this counts what really comes out, keeping none of it. */
function measure(archive: Uint8Array): void {
  let size = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (_, chunk) => (size += chunk?.length ?? 0);
    if (isNeeded(file.name)) file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += 16_384) {
    unzip.push(archive.subarray(start, start + 16_384));
    checkUnpacked(size);
  }
}

/** The parts of a workbook that hold its cells. */
export function unpackWorkbook(archive: Uint8Array): Archive {
  let declared = 0;
  const skipAndCount = ({ name, originalSize }: UnzipFileInfo) => {
    if (isNeeded(name)) declared += originalSize;
    return false;
  };
  unzipSync(archive, { filter: skipAndCount });
  checkUnpacked(declared);
  measure(archive);
  const parts = unzipSync(archive, { filter: ({ name }) => isNeeded(name) });
  return new Map(Object.entries(parts).map(([name, bytes]) => [normalPath(name), bytes]));
}

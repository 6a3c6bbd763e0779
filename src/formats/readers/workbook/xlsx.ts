import type { OnProgress } from '../../source.js';
import { normalPath, type Archive } from './archive.js';
import { Book, refuseArchive, refuseDamage } from './book.js';
import { builtInFormat, epochOf } from './number-format.js';
import { elementsNamed, isTrue, walkXml } from './walk-xml.js';
import { readWorksheet, TextRuns } from './worksheet.js';

function readStrings(xml?: Uint8Array): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (name) => runs.open(name),
    close: (name, text) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

/** The number format of each cell style. */
function readFormats(xml?: Uint8Array): string[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  let list = '';
  walkXml(xml, {
    open(name, attributes) {
      if (/^(numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) list = name;
      // Conditional formatting has formats of its own, under the same numbers.
      if (name === 'numFmt' && list !== 'dxfs')
        codes.set(Number(attributes().numFmtId), attributes().formatCode);
      if (name === 'xf' && list === 'cellXfs') ids.push(Number(attributes().numFmtId));
    },
  });
  return ids.map((id) => codes.get(id) ?? builtInFormat(id) ?? '');
}

/** The parts that a part refers to. The package itself has the empty path. */
function linksOf(archive: Archive, path: string) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const links = elementsNamed(
    archive.get(`${folder}_rels/${path.slice(folder.length)}.rels`),
    'Relationship',
  );
  return links.map(({ Id, Type = '', Target = '' }) => {
    // Some programs write a path from the top without its leading slash.
    const paths = (/^[\\/]/.test(Target) ? [Target] : [folder + Target, Target]).map(normalPath);
    return {
      id: Id,
      kind: Type.slice(Type.lastIndexOf('/') + 1),
      path: paths.find((each) => archive.has(each)),
    };
  });
}

export function openXlsx(archive: Archive, onProgress?: OnProgress): Book {
  const path = linksOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const index = archive.get(path);
  const sheets = elementsNamed(index, 'sheet');
  if (sheets.length === 0) refuseArchive();
  const links = linksOf(archive, path);
  const paths = new Map(links.map(({ id, path }) => [id, path]));
  const part = (wanted: string) =>
    archive.get(links.find(({ kind }) => kind === wanted)?.path ?? normalPath(`xl/${wanted}.xml`));
  const tables = {
    strings: readStrings(part('sharedStrings')),
    formats: readFormats(part('styles')),
    epoch: epochOf(elementsNamed(index, 'workbookPr').some(({ date1904 }) => isTrue(date1904))),
  };
  const book = new Book();
  if (elementsNamed(index, 'calcPr').some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)))
    book.calculated = false;
  // Only a program that calculates keeps the order in which it does so.
  else if (links.some(({ kind }) => kind === 'calcChain')) book.calculated = true;

  const taken = new Set<Uint8Array>();
  sheets.forEach(({ name = '', state = '', ...rest }, number) => {
    const link = Object.keys(rest).find((key) => key.endsWith(':id')) ?? '';
    const xml = archive.get(paths.get(rest[link]) ?? '');
    const isHidden = /hidden$/i.test(state);
    if (!xml) return void (isHidden || book.missing.push(name));
    // Sheets that share a part would get round the limit on the unpacked size.
    if (taken.has(xml)) refuseDamage();
    taken.add(xml);
    readWorksheet(xml, tables, book.addSheet(name, isHidden), (share) =>
      onProgress?.((number + share) / sheets.length),
    );
  });
  return book;
}

import { strToU8, Zip, ZipDeflate } from 'fflate';
import { refuse } from '../limits.js';
import { columnLetter } from '../../sheet/column-letter.js';
import { isNumberCell, lengthOf, type OutputColumn } from './answer-table.js';

// Written here because the libraries compress in `blob:` workers, which strict sites forbid.

/** One sheet of a workbook. */
export interface Tab {
  readonly title: string;
  readonly table: readonly OutputColumn[];
}

const MAX_SHEET_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
const ROWS_PER_SLICE = 2000;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const escapeXml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function relationships(targets: readonly (readonly string[])[]): string {
  const each = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

const pathOf = (index: number) => `worksheets/sheet${index + 1}.xml`;

/** A translated title may hold what Excel forbids in one. */
const titleOf = ({ title }: Tab, index: number) =>
  escapeXml(
    title
      .replace(/[\\/?*:[\]'\p{C}]/gu, ' ')
      .slice(0, 31)
      .trim() || String(index + 1),
  );

const partsAround = (tabs: readonly Tab[]) => ({
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
    ${tabs.map((_, index) => `<Override PartName="/xl/${pathOf(index)}" ContentType="${TYPE}.worksheet+xml"/>`).join('')}
    <Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
  'xl/_rels/workbook.xml.rels': relationships([
    ...tabs.map((_, index) => ['worksheet', pathOf(index)]),
    ['styles', 'styles.xml'],
  ]),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>
    ${tabs.map((tab, index) => `<sheet name="${titleOf(tab, index)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`).join('')}
    </sheets></workbook>`,
  // Style 1 is bold. Style 2 keeps a cell text even after it is edited.
  'xl/styles.xml': `<styleSheet ${MAIN}>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>
    <cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/>
    <xf numFmtId="0" fontId="0" xfId="0" quotePrefix="1"/></cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
});

function textCell(address: string, text: string, style: number): string {
  const escaped = escapeXml(text.slice(0, MAX_CELL_LENGTH)).replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function cell(address: string, text: string, column: OutputColumn): string {
  if (!text) return '';
  if (isNumberCell(text, column) && Number.isFinite(Number(text)))
    return `<c r="${address}"><v>${Number(text)}</v></c>`;
  return textCell(address, text, /^[=+\-@]/.test(text) ? 2 : 0);
}

function sheetHead(table: readonly OutputColumn[]): string {
  const widths = table.map(({ header, cells }, index) => {
    const longest = Math.max(8, header.length, ...cells.slice(0, 200).map((text) => text.length));
    return `<col min="${index + 1}" max="${index + 1}" width="${Math.min(50, longest + 2)}" customWidth="1"/>`;
  });
  const headers = table.map(({ header }, index) => textCell(`${columnLetter(index)}1`, header, 1));
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
    <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
    <cols>${widths.join('')}</cols><sheetData><row r="1">${headers.join('')}</row>`;
}

/** In slices, so that the page stays responsive. */
async function writeRows(sheet: ZipDeflate, table: readonly OutputColumn[]): Promise<void> {
  const rowCount = lengthOf(table);
  for (let first = 0; first < rowCount; first += ROWS_PER_SLICE) {
    if (first > 0) await new Promise((resume) => setTimeout(resume));
    let xml = '';
    for (let row = first; row < Math.min(rowCount, first + ROWS_PER_SLICE); row++) {
      const cells = table.map((column, index) =>
        cell(`${columnLetter(index)}${row + 2}`, column.cells[row], column),
      );
      xml += `<row r="${row + 2}">${cells.join('')}</row>`;
    }
    sheet.push(strToU8(xml));
  }
  sheet.push(strToU8('</sheetData></worksheet>'), true);
}

/** An .xlsx file. */
export async function tabsToWorkbook(tabs: readonly Tab[]): Promise<Blob> {
  if (tabs.some(({ table }) => lengthOf(table) >= MAX_SHEET_ROWS)) {
    refuse('too-long-for-workbook', 'A workbook holds at most {limit} rows. Download CSV instead.', {
      limit: MAX_SHEET_ROWS,
    });
  }
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk.slice());
  });
  const start = (path: string, xml: string, isWhole: boolean) => {
    const entry = new ZipDeflate(path, { level: 3 });
    zip.add(entry);
    entry.push(strToU8(PROLOG + xml), isWhole);
    return entry;
  };
  for (const [path, xml] of Object.entries(partsAround(tabs))) start(path, xml, true);
  for (const [index, { table }] of tabs.entries())
    await writeRows(start(`xl/${pathOf(index)}`, sheetHead(table), false), table);
  zip.end();
  return new Blob(chunks, { type: `${TYPE}.sheet` });
}

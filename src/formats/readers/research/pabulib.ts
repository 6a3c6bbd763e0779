import { notice, type Notice } from '../../../problem/errors.js';
import { checkItemCount, checkTableSize, refuse } from '../../limits.js';
import { emptySheet } from '../../make-sheet.js';
import type { Role, SheetColumn } from '../../../sheet/sheet.js';
import type { Source } from '../../source.js';
import { readWrittenNumber } from '../../table/written-number.js';
import { withStatedTerms } from './pabulib-terms.js';
import { forEachRow } from '../text/rows.js';

type Rows = string[][];

/** Some files have decimal commas. */
function plain(text: string): string {
  const written = readWrittenNumber(text);
  return written && !written.unit ? (written['.'] ?? written[','] ?? text) : text;
}

/** Adds up the ballots, for a file that gives no totals. */
function tally(ballots: string, ids: readonly string[]): string[] {
  const totals = new Map<string, number>();
  const header: string[] = [];
  forEachRow(ballots, ';', (row) => {
    if (header.length === 0) return header.push(...row.slice(0, 1000));
    const points = row[header.indexOf('points')]?.split(',');
    return row[header.indexOf('vote')]?.split(',').forEach((id, index) => {
      totals.set(id.trim(), (totals.get(id.trim()) ?? 0) + Number(points?.[index] ?? 1));
    });
  });
  return ids.map((id) => String(totals.get(id) ?? 0));
}

function rowsOf(section: string): Rows {
  const rows: Rows = [];
  forEachRow(section, ';', (row) => row.some(Boolean) && checkItemCount(rows.push(row) - 1));
  return rows;
}

/** A participatory budget from Pabulib: cost against score where there is one, else votes. */
export function readPabulib(text: string, fileName: string): Source | undefined {
  if (!/^\s*META[; ]*\n/i.test(text)) return undefined;
  const [, metaText, projectText = '', ballots = ''] = text.split(/^ *(?:META|PROJECTS|VOTES)[; ]*$/im, 4);
  const meta = new Map(rowsOf(metaText).map(([key, value = '']) => [key.toLowerCase(), value]));
  const [headers = [], ...projects] = rowsOf(projectText);
  checkTableSize(projects.length, headers.length);
  const keys = headers.map((header) => header.toLowerCase());
  if (!keys.includes('cost')) {
    refuse(
      'pabulib-without-costs',
      'This Pabulib file has no PROJECTS section with a cost column. Check that it is whole.',
    );
  }
  const cellsOf = (key: string) => projects.map((row) => row[keys.indexOf(key)] ?? '');
  const firstFilled = (...names: string[]) => names.find((key) => cellsOf(key).some(Boolean));
  const valueKey = firstFilled('score', 'votes');
  const roles = new Map<string | undefined, Role>([
    [firstFilled('name', 'project_id'), 'name'],
    ['cost', 'weight'],
    [valueKey, 'value'],
  ]);
  const columns = keys.map((key, index): SheetColumn => {
    const role = keys.indexOf(key) === index ? roles.get(key) : undefined;
    const cells = role === 'weight' || role === 'value' ? cellsOf(key).map(plain) : cellsOf(key);
    return {
      header: headers[index],
      role,
      unit: role === 'weight' ? meta.get('currency') : undefined,
      cells,
    };
  });
  const notices: Notice[] = [];
  const announced = Number(meta.get('num_projects'));
  if (announced > 0 && announced !== projects.length) {
    notices.push(
      notice(
        'project-count',
        'The file announces {announced} projects, but lists {count}. Check that it is whole.',
        {
          announced,
          count: projects.length,
        },
      ),
    );
  }
  if (!valueKey) {
    if (!ballots.trim())
      refuse(
        'pabulib-without-votes',
        'This Pabulib file has no scores and no votes. Check that it is whole.',
      );
    columns.push({ header: 'votes', role: 'value', cells: tally(ballots.trim(), cellsOf('project_id')) });
    notices.push(
      notice('votes-counted', 'The projects have no totals, so their votes were counted from the ballots.'),
    );
  }

  const selected = cellsOf('selected');
  const funded = [...selected.keys()].filter((row) => selected[row] === '1');
  const name = meta.get('description') || fileName;
  const capacity = plain(meta.get('budget') ?? '');
  const sheet = {
    ...emptySheet(name),
    capacity,
    columns,
    statedRows: funded.length > 0 ? funded : undefined,
  };
  return { parts: [{ name, sheet: withStatedTerms(sheet, meta, notices) }], notices };
}

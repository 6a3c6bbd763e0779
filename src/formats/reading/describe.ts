import { fillTemplate } from '../../problem/errors.js';
import type { Draft } from '../../problem/types.js';
import { readAmount } from '../../sheet/sheet-numbers.js';
import { sheetToDraft } from '../../sheet/sheet-problem.js';
import { columnFor, type Sheet } from '../../sheet/sheet.js';
import type { Reading } from '../read-types.js';
import { countLeftOut, ROLES, type Findings } from '../table/choices.js';
import type { Mapping } from '../table/layout.js';
import { asAmounts } from '../table/numbers/as-amounts.js';
import { holdsAmounts, plainAmount, shortHeader } from './columns.js';
import { offersFor } from './offers.js';
import { GROUP_WORDS, SENTENCES, sentencesOf } from './sentences.js';

function sentenceText(sheet: Sheet, leftOut: number): string {
  const templates: Readonly<Record<string, string>> = SENTENCES;
  const params = {
    ...Object.fromEntries(sheet.columns.map((column) => [column.role, shortHeader(column) || column.role])),
    capacity: plainAmount(sheet.capacity, columnFor(sheet, 'weight')),
    groupRule: GROUP_WORDS[sheet.groupRule],
  };
  return sentencesOf(sheet, leftOut)
    .map(({ key, count = 0 }) =>
      fillTemplate((count === 1 && templates[`${key}.one`]) || templates[key], { ...params, count }),
    )
    .join(' ');
}

/** How a list was read, as data. Only a table has a `mapping`. */
export function describeReading(
  sheet: Sheet,
  { notices, questions, leftOut }: Findings,
  mapping?: Mapping,
): Reading {
  const columns = ROLES.flatMap((role) => {
    const { header, unit } = columnFor(sheet, role) ?? {};
    const index = mapping?.[role]?.index;
    return header === undefined
      ? []
      : [[role, { header, ...(index !== undefined && { index }), ...(unit && { unit }) }]];
  });
  const offers = mapping ? offersFor(sheet).map(({ notice }) => notice) : [];
  return {
    text: sentenceText(sheet, countLeftOut(leftOut)),
    columns: Object.fromEntries(columns),
    leftOut: leftOut.map(({ reason, rows }) => ({ reason, rows: rows.map((row) => row + 1) })),
    questions: questions.map(({ notice, answers }) => ({
      notice,
      answers: answers.map(({ label, choices }) => ({ label: label.text, options: choices })),
    })),
    // A line-up without its places is a proof of the wrong question.
    notices: [...notices, ...offers.filter(({ code }) => code === 'offer-places')],
    offers,
  };
}

/** A sheet leaves out the materials until it has bags, which the caller may yet add. */
export function withMaterials(sheet: Sheet, draft: Draft): Draft {
  const { rows } = sheetToDraft(sheet);
  const cells = columnFor(sheet, 'material')?.cells;
  if (!cells || sheet.bags) return draft;
  return {
    ...draft,
    items: draft.items.map((item, index) =>
      cells[rows[index]] ? { ...item, material: cells[rows[index]] } : item,
    ),
  };
}

/** Gives the items the cells of the columns without a role. A column of amounts is spelled so that rules can add it up. */
export function withFields(sheet: Sheet, draft: Draft): Draft {
  const { rows } = sheetToDraft(sheet);
  const others = sheet.columns
    .filter(({ role, header }) => !role && header)
    .map((column) =>
      holdsAmounts(column) && !column.cells.some((cell) => /^0\d/.test(cell))
        ? asAmounts(column, null)
        : column,
    );
  if (others.length === 0) return draft;
  const items = draft.items.map((item, index) => {
    const cells = others.map(({ header, cells }) => [header, cells[rows[index]]]).filter(([, text]) => text);
    const fields = cells.map(([header, text]) => [
      header,
      String(readAmount(text)) === text ? (readAmount(text) ?? text) : text,
    ]);
    return fields.length > 0 ? { ...item, fields: { ...Object.fromEntries(fields), ...item.fields } } : item;
  });
  return { ...draft, items };
}

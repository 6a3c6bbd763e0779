// Lists as people jot them down: "Hat (2.5 oz)", "- Rope: 1.2 kg", "41,200,310 Holiday photos".
import { looksNumeric } from '../../table/written-number.js';
import { namesAmounts } from '../../table/headings.js';
import { commonest, type LineSplitter } from './aligned.js';
import {
  amountFirst,
  amountLast,
  bracketed,
  bracketedAndSeparated,
  hasName,
  peel,
  separated,
  separatedFirst,
  withRemark,
  type Form,
} from './line-forms.js';

const MAX_LINE = 500;
const BULLET = /^\s*(?:[-*+•·–—▪◦‣]\s+|[•▪◦‣]\s*)?(?:\[[ xX]?\]\s+|[☐☑✓✔]\s*)?/;
const NUMBERING = /^\d{1,4}[.)]\s+(?=\D)/;

const isHeading = (line: string) => /^(#+ .*|\*\*[^*]*\*\*:?|\D*:)$/.test(line.trim());

function splitterFor(
  forms: readonly Form[],
  lines: readonly string[],
  delimiter?: string,
): LineSplitter | undefined {
  const isNumbered = lines.filter((line) => NUMBERING.test(line.trim())).length * 2 > lines.length;
  const bare = (line: string) => {
    const text = line.replace(BULLET, '').replaceAll('**', '').trim();
    return isNumbered ? text.replace(NUMBERING, '') : text;
  };
  const read = (line: string, tried: readonly Form[]) => {
    if (line.length > MAX_LINE) return undefined;
    for (const form of tried) {
      const entry = form(bare(line));
      if (entry && hasName(entry[0])) return entry;
    }
    return undefined;
  };
  const listed = lines.filter((line) => !isHeading(line));
  const entries = listed.map((line) => read(line, forms));
  const others = listed.filter((_, index) => !entries[index]);
  if (others.length * 2 > listed.length || others.length === listed.length) return undefined;
  if (delimiter && others.some((line) => line.includes(delimiter)) && others[0] === lines[0])
    return undefined;
  const width = commonest(entries.flatMap((entry) => entry?.length ?? []));
  const plain: Form = (line) => {
    const entry = peel(line, width - 1);
    return entry.length > 1 ? entry : undefined;
  };
  const fallbacks = [...forms, bracketed, separated, ...[...forms, plain].map(withRemark), plain];
  const header = !entries[0] && !/\d/.test(listed[0]) && !BULLET.exec(listed[0])?.[0].trim() && listed[0];
  return (line) => {
    if (isHeading(line)) return [];
    if (line !== header) return [...(read(line, fallbacks) ?? [bare(line)])];
    const words: string[] = line.match(/\S+(?: [([][^)\]]*[)\]])?/g) ?? [];
    const isHeader = words.length >= width && words.some(namesAmounts);
    if (!isHeader) return [line];
    if (forms.includes(amountFirst)) return [words.slice(1).join(' '), words[0]];
    return [words.slice(0, 1 - width).join(' '), ...words.slice(1 - width)];
  };
}

/** Lines in which brackets, a colon, a dash or dots set the amount apart. `delimiter` is the rival reading. */
export function markedSplitter(lines: readonly string[], delimiter?: string): LineSplitter | undefined {
  // In "1,Tent,2,Shelf: 4" the name would hold the other cells.
  const isTable = (name: string) =>
    delimiter !== undefined && name.split(delimiter).some((cell) => looksNumeric(cell.trim()));
  const guarded =
    (form: Form): Form =>
    (line) => {
      const entry = form(line);
      return entry && !isTable(entry[0]) ? entry : undefined;
    };
  const forms = [separated, bracketed, separatedFirst];
  // In one line of many, brackets describe the item, as in "Bottle (1 l): 35 g".
  if (
    lines.every((line) => line.length <= MAX_LINE && (!/\d/.test(line) || bracketedAndSeparated(line.trim())))
  )
    forms.unshift(bracketedAndSeparated);
  if (!delimiter) forms.push(withRemark(separated), withRemark(bracketed));
  return splitterFor(forms.map(guarded), lines, delimiter);
}

/** "Box 1,200" is a name and a number with a comma between them, unless something shows that it is not. */
function commasAreInNumbers(lines: readonly string[], split: LineSplitter): boolean {
  const rows = lines.filter((line) => line.includes(',')).map(split);
  if (rows.some(([name = '', ...amounts]) => amounts.length === 0 || /,\S/.test(name))) return false;
  const amounts = rows.map((row) => row.slice(1).join(' '));
  const countsUp =
    amounts.length > 1 && amounts.every((amount, row) => parseInt(amount) === parseInt(amounts[0]) + row);
  const commas = new Set(lines.filter((line) => /\d/.test(line)).map((line) => line.split(',').length));
  return commas.size > 1 || (!countsUp && amounts.some((amount) => /[^\d\s.,-]/.test(amount)));
}

/** Lines with only a space between the name and the amount. */
export function spacedSplitter(lines: readonly string[], delimiter?: string): LineSplitter | undefined {
  const sample = lines.filter((line) => line.length <= MAX_LINE && /\d/.test(line));
  const atEnd = amountLast(
    sample,
    !/\d/.test(lines[0]) && lines[0].split(/\s+/, 50).filter(namesAmounts).length > 1,
  );
  const last = splitterFor([atEnd], lines, delimiter);
  const first = splitterFor([amountFirst], lines, delimiter);
  const fitsAll = (form: Form) =>
    sample.every((line) => hasName(form(line.replace(BULLET, '').trim())?.[0] ?? ''));
  // "41,200 Photos 2019" ends in a number too, but its neighbours do not.
  const leads =
    first &&
    (!last ||
      (fitsAll(amountFirst) && (!fitsAll(atEnd) || sample.some((line) => /^\s*\d+,\d{3}/.test(line)))));
  if (leads)
    return !delimiter || sample.every((line) => !/,\S/.test(first(line)[0] ?? '')) ? first : undefined;
  return last && (!delimiter || commasAreInNumbers(lines, last)) ? last : undefined;
}

/** Gives each entry of "Hat (2.5 oz), Pot (4 oz)" a line of its own. Any other text stays as it is. */
export function oneEntryALine(text: string): string {
  if (text.length > 10 * MAX_LINE || text.trim().includes('\n')) return text;
  const entries = text.trim().split(/[,;] +(?=\p{L})/u);
  const isEntry = (entry: string) =>
    entry.length <= MAX_LINE &&
    hasName((separated(entry) ?? bracketed(entry) ?? amountLast([entry], false)(entry))?.[0] ?? '');
  return entries.length > 1 && entries.every(isEntry) ? entries.join('\n') : text;
}

// Lists as people jot them down: "Hat (2.5 oz)", "- Rope: 1.2 kg", "41,200,310 Holiday photos".
import { looksNumeric } from '../../table/written-number.js';
import { namesAmounts } from '../../table/headings.js';
import { commonest, type LineSplitter } from './aligned.js';

const MAX_LINE = 500;
const BULLET = /^\s*(?:[-*+•·–—▪◦‣]\s+|[•▪◦‣]\s*)?(?:\[[ xX]?\]\s+|[☐☑✓✔]\s*)?/;
const NUMBERING = /^\d{1,4}[.)]\s+(?=\D)/;
const SEPARATOR = /:\s+|\s+[-–—=]\s+|\s*(?:\.{3,}|…+|=|->|→)\s*/g;
const HEADING = /^\s*(#+ .*|\*\*[^*]*\*\*:?|[^\d]*:)\s*$/;

/** A name and its amounts. */
type Entry = readonly [string, ...string[]];
type Form = (line: string) => Entry | undefined;

const hasName = (text: string) => /[\p{L}\p{So}]/u.test(text);
const isBare = (word = '') => /^[-+]?[\d.,]+$/.test(word);

/** "2 100" is two amounts here, but "3 lb 4 oz" and "1 1/2" are one. */
const isOneAmount = (words: readonly string[]) =>
  !(isBare(words[0]) && /^\p{Sc}?\d[^/]*$/u.test(words[1] ?? '')) && looksNumeric(words.join(' '));

/** Takes up to `limit` amounts off the end of a line. */
function peel(line: string, limit: number): Entry {
  const words = line.split(/\s+/);
  const amounts: string[] = [];
  while (amounts.length < limit) {
    const length = [5, 4, 3, 2, 1].find((count) => count <= words.length && isOneAmount(words.slice(-count)));
    if (!length) break;
    amounts.unshift(words.splice(-length).join(' '));
  }
  return [words.join(' '), ...amounts];
}

function amountsIn(text: string): string[] | undefined {
  const parts = looksNumeric(text.trim()) ? [text] : text.split(/[,;] | [-–—/|] /);
  return parts.every((part) => looksNumeric(part.trim())) ? parts : undefined;
}

const bracketed: Form = (line) => {
  const [, name, inside] = /^(.*)[([]([^()[\]]+)[)\]][.,;]?$/.exec(line) ?? [];
  const amounts = name && amountsIn(inside);
  return amounts ? [name, ...amounts] : undefined;
};

const separated: Form = (line) => {
  for (const { index, 0: mark } of line.matchAll(SEPARATOR)) {
    const amounts = amountsIn(line.slice(index + mark.length).replace(/[,;]$/, ''));
    if (amounts && index > 0) return [line.slice(0, index), ...amounts];
  }
  return undefined;
};

const separatedFirst: Form = (line) => {
  const [first] = line.matchAll(SEPARATOR);
  const amount = first && line.slice(0, first.index);
  return amount && looksNumeric(amount) ? [line.slice(first.index + first[0].length), amount] : undefined;
};

const amountFirst: Form = (line) => {
  const words = line.split(/\s+/);
  const length = [4, 3, 2, 1].find((count) => count < words.length && isOneAmount(words.slice(0, count)));
  return length ? [words.slice(length).join(' '), words.slice(0, length).join(' ')] : undefined;
};

/** As many amounts as most lines end with, so that the 15 of "Phone 15 200 g" stays in the name. */
function amountLast(lines: readonly string[]): Form {
  const counts = lines.map((line) => peel(line, 6).length - 1).filter(Boolean);
  const hasUnits = lines.every((line) =>
    peel(line, 2)
      .slice(1)
      .every((amount, index, { length }) => isBare(amount) === index < length - 1),
  );
  const limit = hasUnits ? Math.min(...counts) : commonest(counts);
  return (line) => {
    const entry = peel(line, limit);
    return entry.length > 1 ? entry : undefined;
  };
}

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
  const listed = lines.filter((line) => !HEADING.test(line));
  const entries = listed.map((line) => read(line, forms));
  const others = listed.filter((_, index) => !entries[index]);
  if (others.length * 2 > listed.length || others.length === listed.length) return undefined;
  if (delimiter && others.some((line) => line.includes(delimiter)) && others[0] === lines[0])
    return undefined;
  const width = commonest(entries.flatMap((entry) => entry?.length ?? []));
  const fallbacks = [...forms, bracketed, separated, (line: string) => peel(line, width - 1)];
  const header = !entries[0] && !/\d/.test(listed[0]) && !BULLET.exec(listed[0])?.[0].trim() && listed[0];
  return (line) => {
    if (HEADING.test(line)) return [];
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
  return splitterFor([separated, bracketed, separatedFirst].map(guarded), lines, delimiter);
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
  const last = splitterFor([amountLast(sample)], lines, delimiter);
  const first = splitterFor([amountFirst], lines, delimiter);
  const fitsAll = (form: Form) =>
    sample.every((line) => hasName(form(line.replace(BULLET, '').trim())?.[0] ?? ''));
  // "41,200 Photos 2019" ends in a number too, but its neighbours do not.
  const leads =
    first &&
    (!last ||
      (fitsAll(amountFirst) &&
        (!fitsAll(amountLast(sample)) || sample.some((line) => /^\s*\d+,\d{3}/.test(line)))));
  if (leads)
    return !delimiter || sample.every((line) => !/,\S/.test(first(line)[0] ?? '')) ? first : undefined;
  return last && (!delimiter || commasAreInNumbers(lines, last)) ? last : undefined;
}

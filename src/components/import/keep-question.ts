import { formatAmount, parseLimit } from '../../sheet/amounts/index.js';
import { mapLimits } from '../../sheet/amounts/settle.js';
import { columnFor, type Sheet } from '../../sheet/sheet.js';

/** A list that was read again, under the question that the user has put to it since the first reading. */
export function keepQuestion(read: Sheet, asked: Sheet): Sheet {
  const [from, to] = [asked, read].map((sheet) => columnFor(sheet, 'weight'));
  const { goal, groupRule, rules, tolerance, bags, kerf, trim } = asked;
  const terms = Object.entries({ rules, tolerance, bags, kerf, trim }).filter(
    ([, term]) => term !== undefined,
  );
  const kept = { ...read, goal, groupRule, capacity: asked.capacity, ...Object.fromEntries(terms) };
  // In another unit the same digits would be another limit, so it is read as it was shown.
  const converted = mapLimits(kept, 'weight', (text) => {
    if (!from?.unit || !to?.unit || from.unit === to.unit) return text;
    const shown =
      formatAmount(text, { ...from, style: from.style ?? 'bytes' }, 'en') ?? `${text} ${from.unit}`;
    return parseLimit(shown, to, 'en') ?? shown;
  });
  // Another sheet or instance of the file brings its own question.
  if (read.capacity) return read.name === asked.name ? { ...converted, capacity: read.capacity } : read;
  return converted;
}

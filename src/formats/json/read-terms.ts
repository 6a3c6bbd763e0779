import type { Bag, Goal, Rule } from '../../problem/types.js';
import { bagsToSheet } from '../../sheet/sheet-problem.js';
import type { Sheet, SheetRule } from '../../sheet/sheet.js';
import { listOf, misshapen, recordOf, textOf, unknownKeys, type JsonObject } from './shapes.js';

/** A misspelled key here would change the question, so a warning is not enough. */
function checkKeys(given: JsonObject, known: string, place: string): void {
  const [stray] = unknownKeys(given, known);
  if (stray) misshapen(`the key “${stray}” of ${place}`, `one of ${known.replaceAll(' ', ', ')}`);
}

/** Only the shape, so that it can be shown and edited. Solving judges the rest. */
function readRule(given: JsonObject, index: number): Rule {
  const rule: Record<string, unknown> = {};
  checkKeys(given, 'name total per field min max where places', `rule ${index + 1}`);
  for (const [key, content] of Object.entries(given)) {
    const field = `the ${key} of rule ${index + 1}`;
    const text = (part: unknown) => textOf(part, () => field);
    const each = (read: (part: unknown) => unknown) =>
      Object.fromEntries(Object.entries(recordOf(content, field)).map(([name, part]) => [name, read(part)]));
    if (content === undefined || content === null) continue;
    if (key === 'where') rule[key] = each((part) => (Array.isArray(part) ? part.map(text) : text(part)));
    else if (key === 'places')
      rule[key] = each((part) => (typeof part === 'number' ? part : Number(text(part) || NaN)));
    else if (/^(min|max)$/.test(key)) rule[key] = typeof content === 'number' ? content : text(content);
    else rule[key] = text(content);
  }
  return rule;
}

/** The rules, the bags and their settings, those that are switched off included. */
export function readTerms(saved: JsonObject, goal: Goal): Partial<Sheet> {
  const terms: { -readonly [Key in keyof Sheet]?: Sheet[Key] } = {};
  const unused = recordOf(saved.unused ?? {}, 'unused');
  const rules = listOf(saved.rules ?? [], 'rules').map((rule, index): SheetRule => ({
    rule: readRule(rule, index),
  }));
  for (const { at, rule } of listOf(unused.rules ?? [], 'unused rules')) {
    rules.splice(Number(at), 0, { rule: readRule(recordOf(rule, 'a rule'), Number(at)), off: true });
  }
  if (rules.length > 0) terms.rules = rules;

  if (saved.bags !== undefined && saved.bags !== null) {
    const bags = listOf(saved.bags, 'bags');
    bags.forEach((bag, index) => {
      checkKeys(bag, 'name capacity count cost material autoCost', `bag ${index + 1}`);
      for (const key in bag) if (key !== 'autoCost') textOf(bag[key], () => `the ${key} of bag ${index + 1}`);
    });
    terms.bags = bagsToSheet(bags as unknown as Bag[], { goal }).map((bag, index) => ({
      ...bag,
      ...(bags[index].autoCost === true && { cost: '' }),
      // Only a saved sheet may have a row that is still to be filled in.
      ...(saved.columns !== undefined && bags[index].capacity === undefined && { capacity: '' }),
    }));
  }
  for (const key of ['tolerance', 'kerf', 'trim'] as const) {
    const text = textOf(saved[key] ?? unused[key], () => key);
    if (text) terms[key] = text;
  }
  return terms;
}

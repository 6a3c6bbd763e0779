import { KnapsackError, notice, type Params } from '../errors.js';

export const MAX_RULES = 1000;
/** Rules times items, which is what reading them costs. */
export const MAX_RULE_CELLS = 20_000_000;
/** Limits, where one with `per` counts once for each text. */
export const MAX_LIMITS = 100_000;
/** Needs and exclusions together. */
export const MAX_LINKS = 500_000;
/** In one rule: the names of places, and the places in all. */
export const MAX_PLACE_NAMES = 200;
export const MAX_PLACES = 2000;

const MESSAGES = {
  'invalid-rules': 'The rules are {found}. Give a list such as [{ total: "Volume", max: 12 }].',
  'invalid-rule': '{place} is {found}. Give an object such as { total: "Volume", max: 12 }.',
  'invalid-rule-part': '{place}: {field} is {found}. Give {expected}.',
  'unknown-rule-part': '{place} has "{field}", which is not part of such a rule. Use only {expected}.',
  'rule-without-limit': '{place} has neither min nor max. Give at least one, or remove the rule.',
  'rule-min-above-max': '{place}: min is {min} but max is {max}. Lower min or raise max.',
  'unknown-field': '{place}: no item has the field "{field}". Use one of {known}, or add it to the items.',
  'no-fields': '{place}: no item has the field "{field}". Add it to the fields of the items.',
  'invalid-field':
    '{place}: {field} is {found}, but rule {rule} adds it up. Give a number such as 12.5, with no unit or separators.',
  'field-too-long':
    '{place}: {field} is {found}. Give at most {digits} digits, and a size between 1e-400 and 1e308.',
  'invalid-field-text': '{place}: {field} is {found}, but rule {rule} reads it. Give text or a number.',
  'invalid-links': '{place}: {field} is {found}. Give a list of item names, such as ["Tent"].',
  'unknown-name': '{place} {field} "{name}", but no item has that name. Correct the name, or remove it.',
  'shared-name':
    '{place} {field} "{name}", but items {first} and {second} both have that name. Rename one of them.',
  'too-many-rules':
    'There are {count} rules, over the limit of {limit} for a list of this length. Join like rules into one with per.',
  'too-many-limits':
    '{place} brings the separate limits to more than {limit}. Use per with a field that has fewer texts.',
  'too-many-links':
    'There are more than {limit} needs and exclusions. Put items that all exclude each other in a group.',
  'too-many-places':
    '{place} has more than {limit} places, or more than {names} names for them. Use limits with where instead.',
  'endless-link': '{place} has unlimited copies that nothing limits, and a need or exclusion. Give it a max.',
  'endless-copies':
    '{place} has unlimited copies, and the rules leave room for more than can be added exactly. Give it a max.',
} as const;

export function refuse(code: keyof typeof MESSAGES, params?: Params): never {
  throw new KnapsackError(notice(code, MESSAGES[code], params));
}

export const isRecord = (found: unknown): found is Record<string, unknown> =>
  typeof found === 'object' && found !== null && !Array.isArray(found);

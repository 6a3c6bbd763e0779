import { type Notice, notice } from '../errors.js';
import { isGiven, type Model, shorten, spell } from '../model.js';
import type { Steps } from '../steps.js';
import type { Draft, Places } from '../types.js';
import { readFieldName, type Reading, readTexts, refusePart } from './fields.js';
import type { Lineup, Row, RuledModel, RuleWords } from './model.js';
import { readLimit } from './read-limit.js';
import { readLinks } from './read-links.js';
import {
  isRecord,
  MAX_LIMITS,
  MAX_PLACE_NAMES,
  MAX_PLACES,
  MAX_RULE_CELLS,
  MAX_RULES,
  refuse,
} from './refusals.js';

const LIMIT_PARTS = ['name', 'total', 'where', 'per', 'min', 'max'];
const PLACES_PARTS = ['name', 'field', 'places'];

/** Validates the rules and links of a problem, and adds them to its model. */
export function* readRules(problem: Draft, model: Model): Steps<RuledModel> {
  const { items } = problem;
  const rules = problem.rules ?? [];
  if (!Array.isArray(rules)) refuse('invalid-rules', { found: spell(rules) });
  const limit = Math.min(MAX_RULES, Math.floor(MAX_RULE_CELLS / items.length));
  if (rules.length > limit) refuse('too-many-rules', { count: rules.length, limit });
  const links = yield* readLinks(items);

  const limits: Row[] = [];
  const lineups: Lineup[] = [];
  const ruleWords: RuleWords[] = [];
  const warnings: Notice[] = [];
  for (const [index, rule] of rules.entries()) {
    const name = typeof rule?.name === 'string' && shorten(rule.name);
    const about = { rule: index + 1, place: `Rule ${index + 1}${name ? ` ("${name}")` : ''}` };
    if (!isRecord(rule)) refuse('invalid-rule', { ...about, found: spell(rule) });
    const hasPlaces = isGiven(rule.places) || (isGiven(rule.field) && !isGiven(rule.min ?? rule.max));
    // A misspelt part would silently change the question.
    const parts = hasPlaces ? PLACES_PARTS : LIMIT_PARTS;
    const stray = Object.keys(rule).find((part) => !parts.includes(part) && isGiven(rule[part]));
    if (stray) refuse('unknown-rule-part', { ...about, field: shorten(stray), expected: parts.join(', ') });

    const reading = { items, rule: index, about, warnings };
    if (hasPlaces) {
      const lineup = yield* readPlaces(reading, rule);
      lineups.push(lineup);
      const places = lineup.names.map((text, at) => `${lineup.sizes[at]} ${text}`);
      ruleWords.push({ text: name ? `"${name}"` : `the places (${shorten(places.join(', '))})` });
    } else {
      const { rows, text } = yield* readLimit(reading, rule, model);
      if (limits.length + rows.length > MAX_LIMITS)
        refuse('too-many-limits', { ...about, limit: MAX_LIMITS });
      for (const row of rows) limits.push(row);
      ruleWords.push({
        text: name ? `"${name}"` : text,
        per: typeof rule.per === 'string' ? rule.per : undefined,
      });
    }
    yield;
  }
  const itemNames = items.map(({ name }) => (typeof name === 'string' && name ? name : undefined));
  return { ...model, ...links, limits, lineups, ruleWords, itemNames, ruleWarnings: warnings };
}

function* readPlaces(reading: Reading, rule: Partial<Record<keyof Places, unknown>>): Steps<Lineup> {
  const { about, warnings } = reading;
  const field = readFieldName(reading, 'field', rule.field);
  if (!isRecord(rule.places) || Object.keys(rule.places).length === 0) {
    refusePart(reading, 'places', rule.places, 'the number of each place, such as { G: 2, C: 1 }');
  }
  const sizeOf = new Map<string, number>();
  for (const [text, size] of Object.entries(rule.places)) {
    if (typeof size !== 'number' || !Number.isSafeInteger(size) || size < 0) {
      refusePart(reading, `places.${shorten(text)}`, size, 'a whole number, 0 or more');
    }
    const name = text.trim();
    if (!name || name.includes('/')) refusePart(reading, 'a place', text, 'it a name without "/"');
    if (size > 0) sizeOf.set(name, size + (sizeOf.get(name) ?? 0));
  }
  const names = [...sizeOf.keys()];
  const sizes = [...sizeOf.values()];
  if (names.length > MAX_PLACE_NAMES || sizes.reduce((sum, size) => sum + size, 0) > MAX_PLACES) {
    refuse('too-many-places', { ...about, limit: MAX_PLACES, names: MAX_PLACE_NAMES });
  }

  const roles: number[][] = [];
  const byPlaces = new Map<string, number>();
  const byText = new Map<string, number>();
  const roleFor = (text: string): number => {
    const listed = new Set(text.split('/').map((part) => part.trim()));
    const places = names.flatMap((name, at) => (listed.has(name) ? at : []));
    const role = byPlaces.get(places.join()) ?? roles.push(places) - 1;
    byPlaces.set(places.join(), role);
    byText.set(text, role);
    return role;
  };
  const roleOf = new Int32Array(
    (yield* readTexts(reading, field)).map((text) => byText.get(text) ?? roleFor(text)),
  );
  const unlisted = names.find((_, at) => !roles.some((role) => role.includes(at)));
  if (unlisted !== undefined) {
    const template = '{place}: no item lists the place "{name}" in {field}, so it cannot be filled.';
    warnings.push(notice('place-unlisted', template, { ...about, name: shorten(unlisted), field }));
  }
  return { rule: reading.rule, names, sizes, roleOf, roles };
}

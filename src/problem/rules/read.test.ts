import { describe, expect, it } from 'vitest';
import { readModel } from '../model.js';
import { finish } from '../steps.js';
import { readRules } from './read.js';
import { MAX_LINKS, MAX_RULES } from './refusals.js';

const tent = { name: 'Tent', weight: 3, fields: { Volume: '1.5', Team: ' A ' } };
const pegs = { name: 'Pegs', weight: 1, fields: { Volume: 2, Team: 'B' } };

function read(parts) {
  const problem = { capacity: 5, items: [tent, pegs], ...parts };
  return finish(readRules(problem, finish(readModel(problem))));
}

const withPegs = (changes) => [tent, { ...pegs, ...changes }];

describe('reading rules', () => {
  it.each([
    [{ rules: {} }, 'invalid-rules', /Give a list/],
    [{ rules: [null] }, 'invalid-rule', /^Rule 1 is null/],
    [
      { rules: [{ max: 1 }, { name: 'Room', total: 'volume', max: 1 }] },
      'unknown-field',
      /^Rule 2 \("Room"\).*"volume". Use one of "Volume", "Team"/,
    ],
    [{ rules: [{ per: 'constructor', max: 1 }] }, 'unknown-field', /"constructor"/],
    [{ rules: [{ where: { Side: 'A' }, max: 1 }] }, 'unknown-field', /"Side"/],
    [{ rules: [{ total: 'Volume', max: 1 }], items: [{ weight: 1 }] }, 'no-fields', /Add it/],
    [{ rules: [{ total: 'Volume' }] }, 'rule-without-limit', /^Rule 1 has neither/],
    [{ rules: [{ totl: 'Volume', max: 1 }] }, 'unknown-rule-part', /"totl"/],
    [{ rules: [{ min: '2.5', max: 2 }] }, 'rule-min-above-max', /^Rule 1: min is 2.5 but max is 2/],
    [{ rules: [{ max: '12 kg' }] }, 'invalid-rule-part', /^Rule 1: max is "12 kg"/],
    [{ rules: [{ where: 'A', max: 1 }] }, 'invalid-rule-part', /where is "A"/],
    [{ rules: [{ field: 'Team', places: { A: 1.5 } }] }, 'invalid-rule-part', /places.A is 1.5/],
    [{ rules: [{ field: 'Team', places: { 'A/B': 1 } }] }, 'invalid-rule-part', /without "\/"/],
    [{ rules: [{ field: 'Team', places: { A: 1e9 } }] }, 'too-many-places', /^Rule 1/],
    [
      { rules: [{ total: 'Team', max: 1 }] },
      'invalid-field',
      /^Item 1 \("Tent"\): Team is " A ", but rule 1 adds it up/,
    ],
    [{ rules: new Array(MAX_RULES + 1).fill({ max: 1 }) }, 'too-many-rules', /1001 rules/],
    [{ items: withPegs({ needs: ['Tents'] }) }, 'unknown-name', /^Item 2 \("Pegs"\) needs "Tents"/],
    [{ items: withPegs({ needs: 'Tent' }) }, 'invalid-links', /Give a list/],
    [{ items: withPegs({ excludes: [3] }) }, 'invalid-links', /a list with 3/],
    [{ items: [...withPegs({ excludes: ['Tent'] }), tent] }, 'shared-name', /items 1 and 3 both/],
    [{ items: withPegs({ needs: new Array(MAX_LINKS + 1) }) }, 'too-many-links', /more than 500000/],
  ])('refuses bad input with the place and the cure: %#', (parts, code, message) => {
    expect(() => read(parts)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  it('reads only what a rule counts, and lets unlinked items share a name', () => {
    const items = [tent, tent, { ...pegs, fields: { Volume: 'n/a', Team: 'B' } }];
    const { limits, ruleWarnings } = read({
      items,
      rules: [{ total: 'Volume', where: { Team: 'A' }, max: 2 }],
    });
    expect([[...limits[0].items], [...limits[0].amounts.units], ruleWarnings]).toEqual([
      [0, 1],
      [15, 15],
      [],
    ]);
  });

  it.each([
    [{ items: withPegs({ fields: { Volume: ' ' } }), rules: [{ total: 'Volume', max: 2 }] }, 'blank-field'],
    [{ rules: [{ where: { Team: 'a' }, max: 2 }] }, 'rule-counts-nothing'],
    [{ rules: [{ field: 'Team', places: { A: 1, C: 1 } }] }, 'place-unlisted'],
  ])('warns of what may be a slip: %#', (parts, code) => {
    expect(read(parts).ruleWarnings).toMatchObject([{ code, params: { rule: 1 } }]);
  });
});

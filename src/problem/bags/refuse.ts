import { KnapsackError, notice, type Params } from '../errors.js';

const MESSAGES = {
  'invalid-bags': 'bags is {found}. Give a list of at least one bag, such as [{ capacity: 20, count: 3 }].',
  'invalid-bag': '{place} is {found}. Give an object such as { capacity: 20, count: 3 }.',
  'invalid-bag-count': "{place}: the count is {found}. Give a whole number, 0 or more, or 'unlimited'.",
  'invalid-material': '{place}: the material is {found}. Give its name as text.',
  'negative-with-bags': '{place}: the {field} is {found}. With bags, give 0 or more.',
  'goal-with-bags': 'The goal {goal} cannot be used with bags. Choose pack or fit-all, or give one capacity.',
  'groups-with-bags':
    '{place} is in a group, and groups cannot be used with bags. Remove the groups, or give one capacity.',
  'endless-pieces': '{place} has unlimited copies, so they cannot all be placed. Give their number as max.',
  'too-many-bag-items':
    'The list has {count} items, over the limit of {limit} with bags. Use max for copies of one item.',
  'too-many-bags': 'There are {count} bags, over the limit of {limit}. Use count for bags of one size.',
  'too-many-materials': 'The list has {count} materials, over the limit of {limit}. Split it by material.',
  'too-many-shared-bags':
    'The bags come to {count} over all materials, over the limit of {limit}. Give each bag its material.',
  'too-many-pieces': 'More than {limit} copies could be placed. Give {place} a lower max.',
} as const;

export function refuse(code: keyof typeof MESSAGES, params: Params): never {
  throw new KnapsackError(notice(code, MESSAGES[code], params));
}

import { createRequire } from 'node:module';

export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** As docs/browsers.md states them. Firefox 128 is an older ESR, so the current one is covered. */
const OLDEST = { safari: 16.4, safari_ios: 16.4, firefox: 128, chrome: 111 };

const has = (version, prefix) => (support) =>
  Number.parseFloat(String(support.version_added).replace('≤', '')) <= version &&
  // A partial version ends where the full one begins.
  (!support.version_removed || support.partial_implementation) &&
  !support.flags &&
  !support.alternative_name &&
  (!support.prefix || support.prefix === prefix);

/** What to say about a feature in MDN's tables, or nothing if every browser has it or the tables do not. */
export function complaint(name, feature, prefix) {
  const support = feature?.__compat?.support;
  if (!support) return undefined;
  const lacking = Object.entries(OLDEST)
    .filter(([browser, version]) => ![support[browser]].flat().some(has(version, prefix)))
    .map(([browser, version]) => `${compat.browsers[browser].name} ${version}`);
  return lacking.length > 0 ? `${name} is missing in ${lacking.join(', ')}.` : undefined;
}

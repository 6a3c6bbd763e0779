import { parse, walk } from 'css-tree';
import { compat, complaint } from './compat.js';

const { properties, selectors, types } = compat.css;
const atRules = compat.css['at-rules'];

/** A browser that ignores these loses only polish. */
const HARMLESS = new Set([
  '@page',
  'accent-color',
  'autocapitalize',
  'break-after',
  'closedby',
  'contain-intrinsic-inline-size',
  'cursor',
  'forced-color-adjust',
  'overflow-anchor',
  'print-color-adjust',
  'resize',
  'scrollbar-gutter',
  'scrollbar-width',
  'text-wrap',
]);

const functionNamed = (name) => types[name] ?? types.color[name] ?? types.image[name] ?? types.gradient[name];

/** The features that one node of a style sheet uses, each as the arguments of `complaint`. */
function* featuresOf(node, { declaration, rule, block }) {
  const { type, name } = node;
  if (type === 'Declaration') {
    const twin = block?.children.some(({ property }) => property === `-webkit-${node.property}`);
    yield [node.property, properties[node.property], twin ? '-webkit-' : undefined];
  }
  if (type === 'Identifier')
    yield [`${declaration?.property}: ${name}`, properties[declaration?.property]?.[name]];
  if (type === 'Function') yield [`${name}()`, functionNamed(name)];
  if (type === 'Function' && node.children.first?.name === 'from')
    yield ['A relative colour', types.color.rgb.relative_syntax];
  if (type === 'Dimension') yield [`The unit ${node.unit}`, types.length[node.unit]];
  if (type === 'PseudoClassSelector' || type === 'PseudoElementSelector') yield [`:${name}`, selectors[name]];
  if (type === 'Atrule') yield [`@${name}`, atRules[name]];
  if (type === 'Feature') yield [`(${name})`, atRules.media[name]];
  // The parser leaves a nested rule that has no & as raw text.
  const isRule = type === 'Rule' || type === 'Atrule' || (type === 'Raw' && node.value.includes('{'));
  if (rule && isRule) yield ['Nesting', selectors.nesting];
}

/** A declaration may fail if an earlier one for the same property stays in force. With `var()` none does. */
function hasFallback({ property, loc }, block, text) {
  if (property.startsWith('--') || text.slice(loc.start.offset, loc.end.offset).includes('var('))
    return false;
  return block?.children.some(
    (other) => other.property === property && other.loc.end.offset <= loc.start.offset,
  );
}

function checkCss(text, report) {
  walk(parse(text, { positions: true, parseCustomProperty: true }), function (node) {
    if (node.type === 'Atrule' && (node.name === 'supports' || HARMLESS.has(`@${node.name}`)))
      return walk.skip;
    if (node.type === 'Declaration' && (HARMLESS.has(node.property) || hasFallback(node, this.block, text)))
      return walk.skip;
    for (const feature of featuresOf(node, this)) report(node.loc?.start.offset, complaint(...feature));
  });
}

function checkMarkup(text, report) {
  const { elements, global_attributes: common } = compat.html;
  for (const { 1: tag, 2: rest, index } of text.matchAll(/<([a-z][\w-]*)([^<>]*)>/g)) {
    report(index, complaint(`<${tag}>`, elements[tag]));
    for (const [, name] of rest.replace(/"[^"]*"/g, '').matchAll(/\s\??([a-z]+)(?![\w-])/g))
      if (!HARMLESS.has(name)) report(index, complaint(name, elements[tag]?.[name] ?? common[name]));
  }
}

const CHECKS = { css: checkCss, html: checkMarkup };

/** Checks lit's `css` and `html` templates. */
export const styles = {
  create: (context) => ({
    TaggedTemplateExpression({ tag, quasi }) {
      const { sourceCode } = context;
      const start = quasi.range[0] + 1;
      // Each ${} becomes a name of the same length, so that places stay true.
      const text = quasi.quasis
        .map(({ range: [from, to], tail }, at) => {
          const own = sourceCode.text.slice(from + 1, to - (tail ? 1 : 2));
          return tail ? own : own + '_'.repeat(quasi.quasis[at + 1].range[0] - to + 3);
        })
        .join('');
      CHECKS[tag.name]?.(text, (offset = 0, message) => {
        if (message) context.report({ loc: sourceCode.getLocFromIndex(start + offset), message });
      });
    },
  }),
};

/** Hands a style sheet to the rule as a template. */
export const styleSheets = {
  preprocess: (text) => [{ filename: 'sheet.js', text: `/* global css */ export default css\`${text}\`;` }],
  postprocess: (messages) => messages.flat(),
};

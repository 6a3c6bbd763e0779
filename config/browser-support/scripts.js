import { compat, complaint } from './compat.js';

const { api } = compat;
const { builtins } = compat.javascript;

/** The names under which MDN may list a type's members: its own, then those of its bases. */
function namesOf(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => namesOf(part, checker));
  const declared = checker.getApparentType(type);
  const bases = (declared.target ?? declared).getBaseTypes() ?? [];
  const name = (declared.symbol?.name ?? '').replace(/^Readonly|Constructor$/, '');
  return [name, ...bases.flatMap((base) => namesOf(base, checker))];
}

/** `typeof x`, `x?.y` and `x?.()` ask before they use. */
const isProbe = (node) =>
  node.parent.operator === 'typeof' ||
  (node.parent.optional && [node.parent.object, node.parent.callee].includes(node));

/** Checks globals, and members of the browser's own types. A file that tests `'x' in …` may use `x`. */
export const scripts = {
  create(context) {
    const { sourceCode } = context;
    const { program, esTreeNodeToTSNodeMap: tsNodes } = sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const isBuiltIn = (node) =>
      checker
        .getSymbolAtLocation(tsNodes.get(node))
        ?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
    const check = (node, name, feature) => {
      const message = complaint(name, feature);
      if (message && !isProbe(node) && !sourceCode.text.includes(`'${name}' in `))
        context.report({ node, message });
    };
    return {
      'MemberExpression[computed=false]'(node) {
        const { object, property } = node;
        if (!isBuiltIn(property)) return;
        const { name } = property;
        const owners = namesOf(checker.getTypeAtLocation(tsNodes.get(object)), checker);
        const candidates = [
          api[object.name]?.[`${name}_static`],
          ...owners.map((owner) => api[owner]?.[name] ?? builtins[owner]?.[name]),
        ];
        check(node, name, candidates.find(Boolean));
      },
      'Program:exit'(root) {
        const { through, variables } = sourceCode.getScope(root);
        const references = [...through, ...variables.flatMap((variable) => variable.references)];
        for (const { identifier, isValueReference } of references) {
          const { name } = identifier;
          if (isValueReference) check(identifier, name, api[name] ?? builtins[name] ?? api.Window[name]);
        }
      },
    };
  },
};

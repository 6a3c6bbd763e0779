import { readProblems } from '../../read-problems.js';

/** Rows stand between " / " here. */
export const read = async (rows, options?) => {
  const { problems, warnings, readings } = await readProblems(rows.replaceAll(' / ', '\n'), {
    fields: false,
    ...options,
  });
  const each = (key) => problems[0].items.map((item) => item[key]);
  return { ...problems[0], ...readings[0], each, said: warnings.join('\n') };
};

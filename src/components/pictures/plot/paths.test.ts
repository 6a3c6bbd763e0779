import { expect, test } from 'vitest';
import { layOut } from './paths.js';

test('steps run from corner to corner, with larger values higher up', () => {
  const points = [
    [0, 10],
    [5, 20],
  ];
  expect(layOut([{ points, shape: 'steps' }]).paths).toEqual(['M0 400h0H400V0']);
});

test('a crowd of points draws each cell once', () => {
  const points = Array.from({ length: 100_000 }, (_, index) => [index % 317, index]);
  const { paths, grid } = layOut([{ points, shape: 'dots' }]);
  expect(paths[0].match(/M/g)).toHaveLength((grid + 1) ** 2);
});

test('a missing point leaves a gap in a line', () => {
  const points = [[0, 0], [1, 1], undefined, [2, 2]];
  expect(layOut([{ points, shape: 'line' }]).paths).toEqual(['M0 400h0L200 200M400 0h0']);
});

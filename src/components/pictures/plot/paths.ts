import { linearScale, type Scale } from './scale.js';

export type Point = readonly [x: number, y: number];

export interface Series {
  /** A line has a gap where a point is missing. */
  readonly points: readonly (Point | undefined)[];
  /** `specks` are faint dots. `marks` draws `mark` at each point, and suits only a few. */
  readonly shape: 'dots' | 'specks' | 'line' | 'dashes' | 'steps' | 'marks';
  /** A number picks one of the colours that tell many lines apart. */
  readonly tone: 'main' | 'other' | number;
  /** A path around the origin, in pixels. */
  readonly mark?: string;
  readonly label?: string;
}

export interface Axis {
  readonly label: string;
  readonly format: (amount: number) => string;
  /** Default: linear, over the points. */
  readonly scale?: Scale;
  readonly withZero?: boolean;
}

/** Points snap to a grid of this many cells a side, and each cell is drawn once. */
const FINE_GRID = 400;
const COARSE_GRID = 80;
const CROWDED = 2000;

function pathOf({ points, shape }: Series, x: Scale, y: Scale, grid: number): string {
  const drawn = new Uint8Array((grid + 1) ** 2);
  const joins = shape === 'line' || shape === 'dashes' || shape === 'steps';
  let path = '';
  let penDown = false;
  for (const point of points) {
    if (!point) {
      penDown = false;
      continue;
    }
    const left = Math.round(grid * x.at(point[0]));
    const top = grid - Math.round(grid * y.at(point[1]));
    if (drawn[top * (grid + 1) + left]) continue;
    drawn[top * (grid + 1) + left] = 1;
    if (!penDown) path += `M${left} ${top}h0`;
    else path += shape === 'steps' ? `H${left}V${top}` : `L${left} ${top}`;
    penDown = joins;
  }
  return path;
}

/** The path of each series in a square of `grid` units, whose size does not grow with the points. */
export function layOut(series: readonly Series[], across?: Axis, up?: Axis) {
  const points = series.flatMap(({ points }) => points).filter((point) => point !== undefined);
  const grid = points.length > CROWDED && !up?.scale ? COARSE_GRID : FINE_GRID;
  const [x, y] = [across, up].map(
    (axis, side) =>
      axis?.scale ?? linearScale(points.map((point) => point[side]).concat(axis?.withZero ? 0 : [])),
  );
  return { x, y, grid, paths: series.map((each) => pathOf(each, x, y, grid)), dense: points.length > 100 };
}

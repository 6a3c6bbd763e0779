import { type Part, splitByMaterial } from '../../problem/bags/materials.js';
import type { BagsModel } from '../../problem/bags/model.js';
import { whatIsIdle } from '../../problem/bags/warnings.js';
import { type Notice, notice } from '../../problem/errors.js';
import { shorten } from '../../problem/model.js';
import type { Track } from '../kind.js';
import { bareStanding, type Observer, type Standing } from '../standing.js';
import { combine, joinStandings } from './standings.js';

/** A material's first turn. A race cannot be resumed, so each further one is several times as long. */
const FIRST_TURN_MS = 60;
const GROWTH = 4;
/** So many materials get a first plan even after a stop, as a plain list does. */
const ALWAYS_STARTED = 8;
/** Weights with so many decimals may need rounding, and get turns of up to this length before an endless one. */
const ROUNDED_PLACES = 10;
const ROUNDED_TURNS_MS = 500;
const MOST_REASONS = 5;

const DOES_NOT_DIVIDE = notice(
  'does-not-divide',
  'The bags have enough room in total, but there is no way to share out what must go in.',
);

export function ofMaterial({ material }: Part, reason: Notice): Notice {
  if (!material) return reason;
  const name = shorten(material);
  return { ...reason, text: `${name}: ${reason.text}`, params: { ...reason.params, material: name } };
}

/** The races of a problem with bags: one for each material, since each is a problem of its own. */
export class Materials {
  readonly standings: Standing[];
  private readonly idle: readonly Notice[];

  private constructor(
    private readonly model: BagsModel,
    readonly parts: readonly Part[],
    private readonly track: Track,
  ) {
    this.standings = parts.map(() => bareStanding(model, 'unknown'));
    this.idle = whatIsIdle(model);
  }

  /** Undefined if the track stops first. */
  static async of(model: BagsModel, track: Track): Promise<Materials | undefined> {
    const parts = await track.drive(splitByMaterial(model));
    return parts && new Materials(model, parts, track);
  }

  /** The indexes of the materials that have no plan. */
  get impossible(): number[] {
    return [...this.parts.keys()].filter((part) => this.standings[part].status === 'infeasible');
  }

  standing(isRunning = false): Standing {
    const { model, parts, standings, impossible } = this;
    if (impossible.length === 0) {
      const joined = joinStandings(model, parts, standings, isRunning);
      return { ...joined, warnings: [...this.idle, ...joined.warnings] };
    }
    const [reason, ...others] = impossible.slice(0, MOST_REASONS).map((part) => {
      const own = standings[part].reason;
      return ofMaterial(parts[part], !own || own.code === 'no-selection' ? DOES_NOT_DIVIDE : own);
    });
    return { ...standings[impossible[0]], reason, warnings: [...others, ...this.idle] };
  }

  /** Gets a whole plan first, and then gives the open materials ever longer turns. */
  async race(observer?: Observer): Promise<void> {
    const { parts, track } = this;
    let open = [...parts.keys()];
    if (parts.length > 1) {
      for (const part of open) if (!track.stopped || part < ALWAYS_STARTED) await this.turn(part, 0);
      if (this.impossible.length > 0) return;
      observer?.(() => this.standing(true), true);
      open = open.filter((part) => this.standings[part].status !== 'optimal');
      if (track.stopped) return;
    }
    for (let turnMs = FIRST_TURN_MS; open.length > 0; turnMs *= GROWTH) {
      // With rounded weights, a plan that surely fits is sought only when a race ends.
      const needsTurns = this.model.places >= ROUNDED_PLACES && turnMs < ROUNDED_TURNS_MS;
      const unfinished: number[] = [];
      for (const part of open) {
        const isLast = unfinished.length === 0 && part === open[open.length - 1] && !needsTurns;
        if (!(await this.turn(part, isLast ? Infinity : turnMs, observer))) unfinished.push(part);
        if (track.stopped || this.standings[part].status === 'infeasible') return;
      }
      open = unfinished;
    }
  }

  /** True if a longer turn would add nothing. */
  private async turn(part: number, patienceMs: number, observer?: Observer): Promise<boolean> {
    const { model, parts, standings, track } = this;
    const earlier = standings[part];
    const watcher: Observer = (standing, urgent) =>
      observer?.(
        () => {
          standings[part] = combine(model, earlier, standing());
          return this.standing(true);
        },
        urgent && parts.length === 1,
      );
    const start = track.elapsedMs;
    const latest = await track.race(parts[part].model, observer && watcher, patienceMs);
    standings[part] = combine(model, earlier, latest);
    // A timer may fire a little early.
    return latest.status === 'optimal' || track.elapsedMs - start < patienceMs / 2;
  }
}

import type { BagsModel } from '../../problem/bags/model.js';
import { type Checked, compareSelections } from '../../problem/check.js';
import { scorePlan } from '../../solvers/cutting/instance.js';
import { tidy } from '../../solvers/cutting/tidy.js';
import type { Track } from '../kind.js';
import type { Materials } from '../several/materials.js';
import { prepare } from './prepare.js';

/** The effort for all materials together, in units of what one material gets at most. */
const TOTAL_EFFORT = 4;
/** After a stop, so many materials are still tidied, with so little effort that nobody waits for it. */
const AFTER_A_STOP = { materials: 2, effort: 0.5 };
/** In a longer plan, that effort would not be noticed. */
const MOST_LOADS = 5000;

const loadsOf = ({ layout }: Checked) => layout?.loads ?? [];

async function tidied(model: BagsModel, plan: Checked, track: Track, effort: number): Promise<Checked> {
  if (loadsOf(plan).length < 2 || loadsOf(plan).length > MOST_LOADS) return plan;
  const prepared = await track.drive(prepare(model, 'lenient'));
  if (!prepared || 'status' in prepared) return plan;
  const { instance } = prepared;
  const neat = await track.drive(tidy(instance, prepared.planOf(loadsOf(plan)), effort));
  const checked = neat && scorePlan(instance, neat) !== undefined ? prepared.check(neat) : undefined;
  if (!checked) return plan;
  const gain = compareSelections(model, checked, plan) || loadsOf(plan).length - loadsOf(checked).length;
  return gain >= 0 ? checked : plan;
}

/** Gives each material a plan that costs no more, with fewer different loads or longer offcuts. */
export async function tidyAll({ parts, standings }: Materials, track: Track): Promise<void> {
  for (const [part, { model }] of parts.entries()) {
    const { selection } = standings[part];
    if (!selection || (track.stopped && part >= AFTER_A_STOP.materials)) return;
    const effort = track.stopped ? AFTER_A_STOP.effort : Math.min(1, TOTAL_EFFORT / parts.length);
    standings[part] = { ...standings[part], selection: await tidied(model, selection, track, effort) };
  }
}

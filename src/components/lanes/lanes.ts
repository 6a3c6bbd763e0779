import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { ALGORITHMS, ALL_ALGORITHMS, type Algorithm, type Result } from '../../problem/types.js';
import { define } from '../base/define.js';
import { Part } from '../base/part.js';
import { controls } from '../base/theme.js';
import type { RaceController } from '../state/race-controller.js';
import { choiceFor, familyOf } from './choice.js';
import type { FullRace } from './full/full-race.js';
import { renderLanes, type Lane } from './lane.js';
import { laneStrings } from './strings.js';
import { laneStyles } from './styles.js';

/** A lane for each racer, and the way to let them all finish. Fires `race-cancel` with the algorithm. */
class Lanes extends Part {
  static override styles = [controls, laneStyles];

  @property({ attribute: false }) declare race: RaceController;
  @property({ attribute: false }) result?: Result;
  @property({ attribute: false }) algorithms?: readonly Algorithm[];
  @property({ type: Boolean }) running = false;
  private full?: FullRace;
  private failed = false;

  protected override firstUpdated(): void {
    if (this.race.finishesUnasked) void this.loadFull();
  }

  protected override render() {
    const { wording, result } = this;
    const text = wording.localizer.translator(laneStrings);
    const shown = this.full?.view;
    const act = async () => (await this.loadFull())?.toggle();
    const intro = this.failed ? wording.text('source.part-failed') : (shown?.intro ?? text('race.intro'));
    return html`<header>
        <p>${intro}</p>
        <button ?disabled=${this.running || !result?.racers.length} @click=${act}>
          ${shown?.action ?? text('race.finish-all')}
        </button>
      </header>
      ${renderLanes(shown?.lanes ?? this.lanes(), wording, (algorithm) => this.tell('race-cancel', algorithm))}`;
  }

  private lanes(): Lane[] {
    const { wording, result } = this;
    const { problem } = wording;
    const racers = result?.racers ?? [];
    // Until the race lists its racers, only those of a plain list are known.
    const field = racers.length
      ? racers.map(({ algorithm }) => algorithm)
      : (choiceFor(problem, this.algorithms) ?? (familyOf(problem) === 'plain' ? ALGORITHMS : []));
    const settled = result !== undefined && result.status !== 'feasible' && result.status !== 'unknown';
    return ALL_ALGORITHMS.filter((algorithm) => field.some((each) => each === algorithm)).map((algorithm) => {
      const racer = racers.find((each) => each.algorithm === algorithm);
      if (!result || !racer) return { algorithm, state: settled ? 'unneeded' : 'ready', progress: 0 };
      const { state, timeMs, value, progress, reason } = racer;
      if (result.status === 'optimal' && result.winner === algorithm && state !== 'running')
        return { algorithm, state: 'winner', rank: 1, progress: 1, timeMs, value };
      const unneeded = settled && state === 'stopped' && timeMs === 0;
      return {
        algorithm,
        state: unneeded ? 'unneeded' : state,
        progress: state === 'running' ? progress : (progress ?? 0),
        timeMs: unneeded || state === 'sat-out' ? undefined : timeMs,
        value,
        reason: reason && wording.message(result, reason),
      };
    });
  }

  private async loadFull(): Promise<FullRace | undefined> {
    const loaded = await import('./full/full-race.js').catch(() => undefined);
    this.failed = !loaded;
    this.requestUpdate();
    return (this.full ??= loaded && new loaded.FullRace(this));
  }
}

define('knapsack-lanes', Lanes);

import { html, type LitElement } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { rowCount, type Sheet } from '../sheet/sheet.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import type { Algorithm, Result, Rule } from '../problem/types.js';
import './answer/answer.js';
import { status } from './answer/status.js';
import './export/export-buttons.js';
import './frame/details.js';
import './editor/editor.js';
import './frame/question.js';
import type { Settings } from './settings/settings-panel.js';
import { addRule, renderRules } from './frame/rules-place.js';
import './frame/toolbar.js';
import { hasRoom, hasSelection } from './words/wording.js';
import type { Workbench } from './state/workbench.js';

function takenByRow(sheet: Sheet, { counts }: Result): number[] {
  const { rows } = sheetToDraft(sheet);
  const taken = new Array<number>(rowCount(sheet)).fill(0);
  for (let index = 0; index < counts.length; index++) taken[rows[index]] = counts[index];
  return taken;
}

/** A goal that was taken up from the reading leads on to the field that it still needs. */
async function takeOffer({ host, list, parts, source }: Workbench, change: Partial<Sheet>): Promise<void> {
  list.amend(change, 'edit');
  if (!change.goal || hasRoom(list.sheet)) return;
  if (change.bags) await parts.load('bags');
  await host.updateComplete;
  await host.renderRoot.querySelector<LitElement>('knapsack-bags')?.updateComplete;
  source.focusCapacity();
}

function renderReading(bench: Workbench) {
  const { host, wording, source, race, list, parts } = bench;
  const result = race.running ? undefined : race.result;
  if (!source.showsReading(result)) return '';
  return parts.show(
    'reading',
    html`<knapsack-reading
      part="reading"
      .wording=${wording}
      .source=${source}
      .result=${result}
      .readonly=${host.readonly}
      @sheet-change=${({ detail }: CustomEvent<Sheet>) => list.set(detail, 'edit')}
      @question-change=${({ detail }: CustomEvent<Partial<Sheet>>) => takeOffer(bench, detail)}
      @rule-offer=${({ detail }: CustomEvent<Rule>) => addRule(bench, detail)}
    ></knapsack-reading>`,
  );
}

function renderBags({ host, wording, parts }: Workbench) {
  const form = html`<knapsack-bags
    slot="bags"
    part="bags"
    .wording=${wording}
    .readonly=${host.readonly}
  ></knapsack-bags>`;
  return wording.sheet.bags ? parts.show('bags', form) : '';
}

function renderAnswer(bench: Workbench) {
  const { wording, parts } = bench;
  const { result, running } = bench.race;
  const { sheet, localizer } = wording;
  const [message, failed = false] = status(bench);
  const final = !running && hasSelection(result) ? result : undefined;
  const stated = sheet.statedOptimum !== undefined || sheet.statedRows !== undefined;
  // Until there is an answer or some work of the user's, there is nothing to export.
  const exportable = (result && !running) || ['edit', 'open'].includes(bench.list.cause);
  return html`<knapsack-answer
    part="answer"
    .wording=${wording}
    .parts=${parts}
    .result=${result}
    .running=${running}
    .status=${message}
    .failed=${failed}
    @race-cancel=${() => bench.cancel()}
  >
    <knapsack-export
      slot="actions"
      ?hidden=${!exportable}
      .sheet=${sheet}
      .result=${final}
      .localizer=${localizer}
    ></knapsack-export>
    ${
      final && stated
        ? parts.show(
            'comparison',
            html`<knapsack-comparison .wording=${wording} .result=${final}></knapsack-comparison>`,
          )
        : ''
    }
  </knapsack-answer>`;
}

/** The whole of `<knapsack-solver>`: its parts, and the wires between them and the controllers. */
export function renderSolver(bench: Workbench) {
  const { host, wording, list, race, source, drop, parts } = bench;
  const { sheet, localizer, text } = wording;
  const { result } = race;
  const { algorithms, epsilon, timeLimit, readonly } = host;
  const open = (event: CustomEvent<File | string>) => source.open(event.detail);
  return html`<div
    class="frame"
    tabindex="-1"
    @dragover=${drop.drag}
    @dragleave=${drop.drag}
    @drop=${drop.drag}
    @paste=${drop.paste}
  >
    <div class="base ${sheet.bags ? 'bags' : ''}" part="base">
      <knapsack-toolbar
        part="toolbar"
        .wording=${wording}
        .parts=${parts}
        .readonly=${readonly}
        @file-pick=${open}
        @sheet-pick=${(event: CustomEvent<Sheet>) => source.replace(event.detail)}
      ></knapsack-toolbar>
      ${parts.failed ? html`<p class="error" role="alert">${text('source.part-failed')}</p>` : ''}
      <knapsack-question
        part="question"
        exportparts="solve-button"
        .wording=${wording}
        .readonly=${readonly}
        @question-change=${(event: CustomEvent<Partial<Sheet>>) => list.amend(event.detail, 'edit')}
        @question-solve=${bench.trySolve}
        >${renderBags(bench)}${renderRules(bench)}</knapsack-question
      >
      ${renderReading(bench)} ${renderAnswer(bench)}
      <knapsack-editor
        part="items"
        .sheet=${sheet}
        .localizer=${localizer}
        .readonly=${readonly}
        .beyond=${guard([source.canUndo, source.canRedo], () => ({ undo: source.canUndo, redo: source.canRedo }))}
        .taken=${guard([sheet, result?.counts, hasSelection(result)], () => (hasSelection(result) && sheet.goal !== 'fit-all' ? takenByRow(sheet, result) : undefined))}
        @sheet-change=${(event: CustomEvent<Sheet>) => list.set(event.detail, 'edit')}
        @list-travel=${({ detail }: CustomEvent<'undo' | 'redo'>) => source[detail]()}
        @table-paste=${open}
      ></knapsack-editor>
      <knapsack-details
        part="details"
        .wording=${wording}
        .parts=${parts}
        .race=${race}
        .result=${result}
        .running=${race.running}
        .history=${race.history}
        .settings=${guard([algorithms, epsilon, timeLimit], () => ({ algorithms, epsilon, timeLimit }))}
        @race-cancel=${(event: CustomEvent<Algorithm>) => race.cancel(event.detail)}
        @settings-change=${(event: CustomEvent<Settings>) => Object.assign(host, event.detail)}
      ></knapsack-details>
      ${drop.dragging ? html`<div class="drop">${text('source.drop')}</div>` : ''}
    </div>
    <knapsack-import .localizer=${localizer}></knapsack-import>
  </div>`;
}

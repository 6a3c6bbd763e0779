import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { rowCount, type Role, type Sheet } from '../sheet/sheet.js';
import { sheetToDraft } from '../sheet/sheet-problem.js';
import type { Algorithm, Result } from '../problem/types.js';
import './answer/answer.js';
import { status } from './answer/status.js';
import './export/export-buttons.js';
import './frame/details.js';
import './editor/editor.js';
import './frame/question.js';
import type { Settings } from './settings/settings-panel.js';
import './frame/toolbar.js';
import { hasSelection } from './words/wording.js';
import type { Workbench } from './state/workbench.js';

function takenByRow(sheet: Sheet, { counts }: Result): number[] {
  const { rows } = sheetToDraft(sheet);
  const taken = new Array<number>(rowCount(sheet)).fill(0);
  for (let index = 0; index < counts.length; index++) taken[rows[index]] = counts[index];
  return taken;
}

function renderNotes({ source, wording, host }: Workbench) {
  const { text, localizer } = wording;
  const { notices, replaced, reviewable } = source;
  const lines = notices.map((notice) => localizer.notice(notice));
  if (replaced) lines.push(text('source.replaced'));
  else if (reviewable && lines.length === 0) lines.push(text('source.opened'));
  if (lines.length === 0) return '';
  const action = (label: string, act: () => unknown) =>
    html`<button class="quiet" @click=${act}>${label}</button>`;
  const close = (act: () => void) => () => {
    act();
    host.renderRoot.querySelector<HTMLElement>('.frame')?.focus({ preventScroll: true });
  };
  return html`<div class="notice note ${notices.length > 0 ? '' : 'plain'}">
    <div role="status">${lines.map((line) => html`<p>${line}</p>`)}</div>
    ${
      replaced
        ? action(
            text('source.undo'),
            close(() => source.replace(replaced)),
          )
        : ''
    }
    ${reviewable ? action(text('source.review'), () => source.review()) : ''}
    ${action(
      text('source.dismiss'),
      close(() => source.reset()),
    )}
  </div>`;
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

function renderRules(bench: Workbench) {
  const { host, wording, parts, race, error, ruling } = bench;
  const { rules, bags } = wording.sheet;
  const mayAdd = !host.readonly && !bags;
  const editor = () => host.updateComplete.then(() => host.renderRoot.querySelector('knapsack-editor'));
  const begin = async () => {
    bench.ruling = await parts.load('rules');
    host.requestUpdate();
    await host.updateComplete;
    host.renderRoot.querySelector('knapsack-rules')?.add();
  };
  if (!rules?.length && !(ruling && mayAdd)) {
    return mayAdd ? html`<div><button class="quiet add" @click=${begin}>${wording.text('rules.add')}</button></div>` : '';
  }
  // The part stays when its last rule goes, to keep the focus and offer Undo.
  bench.ruling = true;
  return parts.show(
    'rules',
    html`<knapsack-rules
      part="rules"
      .wording=${wording}
      .readonly=${host.readonly}
      .result=${race.running ? undefined : race.result}
      .error=${error}
      @history-travel=${async ({ detail }: CustomEvent<'undo' | 'redo'>) => (await editor())?.travel(detail)}
      @column-show=${async ({ detail }: CustomEvent<Role>) => (await editor())?.showColumn(detail)}
    ></knapsack-rules>`,
  );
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
      ${renderNotes(bench)}
      <knapsack-question
        part="question"
        exportparts="solve-button"
        .wording=${wording}
        .readonly=${readonly}
        @question-change=${(event: CustomEvent<Partial<Sheet>>) => list.amend(event.detail, 'edit')}
        @question-solve=${bench.trySolve}
      >${renderRules(bench)}</knapsack-question>
      ${renderAnswer(bench)}
      <knapsack-editor
        part="items"
        .sheet=${sheet}
        .localizer=${localizer}
        .readonly=${readonly}
        .taken=${guard([sheet, result?.counts, hasSelection(result)], () => (hasSelection(result) ? takenByRow(sheet, result) : undefined))}
        @sheet-change=${(event: CustomEvent<Sheet>) => list.set(event.detail, 'edit')}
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

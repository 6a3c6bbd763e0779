import { html } from 'lit';
import type { Rule } from '../../problem/types.js';
import type { Role } from '../../sheet/sheet.js';
import type { Workbench } from '../state/workbench.js';

const editorOf = async ({ host }: Workbench) => {
  await host.updateComplete;
  return host.renderRoot.querySelector('knapsack-editor');
};

/** Brings in the rules, and opens their form: with a rule to start from, or at the choice of one. */
export async function addRule(bench: Workbench, rule?: Rule): Promise<void> {
  const { host } = bench;
  bench.ruling = await bench.parts.load('rules');
  host.requestUpdate();
  await host.updateComplete;
  host.renderRoot.querySelector('knapsack-rules')?.add(rule);
}

/** Until a list has rules or the user wants one, a single button stands in for them. */
export function renderRules(bench: Workbench) {
  const { host, wording, parts, race, error, ruling } = bench;
  const { rules, bags } = wording.sheet;
  const mayAdd = !host.readonly && !bags;
  if (!rules?.length && !(ruling && mayAdd)) {
    return mayAdd
      ? html`<div>
          <button class="quiet add" @click=${() => addRule(bench)}>${wording.text('rules.add')}</button>
        </div>`
      : '';
  }
  return parts.show(
    'rules',
    html`<knapsack-rules
      part="rules"
      .wording=${wording}
      .readonly=${host.readonly}
      .result=${race.running ? undefined : race.result}
      .error=${error}
      @history-travel=${async ({ detail }: CustomEvent<'undo' | 'redo'>) => (await editorOf(bench))?.travel(detail)}
      @column-show=${async ({ detail }: CustomEvent<Role>) => (await editorOf(bench))?.showColumn(detail)}
    ></knapsack-rules>`,
  );
}

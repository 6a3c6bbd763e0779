import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { solve } from '../../api/solve.js';
import type { Problem, Result } from '../../problem/types.js';
import { opposite } from '../../sheet/amounts/ratio.js';
import { hasSelection, type Wording } from '../words/wording.js';

type Host = ReactiveControllerHost & { wording: Wording; result?: Result };

const TIME_LIMIT_MS = 2000;

/** Whether some weights have the other sign than the total to be matched. */
function mayMatchOpposite({ items, capacity }: Problem): boolean {
  const sign = Math.sign(Number(capacity));
  return sign !== 0 && items.some(({ weight }) => Math.sign(Number(weight)) === -sign);
}

/** After a match has failed, finds out whether the same total with the other sign has one. */
export class OppositeController implements ReactiveController {
  /** The total that can be matched. */
  total?: string;
  private checked?: Result;
  private search?: AbortController;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostUpdate(): void {
    const { result, wording } = this.host;
    if (result === this.checked) return;
    this.hostDisconnected();
    this.checked = result;
    const { problem, sheet } = wording;
    if (sheet.goal !== 'match' || result?.status !== 'infeasible' || !mayMatchOpposite(problem)) return;
    const capacity = opposite(sheet.capacity);
    const { signal } = (this.search = new AbortController());
    void solve({ ...problem, capacity }, { signal, timeLimitMs: TIME_LIMIT_MS }).then(
      (found) => {
        if (signal.aborted || !hasSelection(found)) return;
        this.total = capacity;
        this.host.requestUpdate();
      },
      // This is only a hint, and the answer itself stands.
      () => undefined,
    );
  }

  hostDisconnected(): void {
    this.search?.abort();
    this.total = this.checked = undefined;
  }
}

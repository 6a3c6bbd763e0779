import type { Task } from '../pool/tasks.js';
import { KnapsackError, type Notice } from '../problem/errors.js';
import { Session, type Settings } from './session.js';

/** Work that runs whole on one core, and may take many races. A worker knows it by its name. */
export interface Job<Input = unknown, Output = unknown> {
  readonly name: string;
  run(input: Input, session: Session, publish: (soFar: Output) => void): Promise<Output>;
}

export interface JobRequest {
  readonly job: string;
  readonly input: unknown;
  readonly settings: Settings;
}

interface JobReport<Output> {
  readonly done: boolean;
  /** The latest output, if it has changed. */
  readonly output?: Output;
  /** A thrown error would lose its code on the way from a worker. */
  readonly error?: Notice;
}

const POLL_MS = 100;

/** The job runs by itself. A turn only waits a little for news of it. */
export function startJob<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  settings: Settings,
): Task<void, JobReport<Output>> {
  const session = new Session({ ...settings, isMain: false });
  let news: Output | undefined;
  const ended = job
    .run(input, session, (output) => (news = output))
    .then(
      (output): JobReport<Output> => ({ done: true, output }),
      (error: unknown) => {
        if (error instanceof KnapsackError) return { done: true, error: error.toNotice() };
        throw error;
      },
    );
  // A failure between two turns is reported by the next one.
  ended.catch(() => undefined);
  return {
    async turn() {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const pause = new Promise<JobReport<Output>>(
        (resolve) => (timer = setTimeout(() => resolve({ done: false }), POLL_MS)),
      );
      const report = await Promise.race([ended, pause]).finally(() => clearTimeout(timer));
      const output = news;
      news = undefined;
      return { output, ...report };
    },
    drop: () => session.stop(),
  };
}

/** Runs a job in a worker if there is one. If the session stops first, it gives the latest output, if any. */
export async function delegate<Input, Output>(
  session: Session,
  job: Job<Input, Output>,
  input: Input,
  { onOutput, here }: { onOutput?: (output: Output) => void; here?: boolean } = {},
): Promise<Output | undefined> {
  if (session.stopped) return undefined;
  const { settings } = session;
  const seating = Promise.resolve(here ? undefined : session.pool?.seat('job'));
  let task: Task<void, JobReport<Output>> | undefined;
  let latest: Output | undefined;
  try {
    const seat = await session.unlessStopped(seating);
    while (!session.stopped) {
      task ??=
        seat?.open({ job: job.name, input, settings } satisfies JobRequest) ?? startJob(job, input, settings);
      const report = await session.unlessStopped(Promise.resolve(task.turn()));
      if (report?.error) throw new KnapsackError(report.error);
      if (report?.output !== undefined) {
        latest = report.output;
        onOutput?.(latest);
      }
      if (report?.done) break;
    }
    return latest;
  } finally {
    task?.drop?.();
    void seating.then((seat) => seat?.leave());
  }
}

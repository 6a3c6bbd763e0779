import { expose } from 'comlink';
import { JOBS } from '../src/explain/jobs.js';
// Nearly every worker needs these, so they come with it and not a round trip later.
import '../src/kinds/plain/solvers.js';
import { type Task, Tasks } from '../src/pool/tasks.js';
import { type Job, type JobRequest, startJob } from '../src/race/job.js';
import { REDUCE } from '../src/race/race.js';
import { type RacerRequest, startRacer } from '../src/race/racer.js';

const jobs: Job[] = [REDUCE, ...Object.values(JOBS)];

async function start(request: RacerRequest | JobRequest): Promise<Task> {
  if ('algorithm' in request) return startRacer(request);
  const [job] = jobs.filter(({ name }) => name === request.job);
  return startJob(job, request.input, request.settings);
}

expose(new Tasks(start));

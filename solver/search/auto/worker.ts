import type { MessagePort } from 'node:worker_threads';
import type { Job } from './job.js';
import { runLane } from './lanes.js';

export default async function work({ job, port }: { job: Job; port: MessagePort }): Promise<void> {
  for await (const report of runLane(job)) port.postMessage(report);
}

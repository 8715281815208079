import { parentPort, workerData } from 'node:worker_threads';
import type { Job } from './job.js';
import { runLane } from './lanes.js';

for await (const report of runLane(workerData as Job)) parentPort?.postMessage(report);

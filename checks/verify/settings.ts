import type { CheckSettings } from './statement.js';

export const defaultSettings: CheckSettings = { seed: 1, runs: 50 };

/** The false-alarm bound of the sampler's tests counts on this limit. */
export const mostRuns = 1e9;

export const mostWorkers = 256;

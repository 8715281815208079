import { caseCount } from '../../../checks/sampling/property.js';
import { sample } from '../../../checks/sampling/sample.js';
import { defaultSettings } from '../../../checks/verify/settings.js';

/** The first case of a default run on which the property fails. */
export async function firstFailure(property, id) {
  for (let first = 0; first < caseCount(defaultSettings.runs, property.runsPerCase); first++) {
    const { failure } = await sample(property, `${defaultSettings.seed}/${id}`, { first, end: first + 1, stride: 1 });
    if (failure) return failure;
  }
  return undefined;
}

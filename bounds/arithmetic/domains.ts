import { DomainError, UndecidedError } from '../errors.js';
import type { Enclosure } from './enclosure.js';

function demand(certainlyHolds: boolean, certainlyFails: boolean, requirement: string): void {
  if (certainlyFails) throw new DomainError(requirement);
  if (!certainlyHolds) throw new UndecidedError(`${requirement}, which the precision does not settle`);
}

export function requireAtLeast(x: Enclosure, least: number, name: string): void {
  demand(x.isAtLeast(least), x.isBelow(least), `${name} must be at least ${least}`);
}

export function requireAbove(x: Enclosure, bound: number, name: string): void {
  demand(x.isAbove(bound), x.isAtMost(bound), `${name} must be above ${bound}`);
}

export function requireProbability(x: Enclosure, name: string): void {
  demand(x.isAtLeast(0) && x.isAtMost(1), x.isBelow(0) || x.isAbove(1), `${name} must lie between 0 and 1`);
}

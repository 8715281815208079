import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { counted, type Place } from '../../messages.js';

/** The mutants of a report. Each that some test kills is an edge. */
export class Mutants {
  private killed = 0;
  private dropped = 0;

  constructor(private readonly build: InstanceBuilder) {
    build.wording = { vertex: 'test', edge: 'killed mutant' };
  }

  add(name: string, killers: readonly string[], place: Place): void {
    if (killers.length === 0) this.dropped++;
    else {
      this.build.edge(
        killers.map((test) => this.build.vertex(test, place)),
        place,
        1,
        name,
      );
      this.killed++;
    }
  }

  /** `remedy` says how to make the tool record every killer. */
  finish(listsEveryKiller: boolean, remedy: string): void {
    const { notices } = this.build;
    if (this.killed === 0) throw new InputError(`the report names no test that kills a mutant; if some do, ${remedy}`);
    if (!listsEveryKiller) notices.firstKillersOnly(remedy);
    if (this.dropped > 0)
      notices.add(`dropped ${counted(this.dropped, 'mutant')} for which the report names no killing test`);
  }
}

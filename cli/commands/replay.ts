import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { nameOf, readText, withFileName } from '../io/files.js';
import { addCommand, type CommonOptions } from '../options.js';
import { answer, exitWith } from '../io/output.js';

export function registerReplay(program: Command): void {
  addCommand(program, 'replay', 'check again a case that verify saved', ['replay examples/failed-case.json'])
    .argument('<file>', 'the saved case')
    .action(async (path: string, options: CommonOptions) => {
      const { readSavedCase, replay } = await import('../../checks/sampling/saved-case.js');
      const { replayText } = await import('../../reports/terminal/verification.js');
      const text = await readText(path);
      const saved = withFileName(path, () => readSavedCase(text));
      const judgement = await withFileName(path, () => replay(saved));
      if (judgement.outcome === 'discarded') {
        throw new InputError(`${nameOf(path)}: the case does not meet the hypotheses of ${saved.statement}`);
      }
      const { statement, property, twin = false } = saved;
      const found = judgement.outcome === 'held' ? { ...judgement, slack: judgement.slack.toText(6) } : judgement;
      answer(options, { statement, property, twin, ...found }, () => replayText(saved, judgement));
      if (judgement.outcome !== 'held') exitWith(judgement.outcome === 'failed' ? 'rejected' : 'undecided');
    });
}

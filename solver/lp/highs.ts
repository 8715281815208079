import type { Highs, InitOptions, Model, RowData } from 'highs';
import { UndecidedError } from '../../bounds/errors.js';
import type { LinearProgram } from './program.js';

export interface LpOptimum {
  readonly objective: number;
  readonly values: Float64Array;
  /** One multiplier a row. They are floats: pass them through `dualBound` before relying on them. */
  readonly duals: Float64Array;
}

/** `bare-simplex` skips the presolve, which is most of the time of a tiny program. */
export type HighsMethod = 'ipm' | 'simplex' | 'bare-simplex';

/** A program loaded into HiGHS. */
export interface LpSession {
  /** Takes in the rows added to the program since the last call. Throws an UndecidedError unless it is optimal. */
  solve(method: HighsMethod): LpOptimum;
  /** Changes the right-hand side of a loaded row, here and in the program. */
  setLeast(row: number, least: number): void;
}

/** A model status of HiGHS that the package has no name for. */
const memoryLimit = 18;
const outOfMemory = 'the LP was not solved: HiGHS ran out of memory';

let runtime: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  // The package's types describe its CommonJS build, where the default export is one level deeper.
  const loader = (await import('highs')).default as unknown as (options: InitOptions) => Promise<Highs>;
  return loader({ print: () => {}, printErr: () => {} });
}

/** A program's rows from the given one on, as HiGHS takes them. */
export function rowsFrom(program: LinearProgram, first: number): Omit<RowData, 'count'> {
  const offset = program.rowStart[first];
  const numRows = program.least.length - first;
  return {
    lower: Float64Array.from(program.least.slice(first)),
    upper: new Float64Array(numRows).fill(Infinity),
    matrix: {
      format: 'csr',
      numRows,
      numCols: program.costs.length,
      starts: Int32Array.from(program.rowStart.slice(first), (start) => start - offset),
      indices: Int32Array.from(program.columns.slice(offset)),
      values: Float64Array.from(program.coefficients.slice(offset)),
    },
  };
}

function openSession(highs: Highs, model: Model, program: LinearProgram, deadline: number): LpSession {
  const count = program.costs.length;
  model.options.set({ output_flag: false, ipm_iteration_limit: 200 });
  model.addVars(new Float64Array(count), new Float64Array(count).fill(1));
  model.changeColsCost({ kind: 'range', from: 0, to: count - 1 }, program.costs);
  let loaded = 0;
  const timedOut = (): Error =>
    new UndecidedError('the LP was not solved within the time limit; raise that, or use another method');
  const { modelStatus } = highs.constants;
  const run = (method: HighsMethod): number => {
    const seconds = (deadline - performance.now()) / 1000;
    if (seconds <= 0) throw timedOut();
    // HiGHS counts its time limit over all runs of a model.
    model.zeroAllClocks();
    const [solver, presolve] = method === 'bare-simplex' ? ['simplex', 'off'] : [method, 'choose'];
    model.options.set({ solver, presolve, time_limit: Math.min(seconds, 1e9) });
    model.raw.run();
    if (model.getModelStatus() === modelStatus.timeLimit) throw timedOut();
    return model.getModelStatus();
  };
  return {
    solve(method) {
      if (loaded < program.least.length) model.addRows(rowsFrom(program, loaded));
      loaded = program.least.length;
      let status = run(method);
      // Costs that span many digits can stall the other methods. Simplex is slower, but gets through.
      if (method !== 'simplex' && status !== modelStatus.optimal) {
        model.clearSolver();
        status = run('simplex');
      }
      if (status === memoryLimit) throw new UndecidedError(outOfMemory);
      if (status !== modelStatus.optimal) {
        const name = Object.entries(modelStatus).find(([, code]) => code === status)?.[0] ?? status;
        throw new UndecidedError(`the LP was not solved: HiGHS stopped with the status "${name}"`);
      }
      const { colValue, rowDual } = model.getSolution();
      return { objective: model.getObjectiveValue(), values: colValue, duals: rowDual };
    },
    setLeast(row, least) {
      program.least[row] = least;
      if (row < loaded) model.changeRowBounds(row, least, Infinity);
    },
  };
}

/** The WebAssembly build aborts when it cannot grow its memory, which ends at 2 GiB. */
function isAbort(error: unknown): boolean {
  return error instanceof Error && (error.name === 'RuntimeError' || /memory|alloc|abort/i.test(error.message));
}

/** Runs `work` on a program with all its columns in place. `deadline` is on the clock of performance.now(). */
export async function withLpSession<T>(
  program: LinearProgram,
  work: (session: LpSession) => T,
  deadline = Infinity,
): Promise<T> {
  const highs = await (runtime ??= load());
  let model: Model | undefined;
  try {
    model = highs.createModel();
    return work(openSession(highs, model, program, deadline));
  } catch (error) {
    if (error instanceof UndecidedError || !isAbort(error)) throw error;
    // An aborted runtime cannot be used again, not even to free the model.
    runtime = model = undefined;
    throw new UndecidedError(outOfMemory, { cause: error });
  } finally {
    model?.dispose();
  }
}

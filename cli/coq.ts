// Runs Coq. Everything is compiled afresh in a temporary folder, so a formal verdict never rests on an earlier run.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '../bounds/errors.js';
import { filesNeededBy, FormalError, type Sources, textOf, withNeededFiles } from '../checks/formal/sources.js';

const howToInstall = `--formal needs Coq 8.16 with the libraries Coquelicot and Interval.
On Debian 12, run: sudo apt-get install coq libcoq-coquelicot libcoq-interval`;

/** Only to end a compilation that hangs. The slowest file takes about 20 seconds. */
const mostMinutes = 20;

export class Coq {
  private readonly stop = new AbortController();
  private readonly running = new Set<Promise<unknown>>();

  private constructor(private readonly folder: string) {}

  /** Lends a build folder. It is removed afterwards, and when the run is interrupted. */
  static async using<T>(work: (coq: Coq) => Promise<T>): Promise<T> {
    let folder: string;
    try {
      folder = mkdtempSync(join(tmpdir(), 'minsum-coq-'));
    } catch (error) {
      throw new InputError(`cannot make a folder for Coq in ${tmpdir()}: ${(error as NodeJS.ErrnoException).code}`);
    }
    const coq = new Coq(folder);
    const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    const interrupted = (signal: NodeJS.Signals): void => {
      coq.stop.abort();
      remove();
      process.kill(process.pid, signal);
    };
    process.once('SIGINT', interrupted).once('SIGTERM', interrupted);
    try {
      return await work(coq);
    } finally {
      coq.stop.abort();
      await Promise.allSettled(coq.running);
      process.off('SIGINT', interrupted).off('SIGTERM', interrupted);
      remove();
    }
  }

  private coqc(args: readonly string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      const options = { cwd: this.folder, signal: this.stop.signal, timeout: mostMinutes * 60_000 };
      execFile('coqc', args, options, (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const ended = error.killed ? `it took over ${mostMinutes} minutes` : `coqc was ended by ${error.signal}`;
        const why = error.signal ? ended : stderr.trim() || error.message;
        reject(new FormalError(`Coq did not accept ${args.at(-1)}\n${why}`));
      });
    });
  }

  /** Compiles one file, and gives what it printed. */
  compile(path: string, text: string): Promise<string> {
    const done = (async () => {
      await mkdir(dirname(join(this.folder, path)), { recursive: true });
      await writeFile(join(this.folder, path), `${text}\n`);
      return this.coqc(['-q', '-w', 'none', '-R', '.', 'Minsum', path]);
    })();
    this.running.add(done);
    return done;
  }

  /** Coq's version. Without Coq or its libraries, throws InputError with the way to install them. */
  async version(): Promise<string> {
    const missing = (what: string) => (): never => {
      throw new InputError(`${what}. ${howToInstall}`);
    };
    const [version] = (await this.coqc(['--print-version']).catch(missing('coqc was not found'))).split(/\s/);
    await this.compile('Libraries.v', 'From Coquelicot Require Coquelicot.\nFrom Interval Require Tactic.').catch(
      missing(`Coq ${version} cannot load its libraries`),
    );
    return version;
  }

  /** Compiles these files and all that they need, up to `workers` at once. */
  async build(
    sources: Sources,
    paths: readonly string[],
    workers: number,
    onStart?: (done: number, total: number, path: string) => void,
  ): Promise<void> {
    const all = withNeededFiles(sources, paths);
    const [waiting, done, active] = [new Set(all), new Set<string>(), new Map<string, Promise<string>>()];
    while (done.size < all.length) {
      const ready = [...waiting].filter((path) => filesNeededBy(sources, path).every((needed) => done.has(needed)));
      for (const path of ready.slice(0, workers - active.size)) {
        waiting.delete(path);
        onStart?.(done.size, all.length, path);
        active.set(
          path,
          this.compile(path, textOf(sources, path)).then(() => path),
        );
      }
      if (active.size === 0) throw new FormalError(`these files need each other: ${[...waiting].join(', ')}`);
      const finished = await Promise.race(active.values());
      active.delete(finished);
      done.add(finished);
    }
  }
}

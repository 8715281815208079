// A worker that starts when it is first needed, from a gzipped script in the page.
import type { Reply, Request } from '../messages.js';

/** Outdated work may take this many milliseconds in all, since a new worker is slow to start. Then it is ended. */
const patience = 1500;

const scripts = new Map<string, Promise<string>>();

async function unpack(name: string): Promise<string> {
  const packed = atob(document.getElementById(`worker-${name}`)?.textContent ?? '');
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = packed.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return URL.createObjectURL(await new Response(stream, { headers: { 'Content-Type': 'text/javascript' } }).blob());
}

/** Runs one request at a time, and of those that wait only the latest. */
export class Runner {
  private worker?: Worker;
  private running?: Request;
  private waiting?: Request;
  private startedAt = 0;
  private timer?: number;

  constructor(
    private readonly script: string,
    private readonly show: (reply: Reply, isCurrent: boolean) => void,
    private readonly fail: (message: string) => void,
  ) {}

  run(request: Request): void {
    if (!this.running) return void this.start(request).catch((error) => this.crash(String(error)));
    this.waiting = request;
    // The work on the constant is always short, so on a slow device it would only be put off.
    if (this.script === 'constant') return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.cancel(), this.run(request)), this.startedAt + patience - performance.now());
  }

  cancel(): void {
    if (this.running) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    this.reset();
  }

  private reset(): void {
    clearTimeout(this.timer);
    this.waiting = this.running = undefined;
  }

  private crash(message: string): void {
    this.cancel();
    this.fail(message);
  }

  private async start(request: Request): Promise<void> {
    [this.running, this.startedAt] = [request, performance.now()];
    const script = scripts.get(this.script) ?? unpack(this.script);
    scripts.set(this.script, script);
    const url = await script;
    if (this.running !== request) return;
    this.worker ??= new Worker(url);
    this.worker.onerror = ({ message }) => this.crash(message ?? 'it refused to start a worker');
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.running !== request) return;
      const { waiting } = this;
      this.show(data, !waiting);
      if (!data.end) return;
      this.reset();
      if (waiting) this.run(waiting);
    };
    this.worker.postMessage(request);
  }
}

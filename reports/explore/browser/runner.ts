// A worker that starts when it is first needed, from a gzipped script in the page.
import type { Reply, Request } from '../messages.js';

const scripts = new Map<string, Promise<string>>();

async function unpack(name: string): Promise<string> {
  const packed = atob(document.getElementById(`worker-${name}`)?.textContent ?? '');
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = packed.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return URL.createObjectURL(await new Response(stream, { headers: { 'Content-Type': 'text/javascript' } }).blob());
}

export class Runner {
  private worker?: Worker;
  /** The latest request, which may still be waiting for the one that runs. */
  private wanted?: Request;
  private running?: Request;

  constructor(
    private readonly script: string,
    private readonly show: (reply: Reply, isCurrent: boolean) => void,
    private readonly fail: (message: string) => void,
  ) {}

  /** Runs this next, in the place of any request that still waits. */
  run(request: Request): void {
    this.wanted = request;
    if (!this.running) this.start(request).catch((error) => this.crash(String(error)));
  }

  cancel(): void {
    if (this.running) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    this.wanted = this.running = undefined;
  }

  private crash(message: string): void {
    this.cancel();
    this.fail(message);
  }

  private async start(request: Request): Promise<void> {
    this.running = request;
    if (!scripts.has(this.script)) scripts.set(this.script, unpack(this.script));
    const url = await scripts.get(this.script);
    if (this.running !== request) return;
    this.worker ??= new Worker(url as string);
    this.worker.onerror = ({ message }) => this.crash(message);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.running !== request) return;
      this.show(data, this.wanted === request);
      if (!data.done) return;
      this.running = undefined;
      if (this.wanted && this.wanted !== request) this.run(this.wanted);
    };
    this.worker.postMessage(request);
  }
}

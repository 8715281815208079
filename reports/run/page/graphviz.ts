// Graphviz only loads asynchronously. A report is made synchronously, and `require` refuses a module that awaits at
// its top level. So Graphviz runs on a thread of its own, and the caller waits for each answer.
import { createRequire } from 'node:module';
import { MessageChannel, type MessagePort, Worker, receiveMessageOnPort } from 'node:worker_threads';
import type { Graph } from '@viz-js/viz';

const script = `
const { parentPort, workerData } = require('node:worker_threads');
let graphviz;
parentPort.on('message', async ({ graph, port, answered }) => {
  try {
    graphviz ??= await require(workerData).instance();
    port.postMessage({ json: graphviz.renderJSON(graph) });
  } catch (error) {
    port.postMessage({ failure: String(error) });
  }
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});`;

/** In milliseconds. Only a thread that has died takes this long. */
const patience = 120_000;

let thread: Worker | undefined;

function answerOn(port: MessagePort): { json?: unknown; failure?: string } {
  return receiveMessageOnPort(port)?.message ?? { failure: 'it gave no answer' };
}

/** The graph as Graphviz lays it out, in its JSON format. */
export function layOut(graph: Graph): unknown {
  const library = createRequire(import.meta.url).resolve('@viz-js/viz');
  thread ??= new Worker(script, { eval: true, workerData: library, execArgv: [] });
  thread.unref();
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  thread.postMessage({ graph, port: port2, answered }, [port2]);
  Atomics.wait(answered, 0, 0, patience);
  const { json, failure } = answerOn(port1);
  port1.close();
  if (failure) throw new Error(`Graphviz could not lay out the graph: ${failure}`);
  return json;
}

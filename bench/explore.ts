// npx tsx bench/explore.ts: how soon the interactive page answers, from disk, in Chromium. It exits 1 if it is late.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from '../test/browser/chromium.js';
import { duration, outcome } from './comparison.js';
import { minsum } from './measure.js';
import { row, table } from './table.js';

const folder = mkdtempSync(join(tmpdir(), 'minsum-'));
minsum(`explore --out ${folder}`);
writeFileSync(join(folder, 'empty.html'), '');
const url = pathToFileURL(join(folder, 'index.html')).href;
const browser = await launch();

/** Seconds from the start of navigation in a new tab until the selector matches, with c moved once the page has loaded. */
async function timeTo(hash: string, selector: string): Promise<{ wall: number; cpu: number }> {
  const page = await browser.newPage({ offline: true });
  // An empty page from the same folder starts the process, whose CPU time can then be read before and after.
  await page.goto(url.replace(/index.html$/, 'empty.html'));
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const cpuTime = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ProcessTime')?.value ?? NaN;
  await page.addInitScript(`
    addEventListener('DOMContentLoaded', () => {
      if (!location.hash) document.querySelector('button[value="1"]').click();
    });
    window.seen = new Promise((resolve) =>
      new MutationObserver(() => document.querySelector(${JSON.stringify(selector)}) && resolve(performance.now()))
        .observe(document, { childList: true, subtree: true, attributes: true }));`);
  const before = await cpuTime();
  await page.goto(url + hash, { waitUntil: 'commit' });
  const milliseconds = await page.evaluate<number>('seen');
  const cpu = (await cpuTime()) - before;
  await page.close();
  return { wall: milliseconds / 1000, cpu };
}

table('The interactive page', ['from opening it until', 'CPU time', 'wall time', 'target']);
for (const [event, hash, selector, target] of [
  ['the first plots are there, and the controls work', '', '[aria-current]', 1],
  ['the plot has followed a new c', '', '[aria-label^="The margin for c = 1 "]', 1],
  ['the certified verdict for that c', '', '[role=status] .proved'],
  ['the verdict on a claim in the address', '#claim=exp(-x)>=1-x&for=x=0..inf', '[role=status] .proved'],
  ['the first draw of the rounding', '#rounding', '.step'],
] as const) {
  const times: { wall: number; cpu: number }[] = [];
  while (times.length < 5) times.push(await timeTo(hash, selector));
  const [cpu, wall] = (['cpu', 'wall'] as const).map((kind) => times.map((one) => one[kind]).sort((a, b) => a - b)[2]);
  row(event, duration(cpu), duration(wall), target ? `${duration(target)}: ${outcome(wall <= target)}` : '');
}
await browser.close();
rmSync(folder, { recursive: true });

// npx tsx bench/explore.ts: how soon the interactive page answers, from disk, in Chromium. It exits 1 if it is late.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from '../test/browser/chromium.js';
import { duration, outcome } from './comparison.js';
import { minsum } from './measure.js';
import { row, table } from './table.js';

const folder = mkdtempSync(join(tmpdir(), 'minsum-'));
minsum(`explore --out ${folder}`);
const url = pathToFileURL(join(folder, 'index.html')).href;
const browser = await launch();

/** Seconds from the start of navigation in a new tab until the selector matches, with c moved once the page has loaded. */
async function timeTo(hash: string, selector: string): Promise<number> {
  const page = await browser.newPage({ offline: true });
  await page.addInitScript(`
    addEventListener('DOMContentLoaded', () => {
      if (!location.hash) document.querySelector('button[value="1"]').click();
    });
    window.seen = new Promise((resolve) =>
      new MutationObserver(() => document.querySelector(${JSON.stringify(selector)}) && resolve(performance.now()))
        .observe(document, { childList: true, subtree: true, attributes: true }));`);
  await page.goto(url + hash);
  const milliseconds = await page.evaluate<number>('seen');
  await page.close();
  return milliseconds / 1000;
}

table('The interactive page', ['from opening it until', 'time', 'target']);
for (const [event, hash, selector, target] of [
  ['the first plots are there, and the controls work', '', '[aria-current]', 1],
  ['the plot has followed a new c', '', '[aria-label^="The margin for c = 1 "]', 1],
  ['the certified verdict for that c', '', '[role=status] .proved'],
  ['the verdict on a claim in the address', '#claim=exp(-x)>=1-x&for=x=0..inf', '[role=status] .proved'],
  ['the first draw of the rounding', '#rounding', '.step'],
] as const) {
  const times: number[] = [];
  while (times.length < 7) times.push(await timeTo(hash, selector));
  const median = times.sort((a, b) => a - b)[3];
  row(event, duration(median), target ? `${duration(target)}: ${outcome(median <= target)}` : '');
}
await browser.close();
rmSync(folder, { recursive: true });

// Uses the interactive page from disk and offline. Set SCREENSHOTS to a folder to keep pictures of it.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { strToU8, zipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { minsum } from '../cli/minsum.js';
import { launch } from './chromium.js';

const root = mkdtempSync(join(tmpdir(), 'minsum-'));
const url = pathToFileURL(join(root, 'report', 'explore', 'index.html')).href;
const wide = { width: 1200, height: 860 };
const attack = '<img src=x onerror=alert(1)></script>';

let browser, page;
/** Whatever the page should not do: messages, errors, dialogs and requests. */
const events = [];
beforeAll(async () => {
  const { status, stderr } = minsum(['verify', 'conjecture-13.3', '--out', 'report', '--explore'], { cwd: root });
  expect(status, stderr).toBe(0);
  browser = await launch();
  page = await browser.newPage({ viewport: wide, offline: true });
  page.setDefaultTimeout(45_000);
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  page.on('dialog', (dialog) => events.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => /^blob:|^file:.*index\.html/.test(request.url()) || events.push(request.url()));
});
afterEach(() => expect(events.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});

const visible = (selector) => page.locator(`section:not([hidden]) ${selector}`);
const button = (name) => page.getByRole('button', { name, exact: true });

/** The status, once the work is over. */
async function settled() {
  await page.waitForSelector('section:not([hidden]):not(.busy)');
  return (await page.getByRole('status').innerText()).trim();
}

async function go(hash) {
  if (!page.url().startsWith(url)) return void (await page.goto(url + hash));
  await page.evaluate((to) => {
    if (location.hash === to) return;
    location.hash = to;
    return new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true }));
  }, hash);
}

async function upload(name, content) {
  await page.getByRole('status').evaluate((status) => status.replaceChildren());
  await visible('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await page.waitForSelector('[role=status]:not(:empty)');
  return settled();
}

describe('the constant', () => {
  test('13.3 fails and 12.569 holds', async () => {
    await go('');
    expect(await settled()).toMatch(/^refuted.*k = 2/s);
    await button('c = 12.569').click();
    expect(await settled()).toMatch(/^proved/);
    const { ratio } = JSON.parse(minsum(['ratio', '--tail', 'tailBound(g, 12.569)', '--json']).stdout);
    expect(await visible('.facts').innerText()).toContain(ratio.lo.slice(0, 6));
    await page.getByLabel('k to plot').selectOption('3');
    await page.getByRole('img', { name: 'The margin for c = 12.569 and k = 3' }).waitFor();
  });

  test('follows the keyboard, and refuses what is no constant', async () => {
    await go('#constant');
    await page.getByLabel('c', { exact: true }).fill('12.56');
    await page.getByLabel('Move c').press('ArrowRight');
    expect(await settled()).toMatch(/^refuted.*c = 12.57 /s);
    await page.getByLabel('c', { exact: true }).fill('0');
    expect(await settled()).toMatch(/^proved/);
    await page.getByLabel('c', { exact: true }).fill('-1');
    expect(await settled()).toMatch(/^error: c must be/);
    await button('c = 13.3').click();
  });
});

describe('prove', () => {
  test.each([
    ['exp(-x) >= 1 - x', ['for', 'x=0..inf']],
    ['x^2 >= x', ['for', 'x=0..1']],
    ['x^2 + y^2 >= 3*x*y', ['for', 'x=0..1'], ['for', 'y=0..x']],
    ['log(x)/(x-1) <= 1/sqrt(x)', ['for', 'x>0'], ['given', 'x != 1']],
    ['poissonCdf(k-1, k*g) <= tailBound(g, 13.3)', ['for', 'g=1..3'], ['for-int', 'k=1..5']],
    ['sin(x) + cos(3x) < 1.88', ['for', 'x=0..2*pi'], ['budget', '1']],
    ['2 < e < pi'],
    ['x + * 2 > 0', ['for', 'x=0..1']],
    ['log(x) < 1', ['for', 'x=-1..1']],
    [`${attack} > 0`],
    ['x >= 0', ['for', attack]],
  ])('answers %s as the command line does', async (claim, ...flags) => {
    await go(`#${new URLSearchParams([['claim', claim], ...flags])}`);
    const status = await settled();
    const run = minsum(['prove', claim, ...flags.flatMap(([flag, value]) => [`--${flag}`, value])]);
    expect((await visible('pre').innerText()).trim()).toBe((run.stdout || run.stderr).trim());
    expect(status.split(/\s/)[0]).toBe((run.stdout || run.stderr).split(/\s/)[0]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('keeps a typed claim in the address, and gives a certificate that recheck accepts', async () => {
    await go('#prove');
    await page.getByLabel('Real ranges').fill('x=-5..inf');
    await page.getByLabel('Claim').fill('exp(x) >= 1 + x');
    await page.getByLabel('Claim').press('Enter');
    expect(await settled()).toMatch(/^proved/);
    await page.reload();
    expect(await settled()).toMatch(/^proved/);
    expect(await visible('math').textContent()).toMatch(/^exp.?\(x\)≥1\+x$/);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download the').click()]);
    const path = await download.path();
    expect(minsum(['recheck', path]).status).toBe(0);
    const text = readFileSync(path, 'utf8');
    expect(await upload('proof.json', text)).toMatch(/^valid/);
    expect(await upload('proof.json', text.replace('1 + x', '2 + x'))).toMatch(/^rejected/);
    expect(await upload('proof.json', text.slice(0, 20))).toMatch(/^error: proof.json: it is not JSON/);
  });

  test('cancels a long run, and goes on', async () => {
    await go('#claim=sin(1000000*x*y)+cos(999999*x*y+x)<1.9999999999999999&for=x=1..1e9&for=y=1..1e9&budget=999999999');
    await visible('math').first().waitFor();
    await button('Cancel').click();
    expect(await settled()).toBe('Cancelled.');
    await page.getByRole('link', { name: 'Two variables' }).click();
    await page.getByText(/Thin lines part the \d+ boxes/).waitFor();
    expect(await settled()).toMatch(/^proved/);
  });
});

describe('rounding', () => {
  test('draws what the command line draws, step by step', async () => {
    await go('#rounding');
    await settled();
    await button('Draw again').click();
    await page.getByLabel('Kernel').first().selectOption('cubic');
    const args = ['examples/search-intents.json', '--method', 'round', '--random', '--seed', '2', '--kernel', 'cubic'];
    const { cost, order } = JSON.parse(minsum(['solve', ...args, '--json']).stdout);
    expect(await settled()).toContain(`costs ${Number(cost.toPrecision(10))}.`);
    await page.getByLabel('1. The LP').focus();
    for (const title of [/^x,/, /^z,/, /^τ,/]) {
      await page.getByRole('img', { name: title }).waitFor();
      await page.keyboard.press('ArrowRight');
    }
    expect(await visible('.step:visible .slots li').allInnerTexts()).toEqual(order);
    await page.getByLabel('Kernel').first().selectOption({ label: 'piecewise linear' });
    expect(await settled()).toContain('the kernel argument');
    await page.getByLabel('Kernel').first().selectOption('');
  });

  test('reads files of every encoding, and keeps their labels as text', async () => {
    await go('#rounding');
    await page.getByLabel('4. The order').check();
    const labels = () => visible('.step:visible .slots li').allInnerTexts();
    await settled();
    expect(await upload(attack, gzipSync(JSON.stringify({ edges: [{ vertices: [attack] }] })))).toContain('costs 1.');
    expect(await labels()).toEqual([attack]);
    expect(await page.locator('img').count()).toBe(0);
    await upload('old.csv', Buffer.from('test,m1,m2\ncaf\xe9,1,0\nb,1,1\nc,0,1\n', 'latin1'));
    expect(await labels()).toContain('café');
    const graph = '<graphml><graph><node id="p"/><node id="q"/><edge source="p" target="q"/></graph></graphml>';
    expect(await upload('graph.xml', Buffer.from(`\ufeff${graph}`, 'utf16le'))).toContain('costs 1.');
    for (const content of [zipSync({ 'a.txt': strToU8('a') }), '{"edges": [']) {
      const { stderr } = minsum(['solve', '-'], { input: Buffer.from(content) });
      expect((await upload('bad', content)).replace('bad: ', '')).toBe(
        stderr.replace(/(stdin|standard input): /, '').trim(),
      );
    }
    await page.getByLabel('Instance').selectOption('search-intents.json');
  });
});

test.each([
  ['wide', wide, 'light'],
  ['narrow', { width: 390, height: 844 }, 'dark'],
])('each view fits a %s screen, and axe-core finds nothing serious', async (screen, viewport, colorScheme) => {
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme });
  const claim = '#claim=sin(3*x)*cos(2*y)+x*y/2<1.7&for=x=0..1.2&for=y=0..2.5';
  for (const [view, hash] of Object.entries({ constant: '#constant', prove: claim, rounding: '#rounding' })) {
    await go(hash);
    await settled();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
    expect(serious.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `explore-${view}-${screen}.png`), fullPage: true });
  }
});

test('the page and the report link to each other', async () => {
  await go('#constant');
  await page.getByRole('link', { name: 'The report' }).click();
  await page.getByRole('link', { name: 'Try it yourself' }).click();
  await page.waitForURL(url);
  expect(await settled()).toMatch(/^refuted/);
});

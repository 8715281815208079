// Uses the interactive page from disk and offline. Set SCREENSHOTS to a folder to keep pictures of it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { strToU8, zipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { entry, minsum } from '../cli/minsum.js';
import { launch } from './chromium.js';

const root = mkdtempSync(join(tmpdir(), 'minsum-'));
const url = pathToFileURL(join(root, 'report', 'explore', 'index.html')).href;
const wide = { width: 1200, height: 860 };
const tags = '<img src=x onerror=alert(1)></script>';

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
const field = (name) => visible(`[name=${name}]`);
const blamed = () => visible('[aria-invalid=true]').evaluateAll((all) => all.map(({ name }) => name));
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

/** Pastes the command that the page shows into a shell, and returns its JSON. */
async function runShown() {
  const line = `minsum() { "$NODE" "$ENTRY" "$@"; }; ${await visible('.command').textContent()} --json; true`;
  const env = { ...process.env, NODE: process.execPath, ENTRY: entry };
  return JSON.parse(execFileSync('bash', ['-c', line], { env, encoding: 'utf8', stdio: 'pipe' }));
}

describe('the constant', () => {
  test('13.3 fails and 12.569 holds', async () => {
    await go('');
    expect(await settled()).toMatch(/^refuted.*k = 2 and 400 trials of chance 0.00585.*4.523143…/s);
    await button('c = 12.569').click();
    expect(await settled()).toMatch(/^proved/);
    const { ratio } = JSON.parse(minsum(['ratio', '--tail', 'tailBound(g, 12.569)', '--json']).stdout);
    expect(await settled()).toContain(ratio.lo.slice(0, 8));
    await page.getByLabel('k to plot').selectOption('3');
    await page.getByRole('img', { name: 'The margin for c = 12.569 and k = 3' }).waitFor();
    await page.getByRole('link', { name: 'Give this curve' }).click();
    await field('claim').waitFor();
    expect(await settled()).toMatch(/^proved/);
    expect(await field('claim').inputValue()).toMatch(/^poissonCdf\(2, 3\*g\).*12.569/);
  });

  test.each([
    ['12.569152786756806885', 'proved', 'about 0'],
    ['12.569152786756806886', 'refuted', 'about 0'],
    ['12.5692', 'refuted', '−8.7e−8'],
  ])('c = %s is %s, and the plot does not say otherwise', async (c, verdict, lowest) => {
    await go('#constant');
    await field('k').selectOption('2');
    await field('c').fill(c);
    expect(await settled()).toMatch(new RegExp(`^${verdict} c = ${c} `));
    const plot = page.getByRole('img', { name: `The margin for c = ${c} and k = 2` });
    expect(await plot.textContent()).toContain(`lowest: ${lowest}`);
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
    expect([await blamed(), await visible('figure').count()]).toEqual([['c'], 0]);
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
    ['-x^2 <= integral(exp(-t^2), t, 0, x)', ['for', 'x in (0,3]']],
  ])('answers %s as the command line does', async (claim, ...flags) => {
    await go(`#${new URLSearchParams([['claim', claim], ...flags])}`);
    const status = await settled();
    const run = minsum(['prove', claim, ...flags.flatMap(([flag, value]) => [`--${flag}`, value])]);
    expect((await visible('pre').innerText()).trim()).toBe(run.stdout.trim());
    const [verdict] = run.stdout.split(' ');
    expect([status.split(' ')[0], (await runShown()).verdict]).toEqual([verdict, verdict]);
  });

  test.each([
    ['claim', 'x + * 2 > 0', ['for', 'x=0..1']],
    ['claim', 'log(x) < 1', ['for', 'x=-1..1']],
    ['claim', `${tags} > 0`],
    ['for', 'x >= 0', ['for', tags]],
    ['for-int', 'x <= k', ['for', 'x=0..k'], ['for-int', 'k=0..1.5']],
    ['given', 'x >= 0', ['for', 'x=0..1'], ['given', 'x > y']],
  ])("marks the field %s for %s, with the command line's message", async (name, claim, ...flags) => {
    await go(`#${new URLSearchParams([['claim', claim], ...flags])}`);
    const { stderr } = minsum(['prove', claim, ...flags.flatMap(([flag, value]) => [`--${flag}`, value])]);
    expect(await settled()).toBe(stderr.trim());
    expect([await blamed(), await page.locator('img').count()]).toEqual([[name], 0]);
  });

  test('typesets while a claim is typed, and shows no verdict of an earlier one', async () => {
    await go('#claim=2<3');
    expect(await settled()).toMatch(/^proved/);
    await field('claim').fill('4 < 1e-3');
    expect(await settled()).toBe('Press Prove to check this claim.');
    await visible('math:has-text("4<10−3")').waitFor();
    expect(await page.getByText('Download the').count()).toBe(0);
  });

  test('every example has its verdict and a plot', async () => {
    await go('#prove');
    for (const link of await visible('.examples a').all()) {
      await go(await link.getAttribute('href'));
      expect(await settled()).toMatch(/13.3|false/.test(await link.innerText()) ? /^refuted at/ : /^proved and/);
      expect(await visible('figure').count()).toBe(1);
    }
  });

  test('keeps a typed claim in the address, and gives a certificate that recheck accepts', async () => {
    await go('#prove');
    await page.getByLabel('Real ranges').fill('x=-5..inf');
    await page.getByLabel('Claim').fill('exp(x) >= 1 + x');
    await page.getByLabel('Claim').press('Enter');
    expect(await settled()).toMatch(/^proved/);
    await page.reload();
    expect(await settled()).toMatch(/^proved/);
    expect(await visible('math').first().textContent()).toMatch(/^exp.?\(x\)≥1\+x$/);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download the').click()]);
    const path = await download.path();
    expect(minsum(['recheck', path]).status).toBe(0);
    const text = readFileSync(path, 'utf8');
    expect(await upload(tags, text)).toContain(`valid ${tags} proves`);
    expect(await upload('proof.json', Buffer.from(`\ufeff${text}`, 'utf16le'))).toMatch(/^valid/);
    expect(await upload('proof.json', text.replace('1 + x', '2 + x'))).toMatch(/^rejected/);
    expect(await upload('proof.json', text.slice(0, 20))).toMatch(/^error: proof.json: it is not JSON/);
  });

  test('cancels a long run, and goes on', async () => {
    await go('#claim=sin(1000000*x*y)+cos(999999*x*y+x)<1.9999999999999999&for=x=1..1e9&for=y=1..1e9&budget=999999999');
    await visible('math').first().waitFor();
    const workers = page.workers().length;
    await button('Cancel').click();
    expect(await settled()).toBe('Cancelled.');
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(workers - 1);
    await button('Prove').click();
    await visible('math').first().waitFor();
    // A new claim takes the place of one that still runs.
    await page.getByRole('link', { name: 'cut into boxes' }).click();
    await page.getByText(/Thin lines part the \d+ boxes/).waitFor();
    expect(await settled()).toMatch(/^proved/);
  });
});

describe('rounding', () => {
  test('draws what the command line draws, step by step', async () => {
    await go('#rounding');
    await settled();
    await button('Draw again').click();
    await field('kernel').selectOption('cubic');
    const args = ['examples/search-intents.json', '--method', 'round', '--random', '--seed', '2', '--kernel', 'cubic'];
    const { cost, order } = JSON.parse(minsum(['solve', ...args, '--json']).stdout);
    expect(await settled()).toContain(`costs ${Number(cost.toPrecision(10))},`);
    expect((await runShown()).order).toEqual(order);
    await page.getByLabel('1. The LP').focus();
    for (const title of [/^x,/, /^z,/, /^τ,/]) {
      await page.getByRole('img', { name: title }).waitFor();
      await page.keyboard.press('ArrowRight');
    }
    expect(await visible('.step:visible .slots .label').allInnerTexts()).toEqual(order);
    await field('kernel').selectOption({ label: 'piecewise linear' });
    expect(await settled()).toContain('the kernel argument');
    await field('kernel').selectOption('harmonic');
    await field('beta').fill('0.5');
    await field('beta').press('Tab');
    expect([await settled(), await blamed()]).toEqual([expect.stringMatching(/^error: beta must/), ['beta']]);
    await field('kernel').selectOption('');
  });

  test('takes a dropped file, and the flags for reading it', async () => {
    await go('#rounding');
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['from,to,weight\na,b,7\nb,c,2\n'], 'dropped.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    });
    expect(await settled()).toContain("LP's value of 2.");
    await page.getByText('How to read the file').click();
    await field('weighted').check();
    expect(await settled()).toContain("LP's value of 9.");
    expect(await visible('.command').textContent()).toContain('solve dropped.csv --weighted');
  });

  test('reads files of every encoding, and keeps their labels as text', async () => {
    await go('#rounding');
    await page.getByLabel('4. The order').check();
    const labels = () => visible('.step:visible .slots .label').allInnerTexts();
    await settled();
    expect(await upload(tags, gzipSync(JSON.stringify({ edges: [{ vertices: [tags] }] })))).toContain('costs 1,');
    expect(await labels()).toEqual([tags]);
    expect(await page.locator('img').count()).toBe(0);
    await upload('old.csv', Buffer.from('test,m1,m2\ncaf\xe9,1,0\nb,1,1\nc,0,1\n', 'latin1'));
    expect(await labels()).toContain('café');
    const graph = '<graphml><graph><node id="p"/><node id="q"/><edge source="p" target="q"/></graph></graphml>';
    expect(await upload('graph.xml', Buffer.from(`\ufeff${graph}`, 'utf16le'))).toContain('costs 1,');
    for (const content of [zipSync({ 'a.txt': strToU8('a') }), '{"edges": [']) {
      const { stderr } = minsum(['solve', '-'], { input: Buffer.from(content) });
      expect((await upload('bad', content)).replace('bad: ', '')).toBe(
        stderr.replace(/(stdin|standard input): /, '').trim(),
      );
    }
    await page.getByLabel('Instance').selectOption('examples/search-intents.json');
  });
});

async function inspect(name) {
  await settled();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  expect(serious.map(({ id, nodes }) => [name, id, nodes[0].html])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(page.viewportSize().width);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `explore-${name}.png`) });
}

test.each([
  ['wide', 'light'],
  ['narrow', 'dark'],
])('each view fits a %s screen in %s, and axe-core finds nothing serious', async (screen, colorScheme) => {
  await page.setViewportSize(screen === 'wide' ? wide : { width: 360, height: 780 });
  await page.emulateMedia({ colorScheme });
  const addresses = {
    constant: '#constant',
    prove: '#claim=sin(x)+sin(y)+sin(x+y)<2.6&for=x=0..pi&for=y=0..pi',
    long: `#claim=${'sin(x)*'.repeat(30)}1<2&for=x=0..1`,
    error: `#claim=x+*${'1+'.repeat(60)}1>0`,
    rounding: '#rounding',
  };
  for (const [view, hash] of Object.entries(addresses)) {
    await go(hash);
    await inspect(`${view}-${screen}`);
  }
  for (const step of [1, 2, 3]) {
    await visible(`[name=step][value="${step}"]`).check();
    await inspect(`step-${step}-${screen}`);
  }
  await visible('[name=step][value="4"]').check();
});

test('the keyboard alone reaches a proof', async () => {
  await go('#constant');
  await page.reload();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await field('claim').waitFor();
  for (const key of ['Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('x^2 >= x');
  await page.keyboard.press('Tab');
  await page.keyboard.type('x=1..2');
  await page.keyboard.press('Control+Enter');
  expect(await settled()).toMatch(/^proved/);
  expect(new URLSearchParams(new URL(page.url()).hash.slice(1)).get('claim')).toBe('x^2 >= x');
});

test('the page and the report link to each other', async () => {
  await go('#constant');
  await page.getByRole('link', { name: 'The report' }).click();
  await page.getByRole('link', { name: 'Try it yourself' }).click();
  await page.waitForURL(url);
  expect(await settled()).toMatch(/^refuted/);
});

// Opens the pages that the built command line writes. Set SCREENSHOTS to a folder to keep pictures of them.
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { plotFiles } from '../../reports/plots/statements/list.js';
import { minsum } from '../cli/minsum.js';
import { awkward, runHolding } from '../reports/samples.js';
import { launch } from './chromium.js';

const root = mkdtempSync(join(tmpdir(), 'minsum-'));
const labels = [awkward, 'W'.repeat(400), 'שלום עולם', 'a\0\u202eb', ' '];
const labelled = {
  edges: labels.map((label, i) => ({ vertices: [label, labels[(i + 1) % 5]], weight: 1.1 * 1e3 ** i })),
};
const generated = (...args) => minsum(['generate', 'random', ...args]).stdout;
const commands = {
  full: () => [['verify', '--runs', '5']],
  single: () => [['verify', 'conjecture-13.3']],
  awkward: () => [['report', '-'], JSON.stringify(runHolding(awkward + 'W'.repeat(200)))],
  labels: () => [['solve', '-', '--method', 'round'], JSON.stringify(labelled)],
  rounded: () => [['solve', '-', '--method', 'round'], generated('70', '90')],
  large: () => [['solve', '-', '--method', 'greedy'], generated('20000', '50000')],
};
const screens = {
  desktop: { viewport: { width: 1280, height: 800 } },
  tablet: { viewport: { width: 840, height: 1100 } },
  phone: { viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
};

let browser;
beforeAll(async () => {
  browser = await launch();
  for (const [name, command] of Object.entries(commands)) {
    const [args, input] = command();
    const { status, stderr } = minsum([...args, '--out', join(root, name)], { input, cwd: root });
    expect(status, stderr).toBe(0);
  }
});
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});

/** `events` gathers whatever a page should not do: messages, errors, dialogs and further requests. */
async function open(name, screen = screens.desktop, file = 'index.html') {
  const url = pathToFileURL(join(root, name, file)).href;
  const page = await browser.newPage({ ...screen, offline: true });
  onTestFinished(() => page.close());
  const events = [];
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  page.on('dialog', (dialog) => events.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.url() !== url && events.push(request.url()));
  await page.goto(url);
  return { page, events };
}

describe.each(Object.keys(commands))('the %s page', (name) => {
  test.each(Object.keys(screens))('is quiet, and fits a %s', async (screen) => {
    const { page, events } = await open(name, screens[screen]);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${screen}.png`) });
    await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(screens[screen].viewport.width);
    expect(await page.locator('script, #x').count()).toBe(0);
    expect(events).toEqual([]);
  });

  test('has links that all lead somewhere, and is under 2 MB', async () => {
    const { page } = await open(name);
    const links = await page.$$eval('a[href]', (all) => all.map((a) => a.getAttribute('href')));
    const ids = await page.$$eval('[id]', (all) => all.map(({ id }) => `#${id}`));
    const isFile = (link) => existsSync(fileURLToPath(new URL(link, page.url())));
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter((link) => (link.startsWith('#') ? !ids.includes(link) : !isFile(link)))).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
    expect(readFileSync(join(root, name, 'index.html')).length).toBeLessThan(2e6);
  });

  test('has plots whose text is whole, and legible on a phone', async () => {
    const { page } = await open(name, screens.phone);
    const faulty = await page.$$eval('figure text', (all) =>
      all
        .filter((text) => {
          const [box, frame] = [text, text.ownerSVGElement].map((one) => one.getBoundingClientRect());
          const isCut = box.left < frame.left - 1 || box.right > frame.right + 1 || box.bottom > frame.bottom + 1;
          return text.textContent.trim() !== '' && (isCut || box.height < 10);
        })
        .map((text) => text.textContent),
    );
    expect(faulty).toEqual([]);
  });
});

describe('the full report', () => {
  const results = () => JSON.parse(readFileSync(join(root, 'full', 'results.json'), 'utf8')).results;

  test('has the counts, the witness, the true c and the ratios on its first screen', async () => {
    const { page } = await open('full');
    for (const part of ['.tiles', 'text=Witness: S counts', 'h2:has-text("12.5691527867")', '.ratios']) {
      const { y, height } = await page.locator(part).boundingBox();
      expect(y + height, part).toBeLessThan(800);
    }
  });

  test.each(['desktop', 'phone'])('on a %s, has a node for each statement, which leads to it', async (screen) => {
    const { page } = await open('full', screens[screen]);
    const nodes = page.locator('.graph a:visible, .chips a');
    const links = await nodes.evaluateAll((all) => all.map((a) => a.getAttribute('href')));
    expect(links.sort()).toEqual(
      results()
        .map(({ id }) => `#${id}`)
        .sort(),
    );
    await page.click('.graph a[href="#theorem-5"]:visible');
    expect(Math.abs((await page.locator('[id="theorem-5"]').boundingBox()).y)).toBeLessThan(2);
  });

  test('gives each verdict a shape of its own', async () => {
    const { page } = await open('full');
    const shapes = await page.$$eval('.key path', (all) => all.map((path) => path.getAttribute('d')));
    expect(new Set(shapes).size).toBe(new Set(results().map(({ verdict }) => verdict)).size);
  });

  test('typesets every claim, within the width of a phone', async () => {
    const { page } = await open('full', screens.phone);
    const faulty = await page.$$eval('.statement .formula', (all) =>
      all
        .filter((one) => !one.querySelector('math') || one.scrollWidth > one.clientWidth + 1)
        .map((one) => one.closest('section').id),
    );
    expect(faulty).toEqual([]);
  });

  test('is dark in dark mode, but prints light, with its folded parts open', async () => {
    const { page } = await open('full', { ...screens.desktop, colorScheme: 'dark' });
    const look = () =>
      page.evaluate(() => ({
        red: Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)),
        isOpen: document.querySelector('details li').checkVisibility(),
      }));
    expect(await look()).toEqual({ red: 20, isOpen: false });
    await page.emulateMedia({ media: 'print' });
    expect(await look()).toEqual({ red: 255, isOpen: true });
  });

  test('has every plot as a well-formed SVG file', async () => {
    const files = readdirSync(join(root, 'full', 'plots'));
    expect(files.sort()).toEqual(plotFiles.map((file) => file.slice('plots/'.length)).sort());
    for (const file of files) {
      const { page, events } = await open('full', screens.desktop, join('plots', file));
      expect([await page.evaluate(() => document.documentElement.localName), ...events], file).toEqual(['svg']);
    }
  });
});

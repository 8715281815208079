// The interactive page. docs/guide/try-it-in-a-browser.md describes it.
import { createHash } from 'node:crypto';
import { version } from '../../bounds/version.js';
import { markup } from '../markup/html.js';
import { page } from '../markup/page.js';
import { paperAuthors, paperTitle } from '../run/overview.js';
import { constantSection, proveSection, roundingSection } from './sections.js';
import { terminal } from './serve.js';
import { exploreStyle } from './style.js';

/** What scripts/explore.js makes when the package is built. */
export interface Parts {
  readonly script: string;
  /** The script of each view's worker, gzipped and in base 64. */
  readonly workers: Readonly<Record<string, string>>;
  readonly examples: Readonly<Record<string, string>>;
  readonly kernel: string;
  readonly licences: string;
}

const title = 'Try the mathematics of min sum set cover';

/** The whole page. `report` is the address of a report to link to. */
export function explorePage(parts: Parts, report?: string): string {
  const workers = Object.entries(parts.workers).map(
    ([name, packed]) => markup`<script type="text/plain" id="worker-${name}">${packed}</script>`,
  );
  const links = Object.entries({ constant: 'The constant', prove: 'Prove', rounding: 'Rounding' }).map(
    ([view, name]) => markup`<a id="${view}-link" href="#${view}">${name}</a>`,
  );
  const body = markup`<header><h1>${title}</h1><p class="aside"><cite>${paperTitle}</cite>. ${paperAuthors}.</p>
    <nav>${links}${report && markup`<a class="report" href="${report}">The report</a>`}</nav></header>
    <main><noscript><p class="warning">This page needs JavaScript.</p></noscript>${constantSection()}${proveSection()}${roundingSection(parts.examples, parts.kernel)}</main>
    <footer class="aside"><p>Made by minsum ${version}. The prover, the checker and the solver run in your browser, and nothing leaves it.</p>
    <details><summary>Licences</summary>${terminal(parts.licences.replace(/[\t\f]/g, ' '))}</details></footer>${workers}`;
  const hash = createHash('sha256').update(parts.script).digest('base64');
  return page(title, body, { script: parts.script, hash, style: exploreStyle });
}

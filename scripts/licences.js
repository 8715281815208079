// The licence texts of the packages whose code ends up in the bundles.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

function bundledFolders(metafiles) {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap(({ inputs }) => Object.entries(inputs)),
  );
  const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  return new Set(used.flatMap(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file to ship with it`);
  const texts = files.sort().map((file) => `--- ${file} ---\n\n${read(file)}\n`);
  return [`=== ${name} ${version} (${license}) ===\n`, ...texts].join('\n');
}

/** Takes the metafiles of esbuild. */
export function thirdPartyNotices(metafiles, lead = 'The files in this folder contain') {
  const notices = [...bundledFolders(metafiles)].map(noticeOf).sort();
  return [`${lead} code from the following packages.\n`, ...notices].join('\n');
}

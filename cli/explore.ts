// Writes the interactive page, for explore and for verify --explore.
import { readFile } from 'node:fs/promises';
import { explorePage } from '../reports/explore/page.js';
import { writeFolder } from './io/folder.js';

/** `inReport` says that the folder lies directly inside that of a report. */
export async function writeExplorePage(folder: string, inReport: boolean): Promise<void> {
  const parts = JSON.parse(await readFile(new URL('../explore.json', import.meta.url), 'utf8'));
  await writeFolder(folder, { 'index.html': explorePage(parts, inReport ? '../index.html' : undefined) });
}

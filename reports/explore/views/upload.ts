import { InputError } from '../../../bounds/errors.js';
import { fileTooLarge, maxFileBytes } from '../../../solver/formats/limits.js';
import { startsWith } from '../../../solver/formats/text.js';

/** The bytes of a dropped file. A browser unzips only asynchronously, so that is done here and not by the readers. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > maxFileBytes) throw fileTooLarge(`${file.name}: the file`);
  const bytes = new Uint8Array(
    await file.arrayBuffer().catch(() => {
      throw new InputError(`cannot read ${file.name}: it is a folder, or has changed since it was chosen`);
    }),
  );
  if (!startsWith(bytes, '1f8b')) return bytes;
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= maxFileBytes; size += chunks[chunks.length - 1].length) {
    const { done, value } = await reader.read().catch(() => {
      throw new InputError(`${file.name}: the gzip data is damaged or cut short`);
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  throw fileTooLarge(`${file.name}: the file, once unzipped,`);
}

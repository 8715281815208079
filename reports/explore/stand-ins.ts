// What the file readers take from node:buffer and node:zlib, for a browser.

/** Whether the bytes are well-formed UTF-8. */
export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** views/upload.ts unzips a file before a reader sees it. */
export function gunzipSync(): never {
  throw new Error('it is gzipped twice');
}

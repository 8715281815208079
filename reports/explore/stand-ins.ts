// What the file readers take from node:buffer and node:zlib, for a browser.

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The rounding view unzips a file before the reader sees it. */
export function gunzipSync(): never {
  throw new Error('it is gzipped twice');
}

/** The version in package.json, as a test checks. It is written out because a bundled copy has no such file to read. */
export const version = '0.1.0';

// Few files need these libraries, and reading is synchronous. In CommonJS they load on demand, and a bundler sees them.
/* eslint-disable @typescript-eslint/no-require-imports */
const libraries = {
  sax: (): typeof import('sax') => require('sax'),
  fflate: (): typeof import('fflate') => require('fflate'),
};

export = libraries;

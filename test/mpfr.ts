// MPFR as an oracle. It shares nothing with the code under test: numbers cross as text.
import { init } from 'gmp-wasm';
import { expect } from 'vitest';

const { binding: gmp } = await init();
const nearest = 0;
let live: number[] = [];
let precision = 0;

function fresh(bits = precision) {
  const x = gmp.mpfr_t();
  gmp.mpfr_init2(x, bits);
  live.push(x);
  return x;
}

function parse(text: string, base: number, bits = precision) {
  const x = fresh(bits);
  if (gmp.mpfr_set_string(x, text, base, nearest) !== 0) throw new Error(`MPFR cannot read ${text}`);
  return x;
}

export const mpfr = {
  /** A decimal, or a fraction of two. */
  number(text) {
    const [top, bottom] = String(text).split('/');
    return bottom ? mpfr.apply('div', parse(top, 10), parse(bottom, 10)) : parse(top, 10);
  },
  /** One end of an enclosure, exactly. */
  end({ sign, mantissa, size, top }) {
    const minus = sign < 0 ? '-' : '';
    return parse(size < 0 ? `${minus}@inf@` : `${minus}${mantissa.toString(16)}p${top - BigInt(size)}`, 16, size + 4);
  },
  apply(name: string, ...operands: number[]) {
    const result = fresh();
    gmp[`mpfr_${name}`](result, ...operands, nearest);
    return result;
  },
  compare: (a: number, b: number) => Math.sign(gmp.mpfr_cmp(a, b)),
  isFinite: (x: number) => gmp.mpfr_number_p(x) !== 0,
  toDouble: (x: number) => gmp.mpfr_get_d(x, nearest),
};

/** Runs `body` with MPFR at this precision, and frees what it made. */
export function withMpfr<T>(bits: number, body: () => T): T {
  precision = bits;
  try {
    return body();
  } finally {
    for (const x of live) {
      gmp.mpfr_clear(x);
      gmp.mpfr_t_free(x);
    }
    live = [];
  }
}

/** Rounding to nearest is monotone, so a true value inside stays inside when the oracle has more bits than the ends. */
export function expectHolds(enclosure, value: number) {
  const inside =
    mpfr.isFinite(value) &&
    mpfr.compare(mpfr.end(enclosure.lower), value) <= 0 &&
    mpfr.compare(value, mpfr.end(enclosure.upper)) <= 0;
  if (!inside) expect.fail(`${enclosure} misses ${mpfr.toDouble(value)}`);
}

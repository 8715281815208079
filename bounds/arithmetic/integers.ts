// Helpers on BigInt. The tables spare an allocation in the innermost loops.

const tableSize = 4096;
const smallIntegers: bigint[] = Array.from({ length: 2 * tableSize }, (_, i) => BigInt(i - tableSize));
const powersOfTwo = new Array<bigint | undefined>(tableSize).fill(undefined);

export function big(n: number): bigint {
  return n >= -tableSize && n < tableSize ? smallIntegers[n + tableSize] : BigInt(n);
}

export function powerOfTwo(n: number): bigint {
  return n < tableSize ? (powersOfTwo[n] ??= 1n << big(n)) : 1n << BigInt(n);
}

export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const doubleView = new DataView(new ArrayBuffer(8));

/** The number of binary digits of n ≥ 0. */
export function bitLength(n: bigint): number {
  const rounded = Number(n);
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded);
  if (rounded === Infinity) {
    if (n < powerOfTwo(tableSize - 1)) return 1000 + bitLength(n >> 1000n);
    const hex = n.toString(16);
    return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
  }
  doubleView.setFloat64(0, rounded);
  const length = (doubleView.getUint16(0) >> 4) - 1022;
  // The conversion may have rounded up to a power of two.
  return n < powerOfTwo(length - 1) ? length - 1 : length;
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return absolute(a);
}

/** ⌊√n⌋ for n ≥ 0. */
export function integerSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  const dropped = big(bitLength(n) >> 2);
  // Newton's iteration falls strictly from any start above the root, until it reaches the floor.
  let root = dropped === 0n ? n : (integerSqrt(n >> (2n * dropped)) + 1n) << dropped;
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

// The border between Float and decimal text.
import { InputError } from '../errors.js';
import { log } from './elementary.js';
import * as F from './float.js';
import { absolute, bitLength } from './integers.js';

/** digits · 10^exponent */
export interface Scientific {
  readonly digits: bigint;
  readonly exponent: bigint;
}

const decimalPattern = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,1000}))?$/i;

export function parseDecimal(text: string): Scientific {
  const match = decimalPattern.exec(text.trim());
  if (!match) throw new InputError(`"${text}" is not a decimal number`);
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return { digits: BigInt(sign + whole + fraction), exponent: BigInt(exponent) - BigInt(fraction.length) };
}

const [two, ten] = [F.fromScaled(2n), F.fromScaled(10n)];

/** x · 10^exponent, exact when the power and the result both fit in `bits`. */
function shiftDecimal(x: F.Float, exponent: bigint, bits: number, up: boolean): F.Float {
  if (exponent === 0n) return x;
  const away = up === x.sign > 0;
  const working = Math.max(bits, x.size) + 8;
  return exponent > 0n
    ? F.multiply(x, F.power(ten, exponent, working, away), bits, up)
    : F.divide(x, F.power(ten, -exponent, working, !away), bits, up);
}

export function fromScientific({ digits, exponent }: Scientific, bits: number, up: boolean): F.Float {
  return shiftDecimal(F.fromScaled(digits), exponent, bits, up);
}

/** ⌊log₁₀ 2^n⌋, give or take one. It only picks how many digits are produced. */
function decimalPlace(n: bigint): bigint {
  if (absolute(n) < 1n << 40n) return BigInt(Math.floor(Number(n) * 0.3010299956639812));
  const bits = bitLength(absolute(n)) + 16;
  const ratio = F.divide(log(two, two, bits)[0], log(ten, ten, bits)[0], bits, false);
  return F.toFixed(F.multiply(F.fromScaled(n), ratio, bits, false), 0);
}

/** A finite x rounded in the given direction to `count` significant digits. */
export function toScientific(x: F.Float, count: number, up: boolean): Scientific {
  if (x.sign === 0) return { digits: 0n, exponent: 0n };
  const exponent = decimalPlace(x.top - 1n) - BigInt(count + 1);
  const scaled = F.toFixed(shiftDecimal(x, -exponent, x.size + 4 * count + 64, up), 0, up);
  const excess = BigInt(absolute(scaled).toString().length - count);
  const unit = 10n ** excess;
  const away = up === x.sign > 0 && scaled % unit !== 0n;
  return { digits: scaled / unit + (away ? BigInt(x.sign) : 0n), exponent: exponent + excess };
}

/** Plain notation where that is short, and otherwise an exponent. Trailing zeros go, unless they are significant. */
export function formatScientific({ digits, exponent }: Scientific, keepZeros = false): string {
  if (digits === 0n) return '0';
  const all = absolute(digits).toString();
  let length = all.length;
  while (!keepZeros && all[length - 1] === '0') length--;
  const text = all.slice(0, length);
  const whole = BigInt(all.length) + exponent;
  const sign = digits < 0n ? '-' : '';
  if (whole < -5n || whole > Math.max(length, keepZeros ? 0 : 21)) {
    return `${sign}${text[0]}${length > 1 ? '.' : ''}${text.slice(1)}e${whole - 1n}`;
  }
  const point = Number(whole);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${text}`;
  return sign + (point >= length ? text.padEnd(point, '0') : `${text.slice(0, point)}.${text.slice(point)}`);
}

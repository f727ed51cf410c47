import { powerOfTen } from '../../compiler/numbers/fixed';
import { bigAbsolute } from './arithmetic';
import { ArithmeticCheck, ExponentiationError } from './exceptions';

/** The hex digits of a long floating-point number. A short one has 6, an extended one 28. */
const LONG = 14;
const BIAS = 64;

/** A fraction on its way to or from storage. */
const BYTES = new Uint8Array(8);
const DOUBLEWORD = new DataView(BYTES.buffer);

/**
 * The host's hexadecimal floating point: `fraction` times 16 to the power of `exponent`. Arithmetic
 * cuts its results, as the machine does; conversions round.
 */
export class HexFloat {
  private constructor(
    private readonly fraction: bigint,
    private readonly exponent: number,
    private readonly precision: number,
  ) {}

  static fromDecimal(digits: bigint, scale: number, precision = LONG): HexFloat {
    const factor = powerOfTen(Math.abs(scale));
    const [top, bottom] = scale < 0 ? [digits * factor, 1n] : [digits, factor];
    return HexFloat.ofRatio(top, bottom, 0, precision, true);
  }

  static fromNumber(value: number, precision = LONG): HexFloat {
    if (!Number.isFinite(value)) throw overflow();
    const [mantissa, exponent] = value.toExponential().split('e');
    const [whole, decimals = ''] = mantissa.split('.');
    return HexFloat.fromDecimal(
      BigInt(whole + decimals),
      decimals.length - Number(exponent),
      precision,
    );
  }

  static read(m: Uint8Array, address: number, size: number, precision = LONG): HexFloat {
    BYTES.fill(0);
    for (let i = 1; i < size; i++) BYTES[BYTES.length - size + i] = m[address + i];
    const fraction = DOUBLEWORD.getBigUint64(0);
    const exponent = (m[address] & 0x7f) - BIAS - (size - 1) * 2;
    return HexFloat.of(m[address] & 0x80 ? -fraction : fraction, exponent, precision);
  }

  /** Normalizes a value to `precision` hex digits. */
  private static of(
    fraction: bigint,
    exponent: number,
    precision: number,
    round = false,
  ): HexFloat {
    const magnitude = bigAbsolute(fraction);
    const digits = hexDigitsOf(magnitude);
    if (magnitude === 0n || exponent + digits < -BIAS) return new HexFloat(0n, 0, precision);
    if (exponent + digits >= BIAS) throw overflow();
    const excess = BigInt((digits - precision) * 4);
    const kept = (round && excess > 0n ? magnitude + (1n << (excess - 1n)) : magnitude) >> excess;
    const signed = fraction < 0n ? -kept : kept;
    const shifted = exponent + digits - precision;
    const carried = round && hexDigitsOf(kept) > precision;
    return carried
      ? HexFloat.of(signed, shifted, precision)
      : new HexFloat(signed, shifted, precision);
  }

  private static ofRatio(
    top: bigint,
    bottom: bigint,
    exponent: number,
    precision: number,
    round = false,
  ): HexFloat {
    const extra = precision + hexDigitsOf(bigAbsolute(bottom)) + 1;
    return HexFloat.of((top << BigInt(extra * 4)) / bottom, exponent - extra, precision, round);
  }

  get sign(): number {
    return this.fraction > 0n ? 1 : this.fraction < 0n ? -1 : 0;
  }

  write(m: Uint8Array, address: number, size: number): void {
    const digits = (size - 1) * 2;
    const { fraction, exponent } = HexFloat.of(this.fraction, this.exponent, digits, true);
    m[address] = fraction === 0n ? 0 : (fraction < 0n ? 0x80 : 0) | (exponent + digits + BIAS);
    DOUBLEWORD.setBigUint64(0, bigAbsolute(fraction));
    for (let i = 1; i < size; i++) m[address + i] = BYTES[BYTES.length - size + i];
  }

  /** The value's digits with `scale` decimal places, rounded. */
  toDecimal(scale: number): bigint {
    const factor = powerOfTen(Math.abs(scale));
    const bits = BigInt(Math.abs(this.exponent) * 4);
    const top =
      (bigAbsolute(this.fraction) * (scale < 0 ? 1n : factor)) << (this.exponent < 0 ? 0n : bits);
    const bottom = (scale < 0 ? factor : 1n) << (this.exponent < 0 ? bits : 0n);
    return BigInt(this.sign) * ((2n * top + bottom) / (2n * bottom));
  }

  /** The first `count` significant digits, and the power of ten that makes .digits the value. */
  toScientific(count: number): { digits: string; exponent: number } {
    if (this.sign === 0) return { digits: '0'.repeat(count), exponent: 0 };
    let exponent = Math.floor(Math.log10(Math.abs(this.toNumber())));
    const digitsFor = () => String(bigAbsolute(this.toDecimal(count - exponent)));
    while (digitsFor().length > count) exponent++;
    return { digits: digitsFor(), exponent };
  }

  toNumber(): number {
    return Number(this.fraction) * 16 ** this.exponent;
  }

  abs(): HexFloat {
    return this.sign < 0 ? this.negated() : this;
  }

  /** The smaller operand keeps one guard digit when it is aligned with the larger. */
  plus(other: HexFloat): HexFloat {
    if (this.sign === 0 || other.sign === 0) return this.sign === 0 ? other : this;
    const exponent = Math.max(this.exponent, other.exponent) - 1;
    return HexFloat.of(
      this.alignedTo(exponent) + other.alignedTo(exponent),
      exponent,
      this.precision,
    );
  }

  minus(other: HexFloat): HexFloat {
    return this.plus(other.negated());
  }

  times(other: HexFloat): HexFloat {
    return HexFloat.of(
      this.fraction * other.fraction,
      this.exponent + other.exponent,
      this.precision,
    );
  }

  dividedBy(other: HexFloat): HexFloat {
    if (other.sign === 0) throw zeroDivide();
    return HexFloat.ofRatio(
      this.fraction,
      other.fraction,
      this.exponent - other.exponent,
      this.precision,
    );
  }

  remainder(other: HexFloat): HexFloat {
    if (other.sign === 0) throw zeroDivide();
    const exponent = Math.min(this.exponent, other.exponent);
    return HexFloat.of(
      this.alignedTo(exponent) % other.alignedTo(exponent),
      exponent,
      this.precision,
    );
  }

  power(other: HexFloat): HexFloat {
    const [base, exponent] = [this.toNumber(), other.toNumber()];
    if (base === 0 && exponent <= 0)
      throw new ExponentiationError('IGZ0050S', `Zero has no power ${exponent}.`);
    if (Number.isSafeInteger(exponent)) return this.wholePower(exponent);
    if (base < 0) throw new ExponentiationError('IGZ0048W', `${base} has no power ${exponent}.`);
    return HexFloat.fromNumber(base ** exponent, this.precision);
  }

  compare(other: HexFloat): number {
    return this.minus(other).sign;
  }

  private wholePower(exponent: number): HexFloat {
    const one = HexFloat.of(1n, 0, this.precision);
    if (exponent === 0) return one;
    if (exponent < 0) return one.dividedBy(this.wholePower(-exponent));
    const root = this.wholePower(Math.floor(exponent / 2));
    return exponent % 2 === 0 ? root.times(root) : root.times(root).times(this);
  }

  private negated(): HexFloat {
    return new HexFloat(-this.fraction, this.exponent, this.precision);
  }

  private alignedTo(exponent: number): bigint {
    return (
      BigInt(this.sign) * (bigAbsolute(this.fraction) << BigInt((this.exponent - exponent) * 4))
    );
  }
}

function hexDigitsOf(magnitude: bigint): number {
  return magnitude.toString(16).length;
}

function overflow(): ArithmeticCheck {
  return new ArithmeticCheck('S0CC', 'A floating-point result is too large.');
}

function zeroDivide(): ArithmeticCheck {
  return new ArithmeticCheck('S0CF', 'The divisor is zero.');
}

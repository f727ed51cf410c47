// NUMVAL, NUMVAL-C and NUMVAL-F, and the functions that test their arguments.
import { HexFloat } from '../hex-float';
import { badArgument, type Caller, type Intrinsics } from './caller';

interface Form {
  /** NUMVAL-C allows a currency sign, and separators among the digits. */
  currency?: string;
  exponent?: boolean;
}

/** The number, or the position from 1 of the first character that is wrong. */
type Reading = { digits: bigint; scale: number } | number;

export const NUMVAL: Intrinsics = {
  NUMVAL: (caller, text: string) => valueOf('NUMVAL', caller, text, {}),
  'NUMVAL-C': (caller, text: string, currency = caller.currencySign) =>
    valueOf('NUMVAL-C', caller, text, { currency }),
  'NUMVAL-F': (caller, text: string) => valueOf('NUMVAL-F', caller, text, { exponent: true }),
  'TEST-NUMVAL': (caller, text: string) => faultIn(caller, text, {}),
  'TEST-NUMVAL-C': (caller, text: string, currency = caller.currencySign) =>
    faultIn(caller, text, { currency }),
  'TEST-NUMVAL-F': (caller, text: string) => faultIn(caller, text, { exponent: true }),
};

function valueOf(name: string, caller: Caller, text: string, form: Form): HexFloat {
  const reading = read(caller, text, form);
  if (typeof reading !== 'number')
    return HexFloat.fromDecimal(reading.digits, reading.scale, caller.precision);
  if (text.trim() === '') return HexFloat.fromDecimal(0n, 0, caller.precision);
  throw badArgument(
    'IGZ0152S',
    name,
    `'${text}', which is wrong at position ${reading}`,
    'a number',
  );
}

function faultIn(caller: Caller, text: string, form: Form): number {
  const reading = read(caller, text, form);
  return typeof reading === 'number' ? reading : 0;
}

function read(
  { decimalComma, frame }: Caller,
  text: string,
  { currency, exponent }: Form,
): Reading {
  const scanner = new Scanner(text.toUpperCase());
  const [point, separator] = decimalComma ? [',', '.'] : ['.', ','];
  const maxDigits = frame.program.options.arith === 'EXTEND' ? 31 : 18;

  let sign = scanner.symbol('+', '-');
  if (currency && scanner.symbol(currency.trim().toUpperCase())) sign ??= scanner.symbol('+', '-');
  scanner.skipSpaces();
  let digits = scanner.digits(maxDigits);
  while (currency && digits && scanner.take(separator))
    digits += scanner.digits(maxDigits - digits.length);
  const decimals = scanner.take(point) ? scanner.digits(maxDigits - digits.length) : '';
  if (digits + decimals === '') return scanner.position;

  let power = 0;
  if (!exponent) {
    sign ??= scanner.symbol('+', '-', 'CR', 'DB');
  } else if (scanner.symbol('E')) {
    const powerSign = scanner.symbol('+', '-') ?? '';
    scanner.skipSpaces();
    const powerDigits = scanner.digits(4);
    if (!powerDigits) return scanner.position;
    power = Number(powerSign + powerDigits);
  }
  scanner.skipSpaces();
  if (scanner.position <= text.length) return scanner.position;
  const magnitude = BigInt(digits + decimals);
  return { digits: sign && sign !== '+' ? -magnitude : magnitude, scale: decimals.length - power };
}

class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  get position(): number {
    return this.at + 1;
  }

  skipSpaces(): void {
    while (this.text.charAt(this.at) === ' ') this.at++;
  }

  take(wanted: string): boolean {
    const found = this.text.startsWith(wanted, this.at);
    if (found) this.at += wanted.length;
    return found;
  }

  /** Takes one of these after any spaces. */
  symbol(...choices: string[]): string | undefined {
    this.skipSpaces();
    return choices.find((choice) => this.take(choice));
  }

  digits(most: number): string {
    const { text, at: start } = this;
    while (this.at < start + most && isDigit(text.charCodeAt(this.at))) this.at++;
    return text.slice(start, this.at);
  }
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

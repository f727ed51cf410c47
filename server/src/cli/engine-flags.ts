import { setFlagsFromString } from 'node:v8';

/** Tunes V8 for running programs. None of this changes what any code does. */
export function setEngineFlags(): void {
  // A paragraph makes dozens of small calls to read and write its fields, far more than V8 would inline.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=12000');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=30000');
  // Node 20 would set about optimizing the COBOL compiler, which by then has all but finished.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=500000');
}

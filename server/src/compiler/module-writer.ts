import type { Program } from '../language/cobol/symbols';
import { toHex } from '../language/text/hex';
import { sum, type Code, type Integer } from './code';
import type { CompiledModule } from './compiled-program';
import { EXACT_OPERATIONS } from './numbers/fixed';
import type { Location } from './storage-plan';

/**
 * Gathers what the functions of one generated module share. In generated code `m` is the address
 * space, `v` a DataView of it, `frame` the activation, `H` the module's own storage and `K` the address of its literals.
 * `A`, `W` and `B`, followed by a program's depth of nesting, are that program's activation, working
 * storage and address slots.
 */
export class ModuleWriter {
  private readonly imports = new Set<string>(Object.values(EXACT_OPERATIONS));
  private readonly constants: Code[] = [];
  private readonly names = new Map<string, Code>();
  private readonly literalOffsets = new Map<string, number>();
  private readonly literals: number[] = [];
  private holdingAreas = 0;

  constructor(
    private readonly program: Program,
    /** Whether the code announces each write, for the debugger's history. */
    readonly journals = false,
  ) {}

  /** The name of something in the run-time library. */
  import(name: string): Code {
    this.imports.add(name);
    return name;
  }

  /** A value that is computed once, when the module is loaded. */
  constant(code: Code): Code {
    return this.named(code, () => code);
  }

  /** A constant whose code is written only the first time that its key is asked for. */
  named(key: string, write: () => Code): Code {
    let name = this.names.get(key);
    if (!name) {
      const code = write();
      this.names.set(key, (name = `k${this.constants.push(code) - 1}`));
    }
    return name;
  }

  /** The address of these bytes among the program's literals. */
  literal(bytes: Uint8Array): Integer {
    const key = toHex(bytes);
    let offset = this.literalOffsets.get(key);
    if (offset === undefined) {
      this.literalOffsets.set(key, (offset = this.literals.length));
      for (const byte of bytes) this.literals.push(byte);
    }
    return sum('K', offset);
  }

  /** A new number for storage that holds one intermediate result. */
  holdingArea(): number {
    return this.holdingAreas++;
  }

  /** Wraps `body`, which ends by returning what the module offers. */
  finish(body: Code): CompiledModule {
    const code = [
      `'use strict';`,
      `const { ${[...this.imports].join(', ')} } = rt;`,
      ...this.constants.map((code, i) => `const k${i} = ${code};`),
      'return (frame, H) => {',
      'const m = frame.memory.bytes, v = frame.memory.view, K = H.literals;',
      ...storageOf(this.program, 'frame'),
      body,
      '};',
    ];
    return { code: code.join('\n'), literals: Uint8Array.from(this.literals) };
  }
}

function storageOf(program: Program, activation: Code): Code[] {
  const n = depthOf(program);
  const own = `const A${n} = ${activation}, W${n} = A${n}.workingStorage, B${n} = A${n}.slots;`;
  return program.parent ? [own, ...storageOf(program.parent, `A${n}.container`)] : [own];
}

export function activationOf(program: Program): Code {
  return `A${depthOf(program)}`;
}

/** What a location's offset counts from. That of a slot can be assigned to. */
export function baseOf(program: Program, { slot }: Location): Code {
  return slot === undefined ? `W${depthOf(program)}` : `B${depthOf(program)}[${slot}]`;
}

function depthOf(program: Program): number {
  return program.parent ? depthOf(program.parent) + 1 : 0;
}

import type { FileDefinition } from '../../compiler/file-definition';
import type { ExternalArea } from '../../compiler/storage-plan';
import type { CodePage } from '../../language/text/code-page';
import { Abend, ProgramCheck } from '../kernel/abend';
import { withDescents } from '../kernel/descent';
import type { Routine } from '../kernel/routine';
import type { Activation, Invocation } from './activation';
import type { Environment } from './environment';
import { SevereCondition, StopRun } from './exceptions';
import { connectorFor, type ProgramFile } from './files';
import { ProgramInstance } from './program-instance';
import { CompileError, type LoadedProgram } from './program-library';
import { SERVICES } from './services';
import type { SpareInstances } from './spare-instances';

/** No service writes more bytes than this through one argument. */
const SERVICE_REACH = 4096;

interface Entry {
  instance: ProgramInstance;
  /** Its index among the program's entry points. */
  entry: number;
}

/** A main program and all that it calls: what Language Environment terms an enclave. */
export class RunUnit {
  readonly switches: boolean[];
  /** Programs are compiled on demand, so this is what WHEN-COMPILED gives. */
  readonly startedAt: Date;
  /** The state of FUNCTION RANDOM. */
  randomSeed = 0;
  /** The lengths of XML-TEXT and the registers like it. */
  readonly xmlLengths: Record<string, number> = {};

  private readonly instances = new Map<LoadedProgram, ProgramInstance>();
  private readonly entries = new Map<string, Entry>();
  private readonly externalAreas = new Map<string, ExternalArea & { address: number }>();
  private readonly externalFiles = new Map<string, ProgramFile>();
  private readonly heap = new Set<number>();
  private readonly pointedEntries = new Map<number, string>();

  constructor(
    readonly environment: Environment,
    private readonly spares?: SpareInstances,
  ) {
    this.startedAt = environment.clock.now();
    this.switches = Array.from({ length: 8 }, (_, i) => environment.upsi?.[i] === '1');
  }

  /** Runs a main program with these USING addresses, and gives its return code. */
  *run(program: LoadedProgram, addresses: number[]): Routine<number> {
    try {
      const invocation = { arguments: addresses, called: false };
      return yield* withDescents(this.instanceOf(program).call(0, invocation));
    } catch (error) {
      if (error instanceof StopRun) return error.returnCode;
      throw error;
    } finally {
      this.end();
    }
  }

  call(name: string, invocation: Invocation, caller: Activation): Routine<number> {
    const found = this.find(name);
    if (found) return found.instance.call(found.entry, invocation);
    if (Object.hasOwn(SERVICES, name)) {
      for (const address of invocation.arguments) caller.memory.touch(address, SERVICE_REACH);
      return SERVICES[name](caller, invocation.arguments);
    }
    const remedy =
      'A COBOL program of that name can stand in for one that is written in another language.';
    throw new SevereCondition('CEE3501S', `The workspace has no program ${name}. ${remedy}`);
  }

  canCall(name: string): boolean {
    return this.find(name) !== undefined || Object.hasOwn(SERVICES, name);
  }

  loadedInstance(name: string): ProgramInstance | undefined {
    return this.entries.get(name)?.instance;
  }

  /** An address that stands for an entry point, for a procedure pointer. */
  pointerTo(name: string): number {
    const known = [...this.pointedEntries].find(([, each]) => each === name);
    const address = known?.[0] ?? this.allocate(1);
    this.pointedEntries.set(address, name);
    return address;
  }

  entryAt(address: number): string {
    const name = this.pointedEntries.get(address);
    if (name === undefined)
      throw new ProgramCheck('S0C1', 'The pointer that was called does not point to an entry.');
    return name;
  }

  /** Heap storage, which lasts until it is freed or the run unit ends. Null for a size below 1. */
  allocate(size: number): number {
    if (size <= 0) return 0;
    const address = this.environment.memory.allocate(size);
    this.heap.add(address);
    return address;
  }

  free(address: number): boolean {
    return this.heap.delete(address) && this.environment.memory.free(address);
  }

  externalArea(area: ExternalArea): number {
    const known = this.externalAreas.get(area.name) ?? {
      ...area,
      address: this.allocate(area.size),
    };
    this.externalAreas.set(area.name, known);
    if (known.size === area.size) return known.address;
    throw new SevereCondition(
      'IGZ0066S',
      `External ${area.name} has ${area.size} bytes here, but ${known.size} in another program.`,
    );
  }

  connect(definition: FileDefinition, recordArea: number, codePage: CodePage): ProgramFile {
    const shared = definition.external ? this.externalFiles.get(definition.name) : undefined;
    const file =
      shared ?? connectorFor({ definition, recordArea, codePage, environment: this.environment });
    if (definition.external) this.externalFiles.set(definition.name, file);
    return file;
  }

  private find(name: string): Entry | undefined {
    const known = this.entries.get(name);
    if (known) return known;
    const program = this.programNamed(name);
    if (!program) return undefined;
    const instance = this.instanceOf(program);
    const entry = this.entries.get(name) ?? { instance, entry: 0 };
    this.entries.set(name, entry);
    return entry;
  }

  private programNamed(name: string): LoadedProgram | undefined {
    const linkedIn = [...this.instances.keys()].flatMap(({ siblings }) => siblings);
    try {
      return (
        linkedIn.find((program) => program.name.toUpperCase() === name) ??
        this.environment.library.find(name)
      );
    } catch (error) {
      if (error instanceof CompileError)
        throw new Abend('S706', `${name} does not compile:\n${error.message}`);
      throw error;
    }
  }

  private instanceOf(program: LoadedProgram): ProgramInstance {
    const known = this.instances.get(program);
    if (known) return known;
    const linked = program.build(this.environment.task.observer !== undefined);
    const instance = this.spares?.take(linked)?.renew(this) ?? new ProgramInstance(this, linked);
    this.instances.set(program, instance);
    instance.linked.entryNames.forEach((name, entry) => {
      if (!this.entries.has(name)) this.entries.set(name, { instance, entry });
    });
    return instance;
  }

  private end(): void {
    for (const instance of this.instances.values()) {
      if (this.spares) this.spares.keep(instance);
      else instance.free();
    }
    for (const file of this.externalFiles.values()) file.release();
    for (const address of this.heap) this.free(address);
  }
}

import { bindEmbeddedSql } from '../../sql/embedded/bind';
import { CodePage } from '../../text/code-page';
import type { ProgramNode, SpecialNames, ValueRange } from '../ast';
import { familyOf, itemOf } from '../items';
import type { CompilerOptions } from '../options';
import type { Token } from '../parse/tokens';
import type { DataItem, DataSymbol, Program, StorageSection } from '../symbols';
import type { Context } from './context';
import { bindOperands } from './expressions';
import { bindFileClauses, buildFiles } from './files';
import { resolveAmong } from './names';
import { buildProcedures } from './procedures';
import { buildRecords } from './records';
import { buildRegisters, registersInUse } from './registers';
import { Scope } from './scope';
import { bindProcedure } from './statements';
import { translate } from './translator';

/** What the programs of one source file share. */
export interface Compilation extends Omit<Context, 'program'> {
  options: CompilerOptions;
  tokens: readonly Token[];
}

interface Outer {
  program: Program;
  scope: Scope;
}

/** Builds the model of a program and those nested in it, and binds their trees to it. */
export function bindProgram(compilation: Compilation, node: ProgramNode, outer?: Outer): Program {
  const { options, tokens, diagnostics, gaps } = compilation;
  const scope = new Scope(outer?.scope);
  if (outer) node.specialNames = outer.program.node.specialNames;
  const program: Program = {
    name: node.name.text,
    node,
    options,
    codePage: CodePage.of(options.codePage),
    parent: outer?.program,
    nested: [],
    cics: translate(node, { outer: outer?.program, options, tokens }),
    records: [],
    files: [],
    procedures: buildProcedures(node.procedures),
    symbols: [],
    uses: [],
    lookUp: (name) => scope.lookUp(name),
  };
  const context = { program, diagnostics, gaps };

  program.symbols = buildSymbols(context);
  const counters = program.files.flatMap(({ linageCounter }) => linageCounter ?? []);
  const registers = outer ? { records: [], symbols: [] } : buildRegisters(context);
  scope.declare([...program.symbols, ...counters]);
  scope.declare(registers.symbols.filter(({ name }) => scope.lookUp(name).length === 0));

  bindDeclarations(context);
  for (const procedure of program.procedures) bindProcedure(context, procedure);
  bindEmbeddedSql(context);
  program.nested = node.nested.map((inner) => bindProgram(compilation, inner, { program, scope }));
  program.records.push(...counters, ...registersInUse(program, registers.records));
  return program;
}

function buildSymbols(context: Context): DataSymbol[] {
  const { node, parent, records } = context.program;
  const section = (entries: ProgramNode['linkage'], name: StorageSection) => {
    const built = buildRecords(context, entries, name);
    records.push(...built.records);
    return built.symbols;
  };
  return [
    ...(parent ? [] : specialSymbols(node.specialNames)),
    ...buildFiles(context),
    ...section(node.workingStorage, 'working-storage'),
    ...section(node.localStorage, 'local-storage'),
    ...section(node.linkage, 'linkage'),
  ];
}

function specialSymbols({ mnemonics, symbolicCharacters }: SpecialNames): DataSymbol[] {
  const switches = mnemonics.flatMap(({ environment, on, off }) =>
    [on, off]
      .filter((status) => status !== undefined)
      .map((status): DataSymbol => ({
        kind: 'switch',
        name: status.text,
        span: status.span,
        switch: Number(environment.text.at(-1)),
        on: status === on,
      })),
  );
  const characters = symbolicCharacters.map(
    ({ name: { text, span }, ordinal, alphabet }): DataSymbol => ({
      kind: 'symbolic-character',
      name: text,
      span,
      ordinal,
      alphabet,
    }),
  );
  return [...switches, ...characters];
}

/** Resolves the names that are used outside statements. */
function bindDeclarations(context: Context): void {
  const { node, parent, symbols } = context.program;
  const { alphabets, classes } = node.specialNames;
  if (!parent) {
    const literals = alphabets.flatMap((alphabet) => alphabet.literals);
    bindRanges(context, [...literals, ...classes.flatMap(({ members }) => members)]);
    for (const { also } of literals) bindOperands(context, also);
  }
  bindFileClauses(context);
  for (const symbol of symbols) {
    if (symbol.kind !== 'data' && symbol.kind !== 'condition') continue;
    bindRanges(context, symbol.entry.values);
    bindOperands(context, [symbol.entry.falseValue]);
    if (symbol.kind === 'data') bindTable(context, symbol);
  }
  bindOperands(context, [...node.parameters.map(({ reference }) => reference), node.returning]);
}

function bindRanges(context: Context, ranges: ValueRange[]): void {
  for (const { from, through } of ranges) bindOperands(context, [from, through]);
}

function bindTable(context: Context, element: DataItem): void {
  const { table, entry } = element;
  if (!table) return;
  bindOperands(context, [table.dependingOn]);
  for (const { descending, reference } of entry.occurs?.keys ?? []) {
    resolveAmong(context, reference, familyOf(element));
    const item = itemOf(reference);
    if (item) table.keys.push({ descending, item });
  }
}

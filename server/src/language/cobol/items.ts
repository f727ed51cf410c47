import type { Expression, Origin } from './ast';
import type { CobolFile, DataItem, DataSymbol, Procedure, Program } from './symbols';

export const FILLER = 'FILLER';

/** An item and the groups that hold it, innermost first. */
export function lineageOf(item: DataItem): DataItem[] {
  return item.parent ? [item, ...lineageOf(item.parent)] : [item];
}

/** An item and all that it holds, in source order. */
export function familyOf(item: DataItem): DataItem[] {
  const family: DataItem[] = [];
  const add = (member: DataItem) => {
    family.push(member);
    member.children.forEach(add);
  };
  add(item);
  return family;
}

/** Every item in the records of a file. */
export function fieldsOf(file: CobolFile | undefined): DataItem[] {
  return file?.records.flatMap(familyOf) ?? [];
}

/** The tables that need a subscript to reach an item, outermost first. */
export function tablesOf(item: DataItem): DataItem[] {
  const tables = item.parent ? tablesOf(item.parent) : [];
  if (item.table) tables.push(item);
  return tables;
}

/** The bytes that all occurrences of an item take. */
export function extentOf(item: DataItem): number {
  return item.size * (item.table?.max ?? 1);
}

export function isNumeric({ category }: DataItem): boolean {
  return category === 'numeric' || category === 'float' || category === 'external-float';
}

/** The data item that an operand names, if it names one. */
export function itemOf(operand: Expression | undefined): DataItem | undefined {
  const symbol = operand?.kind === 'reference' ? operand.symbol : undefined;
  return symbol?.kind === 'data' ? symbol : undefined;
}

/** The item that a symbol is, or that it is declared under. */
export function hostOf(symbol: DataSymbol): DataItem | undefined {
  if (symbol.kind === 'condition') return symbol.parent;
  if (symbol.kind === 'index') return symbol.table;
  return symbol.kind === 'data' ? symbol : undefined;
}

/** What may qualify a symbol, innermost first. */
export function qualifiersOf(symbol: DataSymbol): DataSymbol[] {
  const host = hostOf(symbol);
  if (!host) return [];
  const groups = lineageOf(host).filter((item) => item !== symbol && item.name !== FILLER);
  return host.file ? [...groups, host.file] : groups;
}

/** `CITY OF ADDRESS OF CUSTOMER`. */
export function qualifiedName(symbol: DataSymbol): string {
  return [symbol, ...qualifiersOf(symbol)].map(({ name }) => name).join(' OF ');
}

export function namesOf(named: { name: string }[]): string[] {
  return named.map(({ name }) => name);
}

/** Where a name is declared. */
export function declarationOf(target: DataSymbol | Procedure): Origin {
  switch (target.kind) {
    case 'data':
    case 'condition':
      return (target.entry.name ?? target.entry).span;
    case 'procedure':
      return (target.node.name ?? target.node).span;
    case 'file':
      return target.select.name.span;
    default:
      return target.span;
  }
}

/** A program and all that it contains, in source order. */
export function withNested(program: Program): Program[] {
  return [program, ...program.nested.flatMap(withNested)];
}

/** Every data name that a program can use, special registers aside. */
export function visibleSymbols(program: Program): DataSymbol[] {
  const inherited = program.parent ? visibleSymbols(program.parent).filter(isGlobal) : [];
  return [...program.symbols.filter(({ name }) => name !== FILLER), ...inherited];
}

/** Whether nested programs can see a symbol. What SPECIAL-NAMES declares, they always can. */
export function isGlobal(symbol: DataSymbol): boolean {
  if (symbol.kind === 'file') return symbol.description.global;
  const host = hostOf(symbol);
  if (!host) return true;
  return (host.file?.description.global ?? host.section === 'register') || host.record.entry.global;
}

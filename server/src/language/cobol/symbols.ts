import type { CodePage } from '../text/code-page';
import type {
  Block,
  Constant,
  DataEntry,
  FileDescription,
  Name,
  Origin,
  ProcedureNode,
  ProgramNode,
  Reference,
  Select,
  SignClause,
  Usage,
  ValueRange,
} from './ast';
import type { CompilerOptions } from './options';

export type Category =
  | 'group'
  | 'alphabetic'
  | 'alphanumeric'
  | 'alphanumeric-edited'
  | 'numeric'
  | 'numeric-edited'
  | 'float'
  | 'external-float'
  | 'national'
  | 'national-edited'
  | 'dbcs'
  | 'index'
  | 'pointer';

export interface Picture {
  /**
   * The symbols in upper case with repeat counts written out, as in `ZZ9.99CR`. The currency symbol
   * is always `$`, and the decimal point always `.`, whatever SPECIAL-NAMES says. Only edited
   * pictures have it.
   */
  mask?: string;
  /** What `$` in the mask stands for. */
  currencySign?: string;
  /** Digit positions that are stored, so not those of P. */
  digits: number;
  /** The value is the stored digits times ten to the power of minus `scale`: 99PP has -2. */
  scale: number;
  signed: boolean;
}

export interface Table {
  min: number;
  max: number;
  dependingOn?: Reference;
  keys: { descending: boolean; item: DataItem }[];
  indexes: IndexName[];
}

/** `register` holds special registers such as RETURN-CODE, each a record of its own. */
export type StorageSection = 'file' | 'working-storage' | 'local-storage' | 'linkage' | 'register';

export interface DataItem {
  kind: 'data';
  /** FILLER if it has none. */
  name: string;
  level: number;
  entry: DataEntry;
  section: StorageSection;
  /** The program that declares it, which for a GLOBAL item may not be the one that uses it. */
  program: Program;
  /** The file whose record it is part of, or whose LINAGE-COUNTER it is. */
  file?: CobolFile;
  /** The level-01 or level-77 item that holds it, or itself. */
  record: DataItem;
  /** That of a level-66 item is its record, though it is not among the record's children. */
  parent?: DataItem;
  children: DataItem[];
  conditions: ConditionName[];
  /** The item that first defines the storage. */
  redefines?: DataItem;
  category: Category;
  /** Usage and sign include what a group passes down. */
  usage: Usage;
  sign?: SignClause;
  /** Present in numeric and edited items. */
  picture?: Picture;
  table?: Table;
  /** From the start of the record, with all subscripts 1 and all tables at their longest. */
  offset: number;
  /** In bytes, of one occurrence at its longest, including slack bytes between occurrences. */
  size: number;
  /** Its entry has a mistake, so its category and size are guesses that no check should judge. */
  faulty?: boolean;
}

export interface ConditionName {
  kind: 'condition';
  name: string;
  entry: DataEntry;
  parent: DataItem;
  values: ValueRange[];
  falseValue?: Constant;
}

export interface IndexName {
  kind: 'index';
  name: string;
  span: Origin;
  table: DataItem;
}

/** The ON STATUS or OFF STATUS name of an UPSI switch. */
export interface SwitchStatus {
  kind: 'switch';
  name: string;
  span: Origin;
  switch: number;
  on: boolean;
}

export interface SymbolicCharacter {
  kind: 'symbolic-character';
  name: string;
  span: Origin;
  /** Counted from 1, in `alphabet` or else in EBCDIC. */
  ordinal: number;
  alphabet?: Name;
}

export interface CobolFile {
  kind: 'file';
  name: string;
  program: Program;
  select: Select;
  description: FileDescription;
  records: DataItem[];
  linageCounter?: DataItem;
  /** It lacks its SELECT or its FD, and has an empty one in its place. */
  faulty?: boolean;
}

export type DataSymbol =
  DataItem | ConditionName | IndexName | SwitchStatus | SymbolicCharacter | CobolFile;

/** A paragraph, or a section header with the sentences before its first paragraph. */
export interface Procedure {
  kind: 'procedure';
  /** Empty for sentences that come before any header. */
  name: string;
  node: ProcedureNode;
  /** Its place in `Program.procedures`. */
  index: number;
  /** The place of a section's last paragraph; a paragraph's own. */
  last: number;
  /** The section that holds a paragraph; a section's is itself. */
  section?: Procedure;
  sentences: Block[];
}

/** One place that names a symbol or a procedure, other than its declaration. */
export interface Use {
  name: Name;
  target: DataSymbol | Procedure;
}

export interface Program {
  name: string;
  node: ProgramNode;
  options: CompilerOptions;
  codePage: CodePage;
  parent?: Program;
  nested: Program[];
  /** Whether the CICS translator applies. DFHEIBLK and DFHCOMMAREA then lead its parameters. */
  cics: boolean;
  /** Its own level-01 and level-77 items, of all sections, in source order. */
  records: DataItem[];
  files: CobolFile[];
  procedures: Procedure[];
  /** Every symbol that it declares, special registers aside. */
  symbols: DataSymbol[];
  uses: Use[];
  /** The symbols of that name: its own, then those GLOBAL in the programs around it, nearest first. */
  lookUp(name: string): readonly DataSymbol[];
}

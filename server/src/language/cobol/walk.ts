import type {
  Block,
  FileName,
  Handlers,
  ProcedureName,
  ProcedureRange,
  ProgramNode,
  Statement,
} from './ast';

// Every pass over a program goes through these, so they are loops: flatMap is ten times slower.

/** The blocks that a statement holds. Several WHEN phrases may share one. */
export function blocksOf(statement: Statement): Block[] {
  const blocks: Block[] = [];
  for (const block of branchesOf(statement))
    if (block && block !== blocks.at(-1)) blocks.push(block);
  return blocks;
}

/** The statements of a block and all that they hold, in source order. */
export function statementsIn(block: Block): Statement[] {
  return gather([block], []);
}

/** Each pass asks again, and binding changes no statement's place. */
const listed = new WeakMap<Block[] | ProgramNode, Statement[]>();

function listedOnce(key: Block[] | ProgramNode, list: () => Statement[]): Statement[] {
  const statements = listed.get(key) ?? list();
  listed.set(key, statements);
  return statements.slice();
}

/** The statements of a paragraph and all that they hold. */
export function statementsUnder({ sentences }: { sentences: Block[] }): Statement[] {
  return listedOnce(sentences, () => gather(sentences, []));
}

/** Every statement of a program, but not of those nested in it. */
export function statementsOf(program: ProgramNode): Statement[] {
  return listedOnce(program, () => {
    const statements: Statement[] = [];
    for (const procedure of program.procedures)
      for (const statement of statementsUnder(procedure)) statements.push(statement);
    return statements;
  });
}

function gather(blocks: Block[], statements: Statement[]): Statement[] {
  for (const block of blocks) {
    for (const statement of block) {
      statements.push(statement);
      gather(blocksOf(statement), statements);
    }
  }
  return statements;
}

/** The files that a statement names, but for the subject of a SORT. */
export function fileNamesOf(statement: Statement): FileName[] {
  if ('file' in statement) return [statement.file];
  if ('files' in statement) return statement.files.map(({ file }) => file);
  return 'giving' in statement ? [...statement.using, ...statement.giving] : [];
}

/** The ranges of procedures that a statement performs. */
export function rangesOf(statement: Statement): ProcedureRange[] {
  if ('range' in statement) return statement.range ? [statement.range] : [];
  if (statement.kind !== 'sort' && statement.kind !== 'merge') return [];
  return [statement.inputProcedure, statement.outputProcedure].filter((range) => !!range);
}

export function procedureNamesOf(statement: Statement): ProcedureName[] {
  switch (statement.kind) {
    case 'go-to':
      return statement.targets;
    case 'alter':
      return statement.changes.flatMap(({ paragraph, target }) => [paragraph, target]);
    case 'exec-sql':
      return Object.values(statement.sql?.whenever ?? {}).filter((label) => label !== undefined);
    case 'exec-cics':
      return statement.options.flatMap(({ label }) => label ?? []);
    default:
      return rangesOf(statement).flatMap(({ from, through }) => (through ? [from, through] : from));
  }
}

function branchesOf(statement: Statement): (Block | undefined)[] {
  switch (statement.kind) {
    case 'if':
      return [statement.then, statement.else];
    case 'evaluate':
      return [...statement.whens.map(({ body }) => body), statement.other];
    case 'perform':
      return [statement.body];
    case 'search':
      return [statement.atEnd, ...statement.whens.map(({ body }) => body)];
    case 'compute':
    case 'update':
    case 'corresponding':
      return phrases(statement.sizeError);
    case 'call':
    case 'json-generate':
    case 'json-parse':
    case 'xml-generate':
    case 'xml-parse':
      return phrases(statement.exception);
    case 'string':
    case 'unstring':
      return phrases(statement.overflow);
    case 'read':
      return phrases(statement.atEnd, statement.invalidKey);
    case 'return':
      return phrases(statement.atEnd);
    case 'write':
    case 'rewrite':
      return phrases(statement.endOfPage, statement.invalidKey);
    case 'delete':
    case 'start':
      return phrases(statement.invalidKey);
    default:
      return [];
  }
}

function phrases({ on, notOn }: Handlers, more?: Handlers): (Block | undefined)[] {
  return [on, notOn, more?.on, more?.notOn];
}

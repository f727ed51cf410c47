import type { Block, Statement } from '../ast';
import type { Context } from '../bind/context';
import { declarationOf } from '../items';
import type { Procedure } from '../symbols';
import { blocksOf, procedureNamesOf, rangesOf, statementsIn, statementsUnder } from '../walk';

/** Points out code that cannot run. Wherever there is doubt, it takes code to be reachable. */
export function checkUnreachableCode({ program, diagnostics }: Context): void {
  const reached = reachableProcedures(program.procedures);
  for (const procedure of program.procedures) {
    const { name, node, sentences } = procedure;
    if (node.span.source !== program.node.span.source) continue;
    if (reached.has(procedure)) {
      if (!statementsUnder(procedure).some(leaves)) continue;
      for (const { span } of strandedIn(sentences.flat()))
        diagnostics.report('cobol-unreachable-code', span, 'This statement can never run.');
    } else if (sentences.flat().some(doesWork)) {
      const message = `Nothing performs ${name}, goes to it or falls into it.`;
      diagnostics.report('cobol-unreachable-code', declarationOf(procedure), message);
    }
  }
}

function reachableProcedures(procedures: Procedure[]): Set<Procedure> {
  const reached = new Set<Procedure>();
  const runThrough = (first: Procedure, last = procedures.length - 1) => {
    for (const procedure of procedures.slice(first.index, last + 1)) {
      reached.add(procedure);
      if (neverFallsThrough(procedure)) return;
    }
  };
  const main = procedures.find(({ node }) => !node.declarative);
  if (main) runThrough(main);
  for (const procedure of procedures) {
    if (procedure.node.use) runThrough(procedure, procedure.last);
    if (statementsUnder(procedure).some(({ kind }) => kind === 'entry')) {
      runThrough(procedure);
      runThrough(procedures[procedure.index + 1] ?? procedure);
    }
  }
  // A Set's iterator also visits what is added on the way.
  for (const procedure of reached) {
    for (const statement of statementsUnder(procedure)) {
      const ranges = rangesOf(statement);
      for (const { from, through = from } of ranges) {
        const last = through.procedure?.last ?? 0;
        if (from.procedure)
          runThrough(from.procedure, last < from.procedure.index ? undefined : last);
      }
      for (const name of ranges.length > 0 ? [] : procedureNamesOf(statement))
        if (name.procedure) runThrough(name.procedure);
    }
  }
  return reached;
}

function neverFallsThrough(procedure: Procedure): boolean {
  const last = procedure.sentences.at(-1)?.at(-1);
  const mayJumpToEnd = ({ kind }: Statement) => kind === 'exit' || kind === 'next-sentence';
  return last !== undefined && leaves(last) && !statementsUnder(procedure).some(mayJumpToEnd);
}

/** The first statement that follows a GO TO, GOBACK or STOP RUN in each block. */
function strandedIn(block: Block): Statement[] {
  const nested = block.flatMap(blocksOf).flatMap(strandedIn);
  const exit = block.findIndex(leaves);
  const next = exit < 0 ? undefined : block.slice(exit + 1).find(doesWork);
  const skipsSentence = statementsIn(block).some(({ kind }) => kind === 'next-sentence');
  return next && next.kind !== 'entry' && !skipsSentence ? [next, ...nested] : nested;
}

function leaves(statement: Statement): boolean {
  if (statement.kind === 'go-to') return !statement.dependingOn;
  return statement.kind === 'goback' || (statement.kind === 'stop' && !statement.message);
}

/** People write a spare EXIT or GOBACK on purpose. */
function doesWork({ kind }: Statement): boolean {
  return kind !== 'continue' && kind !== 'exit' && kind !== 'goback' && kind !== 'stop';
}

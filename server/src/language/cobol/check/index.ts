import type { Context } from '../bind/context';
import { checkCicsProgram } from './cics';
import { checkDeclarations } from './declarations';
import { checkBlock } from './statements';
import { checkUnreachableCode } from './unreachable';
import { checkUnusedData } from './unused';

/** Looks for the mistakes in a program that is bound, along with all those around and in it. */
export function checkProgram(context: Context): void {
  checkDeclarations(context);
  for (const { sentences } of context.program.procedures)
    for (const sentence of sentences) checkBlock(context, sentence);
  // These reason from what is absent, which says nothing once a part of the program is lost.
  if (context.gaps.any) return;
  checkCicsProgram(context);
  checkUnusedData(context);
  checkUnreachableCode(context);
}

import { SourceFile } from '../../text/source';
import { withNested } from '../items';
import { XML_TEXT_CAPACITY } from '../markup';
import type { CobolFile, DataItem, Program } from '../symbols';
import { statementsOf } from '../walk';
import type { Context } from './context';
import { buildRecords, type Records } from './records';
import { suppliedEntries } from './supplied';

const REGISTERS = new SourceFile(
  'special registers',
  `
       01 RETURN-CODE            PIC S9(4) BINARY VALUE 0.
       01 TALLY                  PIC 9(5)  BINARY VALUE 0.
       01 SORT-RETURN            PIC S9(4) BINARY VALUE 0.
       01 SORT-CONTROL           PIC X(8)  VALUE 'IGZSRTCD'.
       01 SORT-MESSAGE           PIC X(8)  VALUE 'SYSOUT'.
       01 SORT-CORE-SIZE         PIC S9(8) BINARY VALUE 0.
       01 SORT-FILE-SIZE         PIC S9(8) BINARY VALUE 0.
       01 SORT-MODE-SIZE         PIC S9(5) BINARY VALUE 0.
       01 WHEN-COMPILED          PIC X(16).
       01 SHIFT-OUT              PIC X     VALUE X'0E'.
       01 SHIFT-IN               PIC X     VALUE X'0F'.
       01 IGY-JAVAIOP-CALL-EXCEPTION POINTER VALUE NULL.
       01 JNIENVPTR              POINTER   VALUE NULL.
       01 JSON-CODE              PIC S9(9) BINARY VALUE 0.
       01 JSON-STATUS            PIC S9(9) BINARY VALUE 0.
       01 XML-CODE               PIC S9(9) BINARY VALUE 0.
       01 XML-INFORMATION        PIC S9(9) BINARY VALUE 0.
       01 XML-EVENT              PIC X(30) VALUE SPACE.
       01 XML-TEXT               PIC X(${XML_TEXT_CAPACITY}).
       01 XML-NAMESPACE          PIC X(${XML_TEXT_CAPACITY}).
       01 XML-NAMESPACE-PREFIX   PIC X(${XML_TEXT_CAPACITY}).
       01 XML-NTEXT              PIC N(${XML_TEXT_CAPACITY / 2}).
       01 XML-NNAMESPACE         PIC N(${XML_TEXT_CAPACITY / 2}).
       01 XML-NNAMESPACE-PREFIX  PIC N(${XML_TEXT_CAPACITY / 2}).
       01 DEBUG-ITEM             VALUE SPACES.
          02 DEBUG-LINE          PIC X(6).
          02 FILLER              PIC X.
          02 DEBUG-NAME          PIC X(30).
          02 FILLER              PIC X.
          02 DEBUG-SUB-1         PIC S9(4) SIGN LEADING SEPARATE.
          02 FILLER              PIC X.
          02 DEBUG-SUB-2         PIC S9(4) SIGN LEADING SEPARATE.
          02 FILLER              PIC X.
          02 DEBUG-SUB-3         PIC S9(4) SIGN LEADING SEPARATE.
          02 FILLER              PIC X.
          02 DEBUG-CONTENTS      PIC X(30).
`,
);

const LINAGE_COUNTER = new SourceFile(
  'special registers',
  `
       01 LINAGE-COUNTER         PIC 9(9)  BINARY VALUE 0.
`,
);

export function buildRegisters(context: Context): Records {
  return buildRecords(context, suppliedEntries(REGISTERS), 'register');
}

export function buildLinageCounter(context: Context, file: CobolFile): DataItem {
  const entries = suppliedEntries(LINAGE_COUNTER);
  return buildRecords(context, entries, 'register', file).records[0];
}

/** The registers that need storage, once a program and all that it contains are bound. */
export function registersInUse(outermost: Program, registers: DataItem[]): DataItem[] {
  const programs = withNested(outermost);
  const named = new Set<DataItem | undefined>();
  for (const { uses } of programs) {
    for (const { target } of uses)
      if (target.kind === 'data' && target.section === 'register') named.add(target.record);
  }
  const parsesXml = programs.some(({ node }) =>
    statementsOf(node).some(({ kind }) => kind === 'xml-parse'),
  );
  const implied = parsesXml ? ['RETURN-CODE', 'XML-CODE'] : ['RETURN-CODE'];
  return registers.filter((register) => named.has(register) || implied.includes(register.name));
}

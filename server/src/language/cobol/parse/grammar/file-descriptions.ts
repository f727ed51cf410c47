import type { FileDescription, Linage } from '../../ast';
import { at } from '../phrase';
import { clauses, period, unsupported } from '../recovery';
import {
  choice,
  constant,
  located,
  meaning,
  oneOrMore,
  optional,
  phrase,
  sequence,
  token,
  type Syntax,
} from '../syntax';
import { Word } from '../tokens';
import { atEntryEnd, entries } from './data-entries';
import { fileName, qualifiedName } from './expressions';
import { integer, literal, name, numberLiteral } from './literals';

const dependingOn = optional('DEPENDING [ON]', qualifiedName);

const recordSize: Syntax<FileDescription['recordSize']> = choice(
  sequence(
    '[IS] VARYING [IN] [SIZE] [FROM]',
    { min: optional(integer), max: optional('TO', integer) },
    '[CHARACTERS]',
    {
      varying: constant(true),
      dependingOn,
    },
  ),
  sequence('[CONTAINS]', { first: integer, last: optional('TO', integer) }, '[CHARACTERS]', {
    dependingOn,
  }).map(({ first, last, dependingOn }) =>
    last === undefined
      ? { varying: false, max: first }
      : { varying: true, min: first, max: last, dependingOn },
  ),
);

const recordingMode = token(Word)
  .called('F, V, U or S')
  .map(({ image, span }, parser) => {
    const mode = (['F', 'V', 'U', 'S'] as const).find((letter) => letter === image);
    if (!mode)
      parser.error('cobol-syntax', span, `The recording mode is F, V, U or S, not ${image}.`);
    return mode;
  });

const lineCount = choice(numberLiteral, qualifiedName);

const linage: Syntax<Linage> = sequence({ lines: lineCount }, '[LINES]', {
  footing: optional('[WITH] FOOTING [AT]', lineCount),
  top: optional('[LINES] [AT] TOP', lineCount),
  bottom: optional('[LINES] [AT] BOTTOM', lineCount),
});

const fileClauses = clauses(
  'a clause such as RECORD CONTAINS, or a period',
  { endsAt: atEntryEnd, resumesAt: at('BLOCK|RECORDING|LABEL|LINAGE|CODE-SET') },
  sequence('[IS] EXTERNAL', { external: constant(true) }),
  sequence('[IS] GLOBAL', { global: constant(true) }),
  sequence('BLOCK [CONTAINS]', integer, optional('TO', integer), '[CHARACTERS|RECORDS]'),
  sequence('RECORD', { recordSize }),
  sequence('RECORDING [MODE] [IS]', { recordingMode }),
  sequence('LABEL RECORD|RECORDS [IS|ARE]', choice(phrase('STANDARD|OMITTED'), oneOrMore(name))),
  sequence(
    'VALUE OF',
    oneOrMore(sequence(choice(name, phrase('ID')), '[IS]', choice(literal, qualifiedName))),
  ),
  sequence('DATA RECORD|RECORDS [IS|ARE]', oneOrMore(name)),
  sequence('LINAGE [IS]', { linage }),
  sequence('CODE-SET [IS]', { codeSet: name }),
  unsupported(phrase('REPORT|REPORTS'), 'Report Writer', atEntryEnd),
);

export const fileDescription = located(
  { sort: meaning({ FD: false, SD: true }), name: fileName, fileClauses },
  period,
  { records: entries },
).map(({ fileClauses, records: { entries, execDeclarations }, ...header }) => {
  const file: FileDescription = {
    external: false,
    global: false,
    ...header,
    ...fileClauses,
    entries,
  };
  return { files: [file], execDeclarations };
});

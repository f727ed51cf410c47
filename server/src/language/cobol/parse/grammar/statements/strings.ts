import type { Inspect, InspectBounds, StringStatement } from '../../../ast';
import type { Gate } from '../../parser';
import { at } from '../../phrase';
import {
  after,
  choice,
  constant,
  flag,
  keyword,
  listAfter,
  many,
  node,
  oneOrMore,
  optional,
  phrase,
  sequence,
  type Syntax,
} from '../../syntax';
import { operand, reference } from '../expressions';
import { continuesStatement, skipIdentifier } from '../landmarks';
import { overflow } from './block';

const pointer = optional('[WITH] POINTER', reference);

const senders = sequence({
  values: oneOrMore(operand),
  delimiter: optional(
    'DELIMITED [BY]',
    choice(phrase('SIZE').as(undefined), operand).called('SIZE or a delimiter'),
  ),
}).map(({ values, delimiter }) => values.map((value) => ({ value, delimiter })));

const string: Syntax<StringStatement> = node(
  'string',
  'STRING',
  { senders: oneOrMore(senders).map((groups) => groups.flat()) },
  'INTO',
  { into: reference, pointer, overflow },
  '[END-STRING]',
);

const unstringReceiver = sequence({
  into: reference,
  delimiterIn: optional('DELIMITER [IN]', reference),
  countIn: optional('COUNT [IN]', reference),
});

const delimiters = oneOrMore(sequence({ all: flag('ALL'), value: operand }), 'OR');

const unstring = node(
  'unstring',
  'UNSTRING',
  { from: operand, delimiters: optional('DELIMITED [BY]', delimiters).map((list) => list ?? []) },
  'INTO',
  { receivers: oneOrMore(unstringReceiver), pointer },
  { tallying: optional('TALLYING [IN]', reference), overflow },
  '[END-UNSTRING]',
);

const bound = choice(
  sequence('BEFORE [INITIAL]', { before: operand }),
  sequence('AFTER [INITIAL]', { after: operand }),
);

const bounds = many(bound).map((list) =>
  list.reduce<InspectBounds>((all, one) => ({ ...all, ...one }), {}),
);

const atAll = at('ALL');
const atFor = at('FOR');

/** ALL starts the next phrase, and a name before FOR is the next counter. */
const atPattern: Gate = (parser) =>
  continuesStatement(parser) && !atAll(parser) && !atFor(parser, skipIdentifier(parser, 0));

/** CHARACTERS, or ALL, LEADING or FIRST with their patterns, each followed by `action`. */
function matches<Action>(modes: Syntax<'ALL' | 'LEADING' | 'FIRST'>, action: Syntax<Action>) {
  const characters = sequence({ mode: keyword('CHARACTERS'), action, bounds }).map(
    ({ mode, action, bounds }) => [{ mode, ...action, ...bounds }],
  );
  const patterns = oneOrMore(sequence({ pattern: operand, action, bounds }).when(atPattern));
  const listed = sequence({ mode: modes, patterns }).map(({ mode, patterns }) =>
    patterns.map(({ pattern, action, bounds }) => ({ mode, pattern, ...action, ...bounds })),
  );
  return oneOrMore(choice(characters, listed)).map((groups) =>
    groups.flatMap((group) => [...group]),
  );
}

const tallying = sequence({ counter: reference }, 'FOR', {
  counted: matches(keyword('ALL', 'LEADING'), constant({})),
}).map(({ counter, counted }) => counted.map((match) => ({ ...match, counter })));

const replacing = matches(keyword('ALL', 'LEADING', 'FIRST'), sequence('BY', { by: operand }));

const converting = sequence({ from: operand, to: after('TO', operand), bounds }).map(
  ({ from, to, bounds }) => ({ from, to, ...bounds }),
);

const inspect = node('inspect', 'INSPECT', {
  subject: operand,
  tallying: listAfter('TALLYING', tallying).map((groups) => groups.flat()),
  replacing: optional('REPLACING', replacing).map((list) => list ?? []),
  converting: optional('CONVERTING', converting),
}).map((statement, parser): Inspect => {
  const { tallying, replacing, converting, span } = statement;
  if (tallying.length + replacing.length === 0 && !converting) {
    parser.error('cobol-syntax', span, 'INSPECT needs TALLYING, REPLACING or CONVERTING.');
  }
  return statement;
});

export const stringStatements = [string, unstring, inspect];

import type { Argument, Call, Parameter } from '../../../ast';
import {
  after,
  choice,
  keyword,
  node,
  oneOrMore,
  optional,
  phrase,
  sequence,
  type Syntax,
} from '../../syntax';
import { addressOf, operand, qualifiedName, reference } from '../expressions';
import { continuesStatement } from '../landmarks';
import { textLiteral } from '../literals';
import { exceptionOrOverflow } from './block';

const passing = after('[BY]', keyword('REFERENCE', 'CONTENT', 'VALUE'));

/** A USING phrase. Each BY holds for the operands after it, up to the next. */
function using<T>(item: Syntax<T>): Syntax<{ by: Argument['by']; value: T }[]> {
  const passed = sequence({ by: optional(passing), value: item }).when(continuesStatement);
  return optional('USING', oneOrMore(passed)).map((list = []) => {
    let current: Argument['by'] = 'REFERENCE';
    return list.map(({ by, value }) => ({ by: (current = by ?? current), value }));
  });
}

export const parameters: Syntax<Parameter[]> = using(qualifiedName).map((list) =>
  list.map(({ by, value }) => ({ byValue: by === 'VALUE', reference: value })),
);

const call: Syntax<Call> = node(
  'call',
  'CALL',
  { program: operand.called('the name of a program') },
  { args: using(choice(phrase('OMITTED').as(undefined), operand.ungated).called('an argument')) },
  {
    returning: optional('RETURNING', choice(reference, addressOf)),
    exception: exceptionOrOverflow,
  },
  '[END-CALL]',
);

const cancel = node('cancel', 'CANCEL', { programs: oneOrMore(operand) });

const entry = node('entry', 'ENTRY', { name: textLiteral.map(({ value }) => value), parameters });

export const callStatements = [call, cancel, entry];

import type {
  Condition,
  Evaluate,
  Expression,
  InspectBounds,
  Repetition,
  Statement,
  StringStatement,
  Transformation,
} from './ast';

type Optional = Expression | undefined;

/** A statement's own operands and conditions, without those of the statements that it holds. */
export interface Operands {
  read: Expression[];
  /** Those that it stores into, whether or not it also reads them. */
  written: Expression[];
  conditions: Condition[];
}

/** The expressions that an expression is directly made of. */
export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'reference':
    case 'function': {
      const { modifier } = expression;
      const list = expression.kind === 'function' ? expression.args : expression.subscripts;
      return modifier ? present([...list, modifier.start, modifier.length]) : list;
    }
    case 'figurative':
      return present([expression.repeated]);
    case 'address-of':
    case 'length-of':
      return [expression.of];
    case 'arithmetic':
      return [expression.left, expression.right];
    case 'negation':
      return [expression.operand];
    default:
      return [];
  }
}

/** An expression and all that it is made of. */
export function withParts(expression: Expression): Expression[] {
  return [expression, ...partsOf(expression).flatMap(withParts)];
}

export type SimpleCondition = Exclude<Condition, { kind: 'and' | 'or' | 'not' }>;

/** What NOT, AND and OR combine, from left to right. */
export function simpleConditionsOf(condition: Condition): SimpleCondition[] {
  switch (condition.kind) {
    case 'and':
    case 'or':
      return simpleConditionsOf(condition.left).concat(simpleConditionsOf(condition.right));
    case 'not':
      return simpleConditionsOf(condition.operand);
    default:
      return [condition];
  }
}

export function operandsOfCondition(condition: Condition): Expression[] {
  const found: Optional[] = [];
  for (const simple of simpleConditionsOf(condition)) {
    if (simple.kind === 'relation') found.push(simple.left, simple.right);
    else found.push(simple.operand);
  }
  return present(found);
}

/** Every operand of a statement, whatever its part there. */
export function allOperandsOf(statement: Statement): Expression[] {
  const { read, written, conditions } = operandsOf(statement);
  let all = read;
  for (const condition of conditions) all = all.concat(operandsOfCondition(condition));
  return all.concat(written);
}

/** Keys, and the tables of SEARCH and SORT, are names rather than operands, and are left out. */
export function operandsOf(statement: Statement): Operands {
  switch (statement.kind) {
    case 'accept':
      return operands([], [statement.into]);
    case 'allocate':
      return operands([statement.characters], [statement.item, statement.returning]);
    case 'call':
      return operands([statement.program, ...values(statement.args)], [statement.returning]);
    case 'cancel':
      return operands(statement.programs);
    case 'compute':
      return operands([statement.value], [...references(statement.receivers), statement.remainder]);
    case 'corresponding':
      return operands([statement.from], [statement.to]);
    case 'display':
      return operands(statement.operands);
    case 'entry':
      return operands(references(statement.parameters));
    case 'evaluate':
      return selectionOperands(statement);
    case 'exec-cics':
      return operands(values(statement.options));
    case 'free':
      return operands([], statement.pointers);
    case 'go-to':
      return operands([statement.dependingOn]);
    case 'if':
      return operands([], [], [statement.condition]);
    case 'initialize':
      return operands(bys(statement.replacing), statement.targets);
    case 'inspect':
      return inspectOperands(statement);
    case 'json-generate':
    case 'xml-generate': {
      const { data, namespace, prefix, document, count } = statement;
      return operands([data, encodingOf(statement), namespace, prefix], [document, count]);
    }
    case 'json-parse':
      return operands([statement.document, encodingOf(statement)], [statement.data]);
    case 'xml-parse':
      return operands([statement.document, statement.encoding]);
    case 'move':
      return operands([statement.from], statement.to);
    case 'perform':
      return repetitionOperands(statement.repetition);
    case 'read':
    case 'return':
      return operands([], [statement.into]);
    case 'search':
      return operands([], [statement.varying], conditions(statement.whens));
    case 'set':
      return operands([statement.value], statement.targets);
    case 'set-condition':
      return operands([], statement.conditions);
    case 'stop':
      return operands([statement.message]);
    case 'string':
      return stringOperands(statement);
    case 'unstring':
      return unstringOperands(statement);
    case 'update':
      return operands([statement.value], references(statement.receivers));
    case 'write':
    case 'rewrite':
    case 'release':
      return operands([statement.record, statement.from, statement.advancing?.lines]);
    default:
      return operands([]);
  }
}

function selectionOperands({ subjects, whens }: Evaluate): Operands {
  const read: Optional[] = [];
  const tested: Condition[] = [];
  for (const selections of [subjects].concat(...whens.map(({ alternatives }) => alternatives))) {
    for (const selection of selections) {
      if (selection.kind === 'value') read.push(selection.value, selection.through);
      if (selection.kind === 'condition') tested.push(selection.condition);
    }
  }
  return operands(read, [], tested);
}

function stringOperands({ senders, into, pointer }: StringStatement): Operands {
  const read: Optional[] = [];
  for (const { value, delimiter } of senders) read.push(value, delimiter);
  return operands(read, [into, pointer]);
}

function repetitionOperands(repetition: Repetition | undefined): Operands {
  if (repetition?.kind === 'times') return operands([repetition.count]);
  if (repetition?.kind === 'until') return operands([], [], [repetition.until]);
  const levels = repetition?.kind === 'varying' ? repetition.levels : [];
  return operands(
    levels.flatMap(({ from, by }) => [from, by]),
    levels.map(({ counter }) => counter),
    levels.map(({ until }) => until),
  );
}

function inspectOperands(inspect: Statement & { kind: 'inspect' }): Operands {
  const { subject, tallying, replacing, converting } = inspect;
  const bounds = ({ before, after }: InspectBounds) => [before, after];
  const read = [
    ...[...tallying, ...replacing].flatMap((match) => [match.pattern, ...bounds(match)]),
    ...bys(replacing),
    ...(converting ? [converting.from, converting.to, ...bounds(converting)] : []),
  ];
  const counters = tallying.map(({ counter }) => counter);
  return replacing.length > 0 || converting
    ? operands(read, [subject, ...counters])
    : operands([subject, ...read], counters);
}

function unstringOperands(unstring: Statement & { kind: 'unstring' }): Operands {
  const { from, delimiters, receivers, pointer, tallying } = unstring;
  const fields = receivers.flatMap(({ into, delimiterIn, countIn }) => [
    into,
    delimiterIn,
    countIn,
  ]);
  return operands([from, ...values(delimiters)], [...fields, pointer, tallying]);
}

function operands(read: Optional[], written: Optional[] = [], tested: Condition[] = []): Operands {
  return { read: present(read), written: present(written), conditions: tested };
}

const encodingOf = ({ encoding }: Transformation) =>
  encoding === 'CODEPAGE' ? undefined : encoding;
const present = (list: Optional[]) =>
  list.every((operand) => operand !== undefined) ? list : list.filter((operand) => !!operand);
const values = (list: { value?: Expression }[]) => list.map(({ value }) => value);
const references = (list: { reference: Expression }[]) => list.map(({ reference }) => reference);
const bys = (list: { by: Expression }[]) => list.map(({ by }) => by);
const conditions = (list: { condition: Condition }[]) => list.map(({ condition }) => condition);

import type {
  Alter,
  Block,
  Call,
  Corresponding,
  Expression,
  Name,
  Perform,
  Search,
  SetTo,
  Statement,
} from '../ast';
import type { Context } from '../bind/context';
import { reportUndefined } from '../bind/names';
import { itemOf } from '../items';
import { operandsOf } from '../operands';
import { blocksOf } from '../walk';
import {
  classOf,
  expectClass,
  INTEGER,
  nameOf,
  NUMBER,
  orElse,
  POINTER,
  TEXT,
  type Expectation,
} from './classes';
import { checkCondition, checkConditionName, checkEvaluate } from './conditions';
import { checkExpression } from './expressions';
import { checkFileStatement } from './file-statements';
import { checkMarkup } from './markup';
import { checkMove } from './moves';

const DEVICES = ['SYSIN', 'SYSIPT', 'SYSOUT', 'SYSLIST', 'SYSLST', 'SYSPUNCH', 'SYSPCH', 'CONSOLE'];
const RESULT = orElse(NUMBER, 'numeric-edited');
const COUNTER = orElse(NUMBER, 'index-name');
const INDEX: Expectation = {
  classes: [...INTEGER.classes, 'index-name', 'index'],
  wording: 'an index or an integer',
};
const GROUP: Expectation = { classes: ['group'], wording: 'a group' };

export function checkBlock(context: Context, block: Block, inLoop = false): void {
  for (const statement of block) {
    checkOperands(context, statement);
    checkVerb(context, statement);
    checkFileStatement(context, statement);
    if (statement.kind === 'exit' && statement.from.startsWith('PERFORM') && !inLoop)
      invalid(context, statement, `EXIT ${statement.from} must be inside an inline PERFORM.`);
    for (const inner of blocksOf(statement))
      checkBlock(context, inner, inLoop || statement.kind === 'perform');
  }
}

function checkOperands(context: Context, statement: Statement): void {
  const { read, written, conditions } = operandsOf(statement);
  const check = statement.kind === 'set-condition' ? checkConditionName : checkExpression;
  for (const operand of read.concat(written))
    if (!isFileArgument(statement, operand)) check(context, operand);
  for (const condition of conditions) checkCondition(context, condition);
  for (const operand of written)
    if (operand.kind === 'reference' && operand.symbol?.kind === 'symbolic-character')
      invalid(context, operand, `${nameOf(operand)} is a constant, so it cannot be changed.`);
}

function isFileArgument(statement: Statement, operand: Expression): boolean {
  return (
    statement.kind === 'call' && operand.kind === 'reference' && operand.symbol?.kind === 'file'
  );
}

function checkVerb(context: Context, statement: Statement): void {
  const expect = (operand: Expression | undefined, wanted: Expectation, place: string) =>
    expectClass(context, operand, wanted, place);
  switch (statement.kind) {
    case 'move':
      return statement.to.forEach((to) => checkMove(context, statement.from, to));
    case 'corresponding':
      return checkCorresponding(context, statement);
    case 'compute':
      expect(statement.value, COUNTER, 'An operand of arithmetic');
      for (const receiver of operandsOf(statement).written)
        expect(receiver, RESULT, `The result of ${statement.verb}`);
      return;
    case 'update':
      for (const operand of [statement.value, ...operandsOf(statement).written])
        expect(operand, NUMBER, 'An operand of arithmetic');
      return;
    case 'evaluate':
      return checkEvaluate(context, statement);
    case 'perform':
      return checkPerform(context, statement);
    case 'go-to':
      return expect(statement.dependingOn, INTEGER, 'What GO TO depends on');
    case 'alter':
      return checkAlter(context, statement);
    case 'call':
      return checkCall(context, statement);
    case 'open':
      for (const { file, reversed } of statement.files)
        if (reversed) unsupported(context, file, 'OPEN REVERSED');
      return;
    case 'accept':
      return checkDevice(context, statement.device);
    case 'display':
      return checkDevice(context, statement.upon);
    case 'set':
      return checkSet(context, statement);
    case 'set-condition':
      for (const { symbol, name } of statement.value ? [] : statement.conditions)
        if (symbol?.kind === 'condition' && !symbol.falseValue)
          invalid(context, name, `${name.text} has no WHEN SET TO FALSE value.`);
      return;
    case 'set-switch':
      for (const { mnemonic } of statement.settings) checkMnemonic(context, mnemonic, []);
      return;
    case 'search':
      return checkSearch(context, statement);
    case 'string':
    case 'unstring':
    case 'inspect':
      return checkTextStatement(context, statement);
    case 'allocate':
      if (statement.item) checkBased(context, statement.item);
      expect(statement.characters, NUMBER, 'The number of characters');
      return expect(statement.returning, POINTER, 'What ALLOCATE returns');
    case 'free':
      return statement.pointers.forEach((pointer) => expect(pointer, POINTER, 'What is freed'));
    case 'exec':
      return unsupported(context, statement, `EXEC ${statement.language}`);
    case 'json-generate':
    case 'json-parse':
    case 'xml-generate':
    case 'xml-parse':
      return checkMarkup(context, statement);
  }
}

function checkCorresponding(context: Context, statement: Corresponding): void {
  const { verb, from, to, pairs = [], span } = statement;
  for (const group of [from, to]) expectClass(context, group, GROUP, 'An operand of CORRESPONDING');
  if (verb === 'MOVE') for (const [sender, receiver] of pairs) checkMove(context, sender, receiver);
  if (pairs.length > 0 || classOf(from) !== 'group' || classOf(to) !== 'group') return;
  const message = `${nameOf(from)} and ${nameOf(to)} have no corresponding items, so this does nothing.`;
  context.diagnostics.report('cobol-suspect-move', span, message);
}

function checkPerform(context: Context, { repetition }: Perform): void {
  if (repetition?.kind === 'times')
    expectClass(context, repetition.count, INTEGER, 'The number of times');
  if (repetition?.kind !== 'varying') return;
  for (const operand of repetition.levels.flatMap(({ counter, from, by }) => [counter, from, by]))
    expectClass(context, operand, COUNTER, 'An operand of VARYING');
}

function checkAlter(context: Context, { changes }: Alter): void {
  for (const { paragraph } of changes) {
    const first = paragraph.procedure?.sentences.flat()[0];
    if (paragraph.procedure && (first?.kind !== 'go-to' || first.dependingOn))
      invalid(context, paragraph, `To be altered, ${paragraph.text} must hold only a GO TO.`);
  }
}

function checkCall(context: Context, call: Call): void {
  expectClass(context, call.program, orElse(TEXT, 'pointer', 'integer'), 'The name of a program');
  for (const { value } of call.args)
    if (value && isFileArgument(call, value)) unsupported(context, value, 'A file as an argument');
}

function checkDevice(context: Context, device: Name | undefined): void {
  if (device) checkMnemonic(context, device, DEVICES);
}

function checkMnemonic(context: Context, name: Name, builtIn: string[]): void {
  const { mnemonics } = context.program.node.specialNames;
  const known = [...builtIn, ...mnemonics.flatMap((mnemonic) => mnemonic.name?.text ?? [])];
  if (!known.includes(name.text)) reportUndefined(context, name, known);
}

function checkSet(context: Context, { operator, targets, value }: SetTo): void {
  for (const target of targets) {
    if (target.kind === 'address-of') checkBased(context, target.of);
    const own = classOf(target);
    if (operator === 'TO ENTRY') expectClass(context, target, POINTER, 'What is set to an entry');
    else if (own === 'pointer' && operator === 'TO')
      expectClass(context, value, POINTER, 'The value for a pointer');
    else if (own) {
      expectClass(context, target, INDEX, `What SET ${operator} changes`);
      expectClass(context, value, INDEX, 'The value for an index');
    }
  }
}

function checkBased(context: Context, operand: Expression): void {
  const item = itemOf(operand);
  if (!item || (item.section === 'linkage' && !item.parent)) return;
  const message = `Only a level-01 or level-77 item of the LINKAGE SECTION can be given an address, which ${item.name} is not.`;
  invalid(context, operand, message);
}

function checkSearch(context: Context, { all, table, varying }: Search): void {
  expectClass(context, varying, INDEX, 'What SEARCH varies');
  if (!table.symbol || context.gaps.inDeclarations) return;
  const occurs = itemOf(table)?.entry.occurs;
  const name = nameOf(table);
  if (!occurs) invalid(context, table, `${name} has no OCCURS clause, so it cannot be searched.`);
  else if (occurs.indexes.length === 0)
    invalid(context, table, `To be searched, ${name} needs INDEXED BY.`);
  else if (all && occurs.keys.length === 0)
    invalid(context, table, `For SEARCH ALL, ${name} needs an ASCENDING or DESCENDING KEY.`);
}

function checkTextStatement(
  context: Context,
  statement: Statement & { kind: 'string' | 'unstring' | 'inspect' },
): void {
  const verb = statement.kind.toUpperCase();
  const counters =
    statement.kind === 'inspect'
      ? statement.tallying.map(({ counter }) => counter)
      : statement.kind === 'string'
        ? [statement.pointer]
        : [statement.pointer, statement.tallying, ...statement.receivers.map((r) => r.countIn)];
  for (const counter of counters) expectClass(context, counter, NUMBER, `A counter of ${verb}`);
  const { read, written } = operandsOf(statement);
  const senders = statement.kind === 'unstring' ? read : [...read, ...written];
  for (const operand of senders.filter((text) => !counters.some((counter) => counter === text))) {
    const item = itemOf(operand);
    if (!item || item.faulty || item.category === 'group') continue;
    if (item.usage === 'DISPLAY' || item.usage === 'NATIONAL' || item.usage === 'DISPLAY-1')
      continue;
    invalid(context, operand, `${verb} works on characters, but ${item.name} is ${item.usage}.`);
  }
}

function invalid({ diagnostics }: Context, { span }: Pick<Name, 'span'>, message: string): void {
  diagnostics.report('cobol-invalid-statement', span, message);
}

function unsupported(
  { diagnostics }: Context,
  { span }: Pick<Name, 'span'>,
  feature: string,
): void {
  const message = `${feature} cannot run in Greenbar: the program stops if it gets here.`;
  diagnostics.report('cobol-not-runnable', span, message);
}

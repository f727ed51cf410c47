// STRING, UNSTRING and INSPECT.
import type {
  Expression,
  Inspect,
  InspectBounds,
  InspectMatch,
  Reference,
  StringStatement,
  Unstring,
} from '../../language/cobol/ast';
import { itemOf } from '../../language/cobol/items';
import { fieldOf } from '../addressing';
import { data, list, object, sum, type Code, type Integer } from '../code';
import type { Context, StatementContext } from '../context';
import { asText, isNational, widthOf, type Field } from '../field';
import { asConstant, constantBytes } from '../literals';
import { moveValue } from '../move';
import { isNumber } from '../numbers/expressions';
import { ofInteger } from '../numbers/fixed';
import { formatCode } from '../numbers/storage';
import { pinned } from '../temporaries';
import { digitsOf, textOf } from '../text';
import { Results } from './arithmetic';
import { assignInteger } from './assignment';
import { emitHandlers } from './handlers';

export function string(
  cx: StatementContext,
  { senders, into, pointer, overflow }: StringStatement,
): void {
  const target = fieldOf(cx, into, 'write');
  const builder = cx.out.evaluate(
    `new ${cx.call('StringBuilder', ...cursorArguments(cx, target, pointer))}`,
  );
  for (const { value, delimiter } of senders) {
    const areas = [value, ...(delimiter ? [delimiter] : [])].flatMap((each) =>
      sentArea(cx, target, each),
    );
    cx.out.emit(`${builder}.append(${areas.join(', ')});`);
  }
  if (pointer) cx.out.emit(`${assignInteger(cx, pointer, `${builder}.pointer`)};`);
  emitHandlers(cx, `${builder}.overflowed`, overflow);
}

export function unstring(cx: StatementContext, statement: Unstring): void {
  const { from, pointer, tallying } = statement;
  const source = asText(textOf(cx, from));
  const delimiters = statement.delimiters.map(({ all, value }) =>
    object({ all, area: area(cx, source, value) }),
  );
  const splitter = cx.out.evaluate(
    `new ${cx.call('Splitter', ...cursorArguments(cx, source, pointer), list(delimiters))}`,
  );
  const part = (name: string): Field => ({
    ...source,
    address: `${splitter}.${name}Address`,
    length: `${splitter}.${name}Length`,
    constant: undefined,
  });
  for (const { into, delimiterIn, countIn } of statement.receivers) {
    const target = fieldOf(cx, into, 'write');
    const wanted =
      delimiters.length > 0 ? '' : sum(target.length, target.type.sign?.separate ? -1 : 0);
    cx.out.nest(`if (${splitter}.next(${wanted}))`, () => {
      cx.out.emit(`${moveValue(cx, part('part'), target)};`);
      if (delimiterIn)
        cx.out.emit(`${moveValue(cx, part('delimiter'), fieldOf(cx, delimiterIn, 'write'))};`);
      if (countIn) cx.out.emit(`${assignInteger(cx, countIn, `${splitter}.partCharacters`)};`);
    });
  }
  if (pointer) cx.out.emit(`${assignInteger(cx, pointer, `${splitter}.pointer`)};`);
  if (tallying) addTo(cx, tallying, `${splitter}.parts`);
  emitHandlers(cx, `${splitter}.overflowed`, statement.overflow);
}

export function inspect(
  cx: StatementContext,
  { subject, tallying, replacing, converting }: Inspect,
): void {
  const changes = (replacing.length > 0 || converting) && subject.kind === 'reference';
  const field = pinned(cx, changes ? fieldOf(cx, subject, 'write') : textOf(cx, subject));
  const signed =
    field.type.category === 'numeric' &&
    field.type.usage === 'DISPLAY' &&
    field.type.picture?.signed;
  const inspection = cx.out.evaluate(
    `new ${cx.call('Inspection', 'm', 'v', field.address, field.length, widthOf(field.type), signed ? formatCode(cx, field) : 'undefined')}`,
  );
  const bounds = ({ before, after }: InspectBounds) => ({
    before: before && area(cx, field, before),
    after: after && area(cx, field, after),
  });
  const match = (each: InspectMatch & { by?: Expression }) =>
    object({
      mode: data(each.mode),
      pattern: each.pattern && area(cx, field, each.pattern),
      by: each.by && area(cx, field, each.by),
      ...bounds(each),
    });
  if (tallying.length > 0) {
    const counts = cx.out.evaluate(`${inspection}.run(${list(tallying.map(match))})`);
    tallying.forEach(({ counter }, i) => addTo(cx, counter, `${counts}[${i}]`));
  }
  if (replacing.length > 0) cx.out.emit(`${inspection}.run(${list(replacing.map(match))});`);
  if (converting) {
    const areas = [converting.from, converting.to].map((each) => area(cx, field, each));
    const args = [...areas, object(bounds(converting)), constantTranslation(cx, converting)];
    cx.out.emit(`${inspection}.convert(${args.join(', ')});`);
  }
}

function constantTranslation(
  cx: Context,
  { from, to }: { from: Expression; to: Expression },
): Code {
  const [source, target] = [from, to].map(asConstant);
  if (!source || !target) return 'undefined';
  const bytes = [source, target].map((each) => data([...constantBytes(cx.program, each)]));
  return cx.module.constant(cx.call('translationOf', ...bytes));
}

function cursorArguments(cx: Context, field: Field, pointer: Reference | undefined): Integer[] {
  const position = pointer ? cx.integer(pointer) : 1;
  return ['m', 'v', field.address, field.length, widthOf(field.type), position];
}

/** The address and length of an operand, in characters of the same kind as the subject's. */
function areaLike(cx: Context, subject: Field, operand: Expression): Integer[] {
  const stored = textOf(cx, operand, isNational(subject.type));
  const field = isNumber(stored) ? digitsOf(cx, stored) : stored;
  return [field.address, field.length];
}

/** STRING takes a zoned number as it is stored, sign and all. */
function sentArea(cx: Context, target: Field, operand: Expression): Integer[] {
  if (itemOf(operand)?.usage !== 'DISPLAY') return areaLike(cx, target, operand);
  const { address, length } = textOf(cx, operand, isNational(target.type));
  return [address, length];
}

function area(cx: Context, subject: Field, operand: Expression): Code {
  const [address, length] = areaLike(cx, subject, operand);
  return object({ address, length });
}

function addTo(cx: Context, reference: Reference, count: Code): void {
  new Results(cx).update({ reference, rounded: false }, '+', ofInteger(count));
}

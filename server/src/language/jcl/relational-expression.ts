import { createToken, EmbeddedActionsParser, EOF, Lexer, type IToken } from 'chevrotain';
import { once } from '../once';
import type { Relation } from '../control/relations';
import type { Word } from './cards';
import { MAX_RETURN_CODE } from './cond';
import type { RelationalExpression, StepNumbers } from './job';
import type { MappedText } from './mapped-text';
import type { Report } from './rules';

/** A keyboard with no ¬ has ^ or ! where the host's code page has it. */
const NOT_SIGN = /[¬^!]/;
const MAX_TOKENS = 500;

const COMPARISONS: Readonly<Record<string, Relation>> = {
  ...{ EQ: 'EQ', NE: 'NE', GT: 'GT', GE: 'GE', LT: 'LT', LE: 'LE', NG: 'LE', NL: 'GE' },
  ...{ '=': 'EQ', '¬=': 'NE', '>': 'GT', '>=': 'GE', '<': 'LT', '<=': 'LE' },
  ...{ '¬>': 'LE', '¬<': 'GE' },
};

const Name = createToken({ name: 'Name', pattern: /(?:\.[¬^]|[A-Z0-9@#$.])+/ });
const operator = (name: string, pattern: RegExp) => createToken({ name, pattern });
const Compare = operator('Compare', /[<>]=?|=|[¬^!][=<>]|(?:EQ|NE|GT|GE|LT|LE|NG|NL)(?![\w@#$.])/);
const Not = operator('Not', /[¬^!]|NOT(?![\w@#$.])/);
const Logical = operator('Logical', /[&|¦]|(?:AND|OR)(?![\w@#$.])/);
const Open = operator('Open', /\(/);
const Close = operator('Close', /\)/);
const Blank = createToken({ name: 'Blank', pattern: / +/, group: Lexer.SKIPPED });
const Other = operator('Other', /./);

const TOKENS = [Blank, Compare, Not, Logical, Open, Close, Name, Other];
const theLexer = once(() => new Lexer(TOKENS, { positionTracking: 'onlyOffset', safeMode: true }));

interface Context {
  text: MappedText;
  report: Report;
  findSteps: (name: Word) => StepNumbers;
}

/** Stands for a term that has a mistake. */
const NEVER: RelationalExpression = { kind: 'RUN', steps: [] };

class ExpressionParser extends EmbeddedActionsParser {
  context!: Context;

  constructor() {
    super(TOKENS, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  /** AND and OR have the same precedence. */
  expression = this.RULE('expression', (): RelationalExpression => {
    let left = this.SUBRULE(this.operand);
    this.MANY(() => {
      const kind = ['&', 'AND'].includes(this.CONSUME(Logical).image) ? 'AND' : 'OR';
      left = { kind, left, right: this.SUBRULE2(this.operand) };
    });
    return left;
  });

  private operand = this.RULE('operand', (): RelationalExpression =>
    this.OR<RelationalExpression>([
      {
        ALT: () => {
          this.CONSUME(Not);
          return { kind: 'NOT', operand: this.SUBRULE(this.operand) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(Open);
          const inner = this.SUBRULE(this.expression);
          this.CONSUME(Close);
          return inner;
        },
      },
      {
        ALT: () => {
          const subject = this.CONSUME(Name);
          const test = this.OPTION(() => [this.CONSUME(Compare), this.CONSUME2(Name)]);
          return this.ACTION(() => termOf(this.context, subject, test));
        },
      },
    ]),
  );
}

const theParser = once(() => new ExpressionParser());

export function parseRelationalExpression(context: Context): RelationalExpression {
  const { text, report } = context;
  const { tokens } = theLexer().tokenize(text.text);
  if (tokens.length > MAX_TOKENS) return fail(context, tokens[0], 'This expression is too long.');
  const parser = theParser();
  parser.context = context;
  parser.input = tokens;
  const expression = parser.expression();
  const token = parser.errors.at(0)?.token;
  if (!token) return expression;
  if (token.tokenType !== EOF) return fail(context, token, `${token.image} cannot stand here.`);
  report('jcl-syntax', text.span(), 'This expression is incomplete.');
  return NEVER;
}

function termOf(context: Context, subject: IToken, test: IToken[] = []): RelationalExpression {
  const parts = /^(?:(.+)\.)?([¬^]?)(RC|ABENDCC|ABEND|RUN)$/.exec(subject.image);
  if (!parts) return fail(context, subject, 'Expected RC, ABEND, ABENDCC or RUN.');
  const [, stepName, not, keyword] = parts;
  const { span } = wordOf(context, subject);
  const steps = stepName ? context.findSteps({ text: stepName, span }) : undefined;
  const comparison = test.length > 0 ? COMPARISONS[test[0].image.replace(NOT_SIGN, '¬')] : 'EQ';
  const [token, value] = [test[1] ?? subject, test.at(1)?.image];

  if (keyword === 'RC') {
    if (!/^\d+$/.test(value ?? '') || Number(value) > MAX_RETURN_CODE)
      return fail(context, token, `Compare RC with a number from 0 to ${MAX_RETURN_CODE}.`);
    return { kind: 'RC', steps, comparison, code: Number(value) };
  }
  if (keyword === 'ABENDCC') {
    if (!value || !/^(S[0-9A-F]{3}|U\d{1,4})$/.test(value))
      return fail(context, token, 'Compare ABENDCC with a code such as S0C7 or U0100.');
    const code = value[0] === 'U' ? `U${value.slice(1).padStart(4, '0')}` : value;
    return negateIf(comparison === 'NE', { kind: 'ABEND', steps, code });
  }
  if (value !== undefined && value !== 'TRUE' && value !== 'FALSE')
    return fail(context, token, `Compare ${keyword} with TRUE or FALSE.`);
  const negations = [not !== '', value === 'FALSE', comparison === 'NE'].filter(Boolean).length;
  return negateIf(negations % 2 === 1, { kind: keyword === 'RUN' ? 'RUN' : 'ABEND', steps });
}

function negateIf(negated: boolean, operand: RelationalExpression): RelationalExpression {
  return negated ? { kind: 'NOT', operand } : operand;
}

function wordOf({ text }: Context, { image, startOffset }: IToken): Word {
  return { text: image, span: text.span(startOffset, startOffset + image.length) };
}

function fail(context: Context, token: IToken, message: string): RelationalExpression {
  context.report('jcl-syntax', wordOf(context, token).span, message);
  return NEVER;
}

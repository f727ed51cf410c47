import { createToken, EmbeddedActionsParser, EOF, Lexer, type IToken } from 'chevrotain';
import { once } from '../once';
import type { Span } from '../text/source';
import type { Word } from './cards';
import type { MappedText } from './mapped-text';
import type { Report } from './rules';

/** A parameter or a subparameter. */
export interface Parameter {
  keyword?: Word;
  /** As written, with its parentheses and apostrophes. Empty if it is left out. */
  value: string;
  span: Span;
  /** What is inside a value of the form `(A,B)` or `SER=A`. */
  list?: Parameter[];
}

/** A value with no parentheses counts as a list of one. */
export function subparameters(parameter: Parameter | undefined): Parameter[] {
  if (!parameter?.value) return [];
  return parameter.list ?? [{ value: parameter.value, span: parameter.span }];
}

export function unquote(value: string): string {
  return /^'([^']|'')*'$/.test(value) ? value.slice(1, -1).replaceAll("''", "'") : value;
}

const MAX_DEPTH = 16;

const Comma = createToken({ name: 'Comma', pattern: ',' });
const Open = createToken({ name: 'Open', pattern: '(' });
const Close = createToken({ name: 'Close', pattern: ')' });
const Text = createToken({ name: 'Text', pattern: Lexer.NA });
const Keyword = createToken({
  name: 'Keyword',
  pattern: /[A-Z@#$][A-Z0-9@#$._]*=/,
  categories: Text,
});
const Quoted = createToken({ name: 'Quoted', pattern: /'(?:[^']|'')*'/, categories: Text });
const Plain = createToken({ name: 'Plain', pattern: /[^,()' ]+/, categories: Text });
const Unclosed = createToken({ name: 'Unclosed', pattern: /'.*/ });
/** A blank that comes from a symbol ends the parameters, as any other does. */
const Comment = createToken({ name: 'Comment', pattern: / .*/, group: Lexer.SKIPPED });

const TOKENS = [Comma, Open, Close, Keyword, Quoted, Plain, Unclosed, Comment, Text];
const theLexer = once(() => new Lexer(TOKENS, { positionTracking: 'onlyOffset', safeMode: true }));

class ParameterParser extends EmbeddedActionsParser {
  operands!: MappedText;

  constructor() {
    super(TOKENS, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  list = this.RULE('list', (): Parameter[] => {
    const parameters = [this.SUBRULE(this.parameter)];
    this.MANY(() => {
      this.CONSUME(Comma);
      parameters.push(this.SUBRULE2(this.parameter));
    });
    return parameters;
  });

  private parameter = this.RULE('parameter', (): Parameter => {
    const start = this.endOfLastToken();
    const keywords: IToken[] = [];
    const pieces: (Parameter[] | undefined)[] = [];
    this.MANY(() => keywords.push(this.CONSUME(Keyword)));
    this.MANY2(() => pieces.push(this.SUBRULE(this.piece)));
    return this.ACTION(() =>
      this.build(keywords, start, pieces.length === 1 ? pieces[0] : undefined),
    );
  });

  /** `LIB(MEMBER)` is two pieces, and so no list. */
  private piece = this.RULE('piece', (): Parameter[] | undefined =>
    this.OR([
      { ALT: () => void this.CONSUME(Text) },
      {
        ALT: () => {
          this.CONSUME(Open);
          const list = this.SUBRULE(this.list);
          this.CONSUME(Close);
          return list;
        },
      },
    ]),
  );

  private endOfLastToken(): number {
    const token = this.LA(0);
    return token.tokenType === EOF ? 0 : token.startOffset + token.image.length;
  }

  /** In `VOL=SER=A`, each keyword after the first is a subparameter of the one before. */
  private build(keywords: IToken[], offset: number, list?: Parameter[]): Parameter {
    const { operands } = this;
    const [written, end] = [keywords.at(0)?.image, this.endOfLastToken()];
    const start = offset + (written?.length ?? 0);
    return {
      keyword: written
        ? { text: written.slice(0, -1), span: operands.span(offset, start - 1) }
        : undefined,
      value: operands.text.slice(start, end),
      span: operands.span(start, end),
      list: keywords.length > 1 ? [this.build(keywords.slice(1), start, list)] : list,
    };
  }
}

const theParser = once(() => new ParameterParser());

/** Undefined, after a report, if the field is malformed. */
export function parseParameters(operands: MappedText, report: Report): Parameter[] | undefined {
  const { tokens } = theLexer().tokenize(operands.text);
  if (tokens.length === 0) return [];
  const [token, message] = findImbalance(tokens) ?? [];
  if (token && message) {
    report('jcl-syntax', operands.span(token.startOffset, token.startOffset + 1), message);
    return undefined;
  }
  const parser = theParser();
  parser.operands = operands;
  parser.input = tokens;
  return parser.list();
}

/** The grammar takes all that is balanced. The bracket at fault tells more than where it fails. */
function findImbalance(tokens: IToken[]): [IToken, string] | undefined {
  const open: IToken[] = [];
  let keywordsInARow = 0;
  for (const token of tokens) {
    if (token.tokenType === Unclosed) return [token, 'This apostrophe is never closed.'];
    if (token.tokenType === Open) open.push(token);
    if (token.tokenType === Close && !open.pop()) return [token, 'This ) closes nothing.'];
    keywordsInARow = token.tokenType === Keyword ? keywordsInARow + 1 : 0;
    if (open.length + keywordsInARow > MAX_DEPTH) return [token, 'This is nested too deeply.'];
  }
  return open.length > 0 ? [open[open.length - 1], 'This ( is never closed.'] : undefined;
}

import { createToken, EmbeddedActionsParser, Lexer, type IToken } from 'chevrotain';
import { once } from '../once';
import type { Span } from '../text/source';
import type { Statement, Word } from './cards';
import type { BmsDiagnostics } from './rules';

export interface Term {
  /** A word is in upper case. A literal has lost its quotes, and its doubled characters are single. */
  text: string;
  /** `hex` is X'..', and `graphic` is G'..'. */
  kind: 'word' | 'literal' | 'hex' | 'graphic';
  span: Span;
  /** Where each character of the term as written stands: it may be split over two cards. */
  offsets: number[];
}

/** `KEYWORD=term` or `KEYWORD=(term,term)`. With no terms it is as if it had been left out. */
export interface Operand {
  keyword: Word;
  terms: Term[];
  span: Span;
}

const Literal = createToken({ name: 'Literal', pattern: /[XGC]?'(?:[^']|'')*'(?!')/i });
const OpenLiteral = createToken({ name: 'OpenLiteral', pattern: /'.*/ });
const Name = createToken({ name: 'Name', pattern: /[^=,()']+/ });
const Equals = createToken({ name: 'Equals', pattern: '=' });
const Comma = createToken({ name: 'Comma', pattern: ',' });
const Open = createToken({ name: 'Open', pattern: '(' });
const Close = createToken({ name: 'Close', pattern: ')' });
const TOKENS = [Literal, OpenLiteral, Name, Equals, Comma, Open, Close];

class OperandParser extends EmbeddedActionsParser {
  constructor() {
    super(TOKENS);
    this.performSelfAnalysis();
  }

  readonly operand = this.RULE('operand', () => {
    this.CONSUME(Name);
    this.CONSUME(Equals);
    const terms = this.OPTION(() =>
      this.OR([
        { ALT: () => [this.SUBRULE(this.term)] },
        { ALT: () => this.SUBRULE(this.sublist) },
      ]),
    );
    this.MANY(() => this.CONSUME(Comma));
    return terms ?? [];
  });

  private readonly sublist = this.RULE('sublist', () => {
    const terms: IToken[] = [];
    this.CONSUME(Open);
    this.OPTION(() => terms.push(this.SUBRULE(this.term)));
    this.MANY(() => {
      this.CONSUME(Comma);
      this.OPTION2(() => terms.push(this.SUBRULE2(this.term)));
    });
    this.CONSUME(Close);
    return terms;
  });

  private readonly term = this.RULE('term', () =>
    this.OR([{ ALT: () => this.CONSUME(Name) }, { ALT: () => this.CONSUME(Literal) }]),
  );
}

const theLexer = once(() => new Lexer(TOKENS, { positionTracking: 'onlyOffset' }));
const theParser = once(() => new OperandParser());

/** An operand that is not well formed is reported and left out; `complete` is then false. */
export function parseOperands(
  statement: Statement,
  diagnostics: BmsDiagnostics,
): { operands: Operand[]; complete: boolean } {
  const runs = splitAtKeywords(theLexer().tokenize(statement.operandField.text).tokens);
  const operands = runs.flatMap((run) => parseOperand(run, statement, diagnostics) ?? []);
  return { operands, complete: operands.length === runs.length };
}

/** Each `,KEYWORD=` starts afresh, so that one mistake costs one operand. */
function splitAtKeywords(tokens: IToken[]): IToken[][] {
  const runs: IToken[][] = [];
  tokens.forEach((token, i) => {
    const isKeyword = tokens[i - 1]?.tokenType === Comma && tokens[i + 1]?.tokenType === Equals;
    if (isKeyword || (runs.length === 0 && token.tokenType !== Comma)) runs.push([]);
    runs.at(-1)?.push(token);
  });
  return runs;
}

function parseOperand(
  run: IToken[],
  statement: Statement,
  diagnostics: BmsDiagnostics,
): Operand | undefined {
  const parser = theParser();
  parser.input = run;
  const tokens = parser.operand();
  const keyword = termOf(run[0], statement);
  const last = termOf(run.findLast((token) => token.tokenType !== Comma) ?? run[0], statement);
  const span = { ...keyword.span, end: last.span.end };
  if (parser.errors.length > 0) {
    diagnostics.report('bms-syntax', span, describeMistake(run, parser.errors[0].token));
    return undefined;
  }
  if (tokens.some(hasSingleAmpersand))
    diagnostics.report('bms-single-ampersand', span, 'Write && for an ampersand in a literal.');
  return { keyword, terms: tokens.map((token) => termOf(token, statement)), span };
}

function describeMistake(run: IToken[], unexpected: IToken): string {
  const count = (type: IToken['tokenType']) => run.filter((t) => t.tokenType === type).length;
  if (count(OpenLiteral) > 0) return 'The literal has no closing quote.';
  if (run[1]?.tokenType !== Equals) return `Expected KEYWORD=value, but found ${run[0].image}.`;
  if (count(Open) > count(Close)) return `A closing parenthesis is missing in ${run[0].image}.`;
  return `Unexpected ${unexpected.image} after the value of ${run[0].image}.`;
}

function hasSingleAmpersand({ tokenType, image }: IToken): boolean {
  return tokenType === Literal && image.replaceAll('&&', '').includes('&');
}

function termOf({ image, startOffset, tokenType }: IToken, statement: Statement): Term {
  const offsets = statement.operandField.offsets.slice(startOffset, startOffset + image.length);
  const span = statement.span.source.span(offsets[0], offsets[offsets.length - 1] + 1);
  if (tokenType !== Literal) return { text: image.toUpperCase(), kind: 'word', span, offsets };
  const text = image.slice(image.indexOf("'") + 1, -1).replace(/(['&])\1/g, '$1');
  const kind = /^X/i.test(image) ? 'hex' : /^G/i.test(image) ? 'graphic' : 'literal';
  return { text, kind, span, offsets };
}

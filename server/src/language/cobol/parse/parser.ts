import type { Fix } from '../../diagnostics';
import type { Origin } from '../ast';
import type { SyntaxCode, SyntaxDiagnostics } from '../preprocess/rules';
import { spanning } from '../preprocess/text-words';
import { End, impliedToken, is, type Token, type TokenType } from './tokens';

/** Decides between readings that start with the same token, by looking further ahead. */
export type Gate = (parser: Parser) => boolean;

/** The message holds only what was expected. The rest is added on recovery. */
export class Mismatch extends Error {
  constructor(
    readonly token: Token,
    expected: readonly TokenType[],
  ) {
    const labels = [...new Set(expected.map(({ label }) => label))];
    super([labels.slice(0, -1).join(', '), ...labels.slice(-1)].filter(Boolean).join(' or '));
  }
}

/** The state of one parse: a place among the tokens, and what has gone wrong before it. */
export class Parser {
  /** Whether the sentence has had an error, after which its scopes cannot be trusted. */
  sentenceIsBroken = false;
  /** The token at which parsing went on after the last error. Another error there is an echo. */
  resumedAt?: Token;
  depth = 0;

  private index = 0;
  private readonly end: Token;

  /** `end` is the place of the end of the text. */
  constructor(
    private readonly tokens: readonly Token[],
    end: Origin,
    readonly diagnostics: SyntaxDiagnostics,
  ) {
    this.end = impliedToken(End, end, '');
  }

  /** The token that is so many after the next. -1 is the last one taken. */
  peek(ahead = 0): Token {
    const index = this.index + ahead;
    return index >= 0 && index < this.tokens.length ? this.tokens[index] : this.end;
  }

  skip(): void {
    if (this.index < this.tokens.length) this.index++;
  }

  take(type: TokenType): Token {
    const token = this.peek();
    if (!is(token, type)) throw new Mismatch(token, [type]);
    this.index++;
    return token;
  }

  /** The span from a token to the last one taken. */
  spanFrom(first: Token): Origin {
    return first === this.peek() ? first.span : spanning(first.span, this.peek(-1).span);
  }

  /** Reports an error, unless it only follows from the one before. */
  error(code: SyntaxCode, span: Origin, message: string, fix?: Fix): void {
    const isEcho = this.resumedAt === this.peek() || this.peek(-1).mended;
    if (!isEcho) this.diagnostics.add(code, span, message);
    if (!isEcho && fix) this.diagnostics.offer(fix);
    this.sentenceIsBroken = true;
    this.resumedAt = this.peek();
  }
}

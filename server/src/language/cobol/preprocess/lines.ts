import type { SourceFile, Span } from '../../text/source';
import {
  indicatorSpan,
  paddingOf,
  readCard,
  RIGHT_MARGIN,
  type Card,
  type SourceFormat,
} from './reference-format';
import type { SyntaxDiagnostics } from './rules';

/** A line of code joined with its continuation lines. */
export interface LogicalLine {
  text: string;
  /** For each line that was joined, where it starts in `text` and in the file. */
  pieces: { index: number; offset: number }[];
  area?: 'A' | 'B';
  debugging: boolean;
}

export interface ProgramText {
  lines: LogicalLine[];
  /** The options on each CBL or PROCESS card. */
  optionCards: Span[];
}

const MAX_CONTINUATIONS = 200;

const OPTION_CARD = /^(?:\d.{5}|.{6}(?= ))?\s*(?:CBL|PROCESS)(?!\s+SECTION\b)(?:[\s,]+|$)/i;
const FORMAT_DIRECTIVE = /^(?:.{6})?\s*(?:>>\s*SOURCE\b|\$\s*SET\s+SOURCEFORMAT).*?(FREE|FIXED)/i;
/** Librarian's, from column 1, and Panvalet's, from column 8. */
const LIBRARY_INCLUDE = /^(-INC +|.{6} \+\+INCLUDE +)([\w@#$]+)/i;
const LISTING_CONTROL =
  /^\s*(?:(?:EJECT|SKIP[123]|TITLE\s+[NG]?(["']).*\1)\s*\.?\s*$|\*(?:CBL|CONTROL)\s|\*>|$)/i;
const COMMENT_PARAGRAPH =
  /^\s*(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)(?![\w-])/i;
const DIVISION_START =
  /^\s*(?:(PROGRAM-ID|ID(?:ENTIFICATION)?\s+DIVISION)|(?:ENVIRONMENT|DATA|PROCEDURE)\s+DIVISION)/i;
const CLOSED_TEXT = /^(?:[^"']|"[^"]*"|'[^']*')*/;

/** Reads the lines of code of a file, leaving out comments and what only controls the listing. */
export function readLines(
  source: SourceFile,
  format: SourceFormat,
  diagnostics: SyntaxDiagnostics,
): ProgramText {
  return new LineReader(source, format, diagnostics).read();
}

/** The offset in the file of a character of a logical line. */
export function offsetIn({ pieces }: LogicalLine, index: number): number {
  let piece = pieces.length - 1;
  while (pieces[piece].index > index) piece--;
  return pieces[piece].offset + index - pieces[piece].index;
}

class LineReader {
  private readonly lines: LogicalLine[] = [];
  private readonly optionCards: Span[] = [];
  private previous?: Card;
  private inIdentification = false;
  private inCommentEntry = false;

  constructor(
    private readonly source: SourceFile,
    private format: SourceFormat,
    private readonly diagnostics: SyntaxDiagnostics,
  ) {}

  read(): ProgramText {
    for (let index = 0; index < this.source.lineCount; index++) {
      const line = this.source.line(index);
      const offset = this.source.lineStart(index);
      if (this.takeOptionCard(line, offset) || this.takeFormatDirective(line)) continue;
      if (!this.takeInclude(line, offset)) this.takeCard(readCard(line, offset, this.format));
    }
    return { lines: this.lines, optionCards: this.optionCards };
  }

  private takeOptionCard(line: string, offset: number): boolean {
    const keyword = this.betweenPrograms && OPTION_CARD.exec(line);
    if (!keyword) return false;
    const end = this.format === 'fixed' ? Math.min(line.length, RIGHT_MARGIN) : line.length;
    this.optionCards.push(this.source.span(offset + keyword[0].length, offset + end));
    return true;
  }

  private get betweenPrograms(): boolean {
    const last = this.lines.at(-1);
    return !last || /^\s*END\s+PROGRAM\s/i.test(last.text);
  }

  private takeFormatDirective(line: string): boolean {
    const directive =
      line.includes('>>') || line.includes('$') ? FORMAT_DIRECTIVE.exec(line) : null;
    if (directive) this.format = directive[1].toUpperCase() === 'FREE' ? 'free' : 'fixed';
    return directive !== null;
  }

  /** The library manager puts the member in before the compiler runs, much as COPY would. */
  private takeInclude(line: string, offset: number): boolean {
    const include = LIBRARY_INCLUDE.exec(line);
    if (!include) return false;
    const [, before, name] = include;
    const [start, index] = [offset + before.length, 'COPY '.length];
    const pieces = [
      { index: 0, offset: offset + before.search(/-INC|\+\+/i) },
      { index, offset: start },
      { index: index + name.length, offset: start + name.length - 1 },
    ];
    this.lines.push({ text: `COPY ${name}.`, pieces, debugging: false });
    return true;
  }

  private takeCard(card: Card): void {
    const { indicator, code } = card;
    if (indicator === '*' || indicator === '/') return;
    if (indicator === '>' && code.startsWith('>')) {
      return this.startLine({ ...card, code: `>${code}`, offset: card.offset - 1 });
    }
    if (LISTING_CONTROL.test(code) || this.isCommentEntry(card)) return;
    if (indicator !== ' ' && !/[\sDd-]/.test(indicator)) return this.rejectIndicator(card);
    this.checkRightMargin(card);
    if (indicator === '-' && this.previous) this.continueLine(this.previous, card);
    else this.startLine(card);
    this.previous = card;
  }

  /** A comment entry is any text at all, up to the next line that has something in Area A. */
  private isCommentEntry({ code, area }: Card): boolean {
    if (this.inCommentEntry && area === 'B') return true;
    const division = DIVISION_START.exec(code);
    if (division) {
      this.inIdentification = division[1] !== undefined;
      this.inCommentEntry = false;
    } else if (this.inIdentification && (area === 'A' || !this.inCommentEntry)) {
      this.inCommentEntry = COMMENT_PARAGRAPH.test(code);
    }
    return this.inCommentEntry;
  }

  /** Most likely the line starts too far left, so it is read whole to keep its names defined. */
  private rejectIndicator(card: Card): void {
    this.diagnostics.add(
      'cobol-invalid-indicator',
      indicatorSpan(this.source, card),
      `Column 7 holds "${card.indicator}", but takes only a space, *, /, - or D. Code starts in column 8.`,
    );
    const { line } = this.source.positionAt(card.offset - 1);
    const code = this.source.text.slice(
      this.source.lineStart(line),
      card.offset + card.code.length,
    );
    const unnumbered = code.replace(/^\d{6}/, '      ');
    this.startLine({
      ...card,
      code: unnumbered,
      offset: this.source.lineStart(line),
      area: undefined,
    });
  }

  /** Text that touches the margin from both sides was cut, unless it only identifies the card. */
  private checkRightMargin({ code, offset, overflow }: Card): void {
    const lost = overflow.trimEnd();
    if (lost === '') return;
    const isIdentification = /^.{7}\w$/.test(lost) || overflow === this.previous?.overflow;
    if (isIdentification || code.includes('*>')) return;
    if (!/^\s*\.$/.test(lost) && (/\s$/.test(code) || /^\s/.test(lost))) return;
    const start = offset + code.length;
    this.diagnostics.add(
      'cobol-past-column-72',
      this.source.span(start, start + lost.length),
      `"${lost.trim()}" is past column 72, so the compiler does not see it.`,
    );
  }

  private startLine({ indicator, code, offset, area }: Card): void {
    const debugging = indicator === 'D' || indicator === 'd';
    this.lines.push({ text: code, pieces: [{ index: 0, offset }], area, debugging });
  }

  private continueLine(previous: Card, card: Card): void {
    const line = this.lines[this.lines.length - 1];
    if (line.pieces.length > MAX_CONTINUATIONS) {
      const message = `A line is continued more than ${MAX_CONTINUATIONS} times.`;
      this.diagnostics.add('cobol-limit-exceeded', indicatorSpan(this.source, card), message);
      return this.startLine(card);
    }
    let start = card.code.search(/\S/);
    const first = card.code[start];
    const openQuote = line.text[CLOSED_TEXT.exec(line.text)?.[0].length ?? 0];
    if (openQuote) {
      line.text += paddingOf(previous);
      if (first === openQuote) start++;
      else this.rejectContinuation(card.offset + start, openQuote);
    } else if (/["']/.test(first) && line.text.trimEnd().endsWith(first)) {
      // Either the margin splits a doubled quote, or a second literal starts here.
      const splitsPair = line.text.endsWith(first) && !paddingOf(previous);
      if (splitsPair && card.code[start + 1] === first) start++;
      else line.text += ' ';
    } else {
      line.text = line.text.trimEnd();
    }
    line.pieces.push({ index: line.text.length, offset: card.offset + start });
    line.text += card.code.slice(start);
  }

  private rejectContinuation(offset: number, quote: string): void {
    this.diagnostics.add(
      'cobol-invalid-continuation',
      this.source.span(offset, offset + 1),
      `A continued literal must resume with ${quote} in Area B.`,
    );
    const span = this.source.span(offset, offset);
    this.diagnostics.offer({ title: `Resume with ${quote}`, span, text: quote });
  }
}

// The notation in which the grammar is written. It is LL(1), with gates where one token does not tell.
import type { Node } from '../ast';
import { FirstSet } from './first-set';
import { Mismatch, type Gate, type Parser } from './parser';
import { at, phraseGrammar, type Phrase } from './phrase';
import type { Token, TokenType } from './tokens';

/** A piece of grammar that yields a T. */
export class Syntax<T> {
  constructor(
    /** Throws a Mismatch at the first token that does not fit. */
    readonly parse: (parser: Parser) => T,
    readonly first: FirstSet,
    readonly gate?: Gate,
  ) {}

  /** Whether to take it, where it is optional or repeated. */
  isNext(parser: Parser): boolean {
    return this.first.admits(parser.peek()) && (this.gate?.(parser) ?? true);
  }

  /** Syntax that starts as this does, and is parsed in another way. */
  parsedBy<U>(parse: (parser: Parser) => U): Syntax<U> {
    return new Syntax(parse, this.first, this.gate);
  }

  map<U>(action: (value: T, parser: Parser) => U): Syntax<U> {
    return this.parsedBy((parser) => action(this.parse(parser), parser));
  }

  as<const U>(value: U): Syntax<U> {
    return this.map(() => value);
  }

  /** Where this is optional, repeated or one of a choice, it is taken only if the gate holds. */
  when(gate: Gate): Syntax<T> {
    return new Syntax(this.parse, this.first, gate);
  }

  /** The same, for a place where something must follow, so that there is nothing to decide. */
  get ungated(): Syntax<T> {
    return new Syntax(this.parse, this.first);
  }

  /** Names it for the error that says what was expected. */
  called(description: string): Syntax<T> {
    return this.parsedBy((parser) => {
      const first = parser.peek();
      try {
        return this.parse(parser);
      } catch (error) {
        if (error instanceof Mismatch && error.token === first) error.message = description;
        throw error;
      }
    });
  }
}

/** A rule that is used before it is defined, for the grammar is recursive. */
export class ForwardRule<T> extends Syntax<T> {
  private body!: Syntax<T>;

  constructor() {
    super((parser) => this.body.parse(parser), new FirstSet(() => this.body.first.starts));
  }

  define(body: Syntax<T>): void {
    this.body = body;
  }
}

export function token(type: TokenType): Syntax<Token> {
  return new Syntax((parser) => parser.take(type), FirstSet.of([type]));
}

export function phrase(words: Phrase): Syntax<void> {
  const { parse, first, gate } = phraseGrammar(words);
  return new Syntax(parse, first, gate);
}

/** A phrase that is taken only if all of it is there, for its first word may start another. */
export function whole(words: Phrase): Syntax<void> {
  return phrase(words).when(at(words));
}

/** Yields a value, and takes no token. */
export function constant<const T>(value: T): Syntax<T> {
  return new Syntax(() => value, FirstSet.of([], true));
}

type Keywords = Phrase | Syntax<unknown>;

function syntaxOf(keywords: Keywords): Syntax<unknown> {
  return typeof keywords === 'string' ? phrase(keywords) : keywords;
}

/** Keywords, whose value is dropped, or fields, whose values are kept under their names. */
type Part = Keywords | Record<string, Syntax<unknown>>;

export type ValueOf<S> = S extends Syntax<infer T> ? T : never;

type Fields<Parts> = Parts extends [infer First, ...infer Rest]
  ? (First extends Keywords ? unknown : { [Key in keyof First]: ValueOf<First[Key]> }) &
      Fields<Rest>
  : unknown;

/** Syntax that starts as some parts do, one after the other. */
function ofParts<T>(parts: Syntax<unknown>[], parse: (parser: Parser) => T): Syntax<T> {
  return new Syntax(parse, FirstSet.ofSequence(parts.map(({ first }) => first)), parts[0].gate);
}

export function sequence<Parts extends Part[]>(...parts: Parts): Syntax<Fields<Parts>> {
  const members = parts.flatMap((part) =>
    typeof part === 'string' || part instanceof Syntax
      ? [{ key: '', syntax: syntaxOf(part) }]
      : Object.entries(part).map(([key, syntax]) => ({ key, syntax })),
  );
  return ofParts(
    members.map(({ syntax }) => syntax),
    (parser) => {
      const fields: Record<string, unknown> = {};
      for (const { key, syntax } of members) {
        const value = syntax.parse(parser);
        if (key) fields[key] = value;
      }
      return fields as Fields<Parts>;
    },
  );
}

/** A sequence that also has its span. */
export function located<Parts extends Part[]>(...parts: Parts): Syntax<Fields<Parts> & Node> {
  const body = sequence(...parts);
  return body.parsedBy((parser) => {
    const first = parser.peek();
    const fields = body.parse(parser) as Fields<Parts> & Node;
    fields.span = parser.spanFrom(first);
    return fields;
  });
}

/** A sequence that is a node of the tree. */
export function node<const Kind extends string, Parts extends Part[]>(kind: Kind, ...parts: Parts) {
  return located(...parts).map((fields) => {
    const tagged = fields as typeof fields & { kind: Kind };
    tagged.kind = kind;
    return tagged;
  });
}

/** Yields the value of what stands between keywords. */
export function after<T>(before: Keywords, value: Syntax<T>, ...behind: Keywords[]): Syntax<T> {
  const [opening, closing] = [syntaxOf(before), behind.map(syntaxOf)];
  return ofParts([opening, value, ...closing], (parser) => {
    opening.parse(parser);
    const result = value.parse(parser);
    for (const keywords of closing) keywords.parse(parser);
    return result;
  });
}

export function optional<T>(syntax: Syntax<T>): Syntax<T | undefined>;
export function optional<T>(keywords: Keywords, value: Syntax<T>): Syntax<T | undefined>;
export function optional(keywords: Keywords, value?: Syntax<unknown>): Syntax<unknown> {
  const body = value ? after(keywords, value) : syntaxOf(keywords);
  return new Syntax(
    (parser) => (body.isNext(parser) ? body.parse(parser) : undefined),
    body.first.orNothing(),
  );
}

/** Yields whether optional keywords are there. */
export function flag(keywords: Keywords): Syntax<boolean> {
  return optional(syntaxOf(keywords).as(true)).map(Boolean);
}

function repeat<T>(parser: Parser, item: Syntax<T>, items: T[]): T[] {
  for (let last: Token | undefined; parser.peek() !== last && item.isNext(parser);) {
    last = parser.peek();
    items.push(item.parse(parser));
  }
  return items;
}

export function many<T>(item: Syntax<T>): Syntax<T[]> {
  return new Syntax((parser) => repeat(parser, item, []), item.first.orNothing());
}

export function oneOrMore<T>(item: Syntax<T>, separator?: Keywords): Syntax<T[]> {
  const next = separator ? after(separator, item) : item;
  return item.parsedBy((parser) => repeat(parser, next, [item.parse(parser)]));
}

/** Terms that operators join from left to right. A term that stands alone yields itself. */
export function joined<T, Operator>(
  term: Syntax<T>,
  operator: Syntax<Operator>,
  join: (operator: Operator, left: T, right: T) => T,
): Syntax<T> {
  return term.parsedBy((parser) => {
    let left = term.parse(parser);
    while (operator.isNext(parser)) left = join(operator.parse(parser), left, term.parse(parser));
    return left;
  });
}

/** An optional phrase that introduces a list. */
export function listAfter<T>(keywords: Keywords, item: Syntax<T>): Syntax<T[]> {
  return optional(keywords, oneOrMore(item)).map((items) => items ?? []);
}

/** The first option that the next token and the gates allow. */
export function choice<Options extends Syntax<unknown>[]>(...options: Options) {
  const first = FirstSet.ofChoice(options.map(({ first }) => first));
  const optionsByType = new Map<TokenType, Syntax<unknown>[]>();
  return new Syntax((parser) => {
    const token = parser.peek();
    let fitting = optionsByType.get(token.type);
    if (!fitting)
      optionsByType.set(token.type, (fitting = options.filter(({ first }) => first.admits(token))));
    for (const { gate, parse } of fitting) if (gate?.(parser) ?? true) return parse(parser);
    throw new Mismatch(token, first.starts.types);
  }, first) as Syntax<ValueOf<Options[number]>>;
}

/** One of some phrases, which yields itself. */
export function keyword<const Phrases extends Phrase[]>(
  ...phrases: Phrases
): Syntax<Phrases[number]> {
  return choice(...phrases.map((words) => phrase(words).as(words)));
}

/** One of some phrases, which yields its value in the table. */
export function meaning<const T>(table: Record<Phrase, T>): Syntax<T> {
  return choice(...Object.entries(table).map(([words, value]) => phrase(words).as(value)));
}

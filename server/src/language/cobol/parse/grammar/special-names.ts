import type { Alphabet, SpecialNames } from '../../ast';
import { CodePage } from '../../../text/code-page';
import { at, either } from '../phrase';
import { atPeriod, clauses } from '../recovery';
import {
  after,
  choice,
  constant,
  keyword,
  many,
  meaning,
  oneOrMore,
  optional,
  phrase,
  sequence,
  type Syntax,
} from '../syntax';
import { atHeader } from './landmarks';
import { integer, literal, name, textLiteral } from './literals';

const statusName = sequence({ on: meaning({ ON: true, OFF: false }) }, '[STATUS] [IS]', { name });

const mnemonic = sequence({ environment: name }, '[IS]', {
  name: optional(name),
  statuses: many(statusName),
}).map(({ environment, name, statuses }): SpecialNames['mnemonics'][0] => ({
  environment,
  name,
  on: statuses.find(({ on }) => on)?.name,
  off: statuses.find(({ on }) => !on)?.name,
}));

const range = { from: literal, through: optional('THROUGH|THRU', literal) };

const alphabet: Syntax<Alphabet> = sequence('ALPHABET', { name }, '[IS]', {
  definition: choice(
    sequence({ standard: keyword('STANDARD-1', 'STANDARD-2', 'NATIVE', 'EBCDIC') }),
    sequence({ literals: oneOrMore(sequence(range, { also: many(after('ALSO', literal)) })) }),
  ),
}).map(({ name, definition }) => ({ name, literals: [], ...definition }));

const characterGroup = sequence({ names: oneOrMore(name) }, '[IS|ARE]', {
  ordinals: oneOrMore(integer),
}).map(({ names, ordinals }, parser) => {
  if (names.length !== ordinals.length) {
    parser.error(
      'cobol-syntax',
      names[0].span,
      'Each symbolic character needs one ordinal position.',
    );
  }
  return names.map((name, index) => ({ name, ordinal: ordinals[index] ?? 1 }));
});

const symbolicCharacters = sequence('SYMBOLIC [CHARACTERS]', {
  groups: oneOrMore(characterGroup),
  alphabet: optional('IN', name),
}).map(({ groups, alphabet }) => groups.flat().map((character) => ({ ...character, alphabet })));

const characterClass = sequence('CLASS', { name }, '[IS]', { members: oneOrMore(sequence(range)) });

/** The euro sign is often written in hexadecimal, for its place in the code page 1140. */
const EURO_CODE_PAGE = 1140;

const currencyText = textLiteral.map(({ value, hex }) =>
  hex ? CodePage.of(EURO_CODE_PAGE).decode(Buffer.from(value, 'hex')) : value,
);

const currency = sequence('CURRENCY [SIGN] [IS]', {
  sign: currencyText,
  symbol: optional('[WITH] PICTURE SYMBOL', currencyText),
}).map(({ sign, symbol }) => ({ sign, symbol: symbol ?? sign }));

const one = <T>(syntax: Syntax<T>) => syntax.map((value) => [value]);

export const specialNames = clauses(
  'a clause of SPECIAL-NAMES',
  {
    endsAt: atHeader,
    resumesAt: either(atPeriod, at('ALPHABET|SYMBOLIC|CLASS|CURRENCY|DECIMAL-POINT')),
  },
  sequence({ alphabets: one(alphabet) }),
  sequence({ symbolicCharacters }),
  sequence({ classes: one(characterClass) }),
  sequence({ currencies: one(currency) }),
  sequence('DECIMAL-POINT [IS] COMMA', { decimalComma: constant(true) }),
  sequence('XML-SCHEMA', name, '[IS]', choice(name, textLiteral)),
  sequence({ mnemonics: one(mnemonic) }),
  phrase('.'),
);

import type { Conversion, Suppression, Transformation, XmlParse } from '../../../ast';
import { at } from '../../phrase';
import { unsupported } from '../../recovery';
import {
  after,
  choice,
  flag,
  keyword,
  listAfter,
  located,
  node,
  oneOrMore,
  optional,
  phrase,
  sequence,
  type Syntax,
} from '../../syntax';
import { operand, procedureRange, qualifiedName, reference } from '../expressions';
import { atStatementBoundary } from '../landmarks';
import { namedFigurative, textLiteral } from '../literals';
import { exception } from './block';

const atContextPhrase = at('NAME|IGNORING|ENCODING|INDICATING');
const item = qualifiedName;
const nodeType = keyword('ATTRIBUTE', 'ELEMENT', 'CONTENT');
const count = optional('COUNT [IN]', reference);

const encoding = optional(
  '[WITH] ENCODING',
  choice(phrase('FROM CODEPAGE').as('CODEPAGE'), operand),
);

const names = listAfter(
  'NAME [OF]',
  sequence({ item }, '[IS]', { name: choice(textLiteral, phrase('OMITTED').as(undefined)) }).when(
    (parser) => !atContextPhrase(parser) || at('IS|OF|IN', 1)(parser),
  ),
);

const values = after('WHEN', oneOrMore(namedFigurative, '[OR]'));
const atValues = at(
  'WHEN ZERO|ZEROS|ZEROES|SPACE|SPACES|LOW-VALUE|LOW-VALUES|HIGH-VALUE|HIGH-VALUES',
);
const when = optional(values.when(atValues)).map((list) => list ?? []);

const suppression: Syntax<Suppression> = choice(
  sequence(
    'EVERY',
    { class: optional(keyword('NUMERIC', 'NONNUMERIC')), type: optional(nodeType) },
    { when },
  ),
  sequence({ when: values }).when(atValues),
  sequence({ item, when }).when((parser) => !atStatementBoundary(parser)),
);

const suppressions = listAfter('SUPPRESS', suppression);

const conversion: Syntax<Conversion> = sequence({ item }, 'TO|FROM [JSON]', {
  to: choice(phrase('BOOLEAN|BOOL').as('BOOLEAN'), keyword('NULL')),
  values: after('[USING]', oneOrMore(operand, 'AND')),
});

const conversions = listAfter('CONVERTING', after('[ALSO]', conversion));

const indicating = optional(
  unsupported(phrase('INDICATING'), 'The INDICATING phrase', atStatementBoundary),
);

const jsonGenerate: Syntax<Transformation> = node(
  'json-generate',
  'GENERATE',
  { document: reference, data: after('FROM', reference), count, indicating, encoding },
  { names, suppressions, conversions, exception },
);

const ignoredNull = after('[ALSO] JSON NULL FOR', choice(keyword('ALL'), item));

const jsonParse: Syntax<Transformation> = node(
  'json-parse',
  'PARSE',
  { document: reference, data: after('INTO', reference), detail: flag('[WITH] DETAIL') },
  { ignoredNulls: listAfter('IGNORING', ignoredNull), indicating, encoding },
  { names, suppressions, conversions, exception },
);

const xmlGenerate: Syntax<Transformation> = node(
  'xml-generate',
  'GENERATE',
  { document: reference, data: after('FROM', reference), count, encoding },
  { declaration: flag('[WITH] XML-DECLARATION'), attributes: flag('[WITH] ATTRIBUTES') },
  { namespace: optional('NAMESPACE [IS]', operand) },
  { prefix: optional('NAMESPACE-PREFIX [IS]', operand), names },
  { types: listAfter('TYPE [OF]', sequence({ item }, '[IS]', { type: nodeType })) },
  { suppressions, exception },
);

const validating = optional(
  unsupported(phrase('VALIDATING'), 'The VALIDATING phrase', at('PROCESSING')),
);

const xmlParse: Syntax<XmlParse> = node(
  'xml-parse',
  'PARSE',
  { document: reference, encoding: optional('[WITH] ENCODING', operand) },
  { national: flag('RETURNING NATIONAL'), validating },
  { range: after('PROCESSING PROCEDURE [IS]', procedureRange), exception },
);

export const markupStatements = [
  located('JSON', { statement: choice(jsonGenerate, jsonParse) }, '[END-JSON]'),
  located('XML', { statement: choice(xmlGenerate, xmlParse) }, '[END-XML]'),
].map((whole: Syntax<{ statement: Transformation | XmlParse } & Pick<XmlParse, 'span'>>) =>
  whole.map(({ statement, span }) => ({ ...statement, span })),
);

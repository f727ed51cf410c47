import type { Context } from '../bind/context';
import { declarationOf, familyOf, FILLER, hostOf, itemOf, withNested } from '../items';
import type { DataItem, Program } from '../symbols';

/**
 * Points out the items of WORKING-STORAGE and LOCAL-STORAGE whose bytes nothing reaches, by any
 * name. Copybooks are shared, so what they declare is left alone.
 */
export function checkUnusedData({ program, diagnostics }: Context): void {
  const named = namedItems(program);
  const records = program.records.filter(
    ({ section, entry }) => section.endsWith('-storage') && !entry.external,
  );
  for (const item of unusedAmong(records, named)) {
    if (item.entry.span.source !== program.node.span.source) continue;
    diagnostics.report('cobol-unused-data', declarationOf(item), `${item.name} is never used.`);
  }
}

function namedItems(program: Program): Set<DataItem | undefined> {
  const redefinitions = new Set(program.symbols.map((symbol) => hostOf(symbol)?.entry.redefines));
  const named = new Set<DataItem | undefined>();
  for (const { uses } of withNested(program)) {
    for (const { name, target } of uses)
      if (target.kind !== 'procedure' && !redefinitions.has(name)) named.add(hostOf(target));
  }
  // A level-66 item reaches all that lies between its two ends.
  for (const item of [...named]) named.add(itemOf(item?.entry.renames?.from)?.record);
  return named;
}

/** The outermost unused items among some siblings and within them. */
function unusedAmong(siblings: DataItem[], named: Set<DataItem | undefined>): DataItem[] {
  const reached = (item: DataItem) => familyOf(item).some((member) => named.has(member));
  const redefined = new Set(siblings.map(({ redefines }) => redefines));
  return siblings.flatMap((item) => {
    if (named.has(item) || item.redefines || redefined.has(item)) return [];
    return reached(item) || item.name === FILLER ? unusedAmong(item.children, named) : [item];
  });
}

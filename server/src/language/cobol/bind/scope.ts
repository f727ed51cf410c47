import { FILLER, isGlobal } from '../items';
import type { DataSymbol } from '../symbols';

/** The data names that one program can see. */
export class Scope {
  private readonly byName = new Map<string, DataSymbol[]>();

  constructor(private readonly outer?: Scope) {}

  declare(symbols: DataSymbol[]): void {
    for (const symbol of symbols) {
      if (symbol.name === FILLER) continue;
      const namesakes = this.byName.get(symbol.name);
      if (namesakes) namesakes.push(symbol);
      else this.byName.set(symbol.name, [symbol]);
    }
  }

  lookUp(name: string): readonly DataSymbol[] {
    const own = this.byName.get(name) ?? [];
    return this.outer ? own.concat(this.outer.lookUp(name).filter(isGlobal)) : own;
  }
}

import type { BmsMap, Field, Mapset } from '../bms/model';
import { memberName } from '../project/members';
import type { Project } from '../project/project';
import type { SourceFile } from '../text/source';
import { findMapset } from './resources';
import type { DataItem } from './symbols';

const MAP_RECORD = /1\s+[\w@#$]+[IO](?![\w-])/i;

/** The macro behind an item of a symbolic map: a DFHMDF, or for a record its DFHMDI. */
export interface MapOrigin {
  mapset: Mapset;
  map: BmsMap;
  field?: Field;
}

/** Leads from symbolic maps, generated or checked in, back to their BMS source. */
export class SymbolicMaps {
  private readonly mapsets = new Map<SourceFile, Mapset | undefined>();

  constructor(private readonly project: Project) {}

  /** The mapset that has the name of a copybook. */
  mapsetOf(copybook: SourceFile): Mapset | undefined {
    if (!this.mapsets.has(copybook)) {
      const { path } = copybook;
      // A generated copybook has the path of its mapset, with `.cpy` added.
      const generatedFrom = path.replace(/\.cpy$/, '');
      const name = memberName(this.project.kindOf(path) ? path : generatedFrom);
      // To look for a mapset by its label is to read the whole workspace.
      const mayBeMap =
        this.project.kindOf(path) !== 'program' &&
        (MAP_RECORD.test(copybook.text) || this.project.find('mapset', name));
      this.mapsets.set(copybook, mayBeMap ? findMapset(this.project, name, path) : undefined);
    }
    return this.mapsets.get(copybook);
  }

  /** Each name in a symbolic map is a label and one letter. */
  originOf({ entry, record, name }: DataItem): MapOrigin | undefined {
    const mapset = this.mapsetOf(entry.span.source);
    const map = mapset?.maps.find((candidate) => candidate.name === record.name.slice(0, -1));
    if (!mapset || !map) return undefined;
    if (name === record.name) return { mapset, map };
    const field = map.fields.find((candidate) => candidate.name === name.slice(0, -1));
    return field && { mapset, map, field };
  }
}

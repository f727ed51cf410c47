import { dirname, join } from 'node:path';
import { CONFIG_FILE } from './project/paths';
import { disk, shallowDisk } from './project/disk';
import { Project } from './project/project';
import { workspaceOf } from './project/workspace';
import { LanguageService } from './service';

/** A language service for each workspace, made when one of its files is first asked about. */
export class Workspaces {
  private readonly services = new Map<string, LanguageService>();

  /** `folders` serve as workspaces for files with no greenbar.json above them. */
  constructor(
    readonly folders: readonly string[],
    private readonly prepare: (service: LanguageService) => void = () => {},
  ) {}

  get all(): LanguageService[] {
    return [...this.services.values()];
  }

  /** The services of the folders, and of any other workspace that has been asked about. */
  get everywhere(): LanguageService[] {
    for (const folder of this.folders) this.serviceFor(join(folder, CONFIG_FILE));
    return this.all;
  }

  /** A file outside any workspace sees only the files beside it. */
  serviceFor(path: string): LanguageService {
    const workspace = workspaceOf(path, this.folders);
    const root = workspace ?? dirname(path);
    let service = this.services.get(root);
    if (!service) {
      service = new LanguageService(new Project(root, workspace ? disk : shallowDisk));
      this.prepare(service);
      this.services.set(root, service);
    }
    return service;
  }
}

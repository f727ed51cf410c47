import { extname, join } from 'node:path';
import { isError } from '../diagnostics';
import { groupBy } from '../distinct';
import { CodePage } from '../text/code-page';
import { lineNumber, type SourceFile } from '../text/source';
import { defaultConfig, type Config } from './config';
import { ConfigFile } from './config-file';
import type { FileSystem } from './file-system';
import { byPreference, folderLibrary, type Library } from './libraries';
import { leadsOut, linksOut } from './links';
import { mayHold, memberName, type MemberKind } from './members';
import { otherToolsLibraries } from './other-tools';
import { CONFIG_FILE, resolveConfigured } from './paths';
import { Sources } from './sources';
import { Substitutions } from './substitutions';
import type { WordSet } from './word-set';

export interface Search {
  /** The file that asks: of several members with one name, the nearest to it wins. */
  from?: string;
  /** The name of a library or folder to prefer, as in `COPY name OF library`. */
  library?: string;
  /** Tells apart members of one kind and name, such as a job and the PROC that it runs. */
  accept?: (source: SourceFile) => boolean;
}

/**
 * The members of one workspace. A file that has not changed is always the same SourceFile object,
 * so work on it can be cached by identity.
 */
export class Project {
  config: Config = defaultConfig();
  configFile?: ConfigFile;
  substitutions = new Substitutions({});
  private libraries: Library[] = [];
  private pathsByName = new Map<string, string[]>();
  /** These two last until the next refresh, which spares a look at every file on disk. */
  private readonly pathsByKind = new Map<MemberKind, string[]>();
  private readonly wordsByPath = new Map<string, WordSet>();
  private readonly sources: Sources;

  constructor(
    readonly root: string,
    readonly files: FileSystem,
  ) {
    this.sources = new Sources(files, this.codePage);
    this.refresh();
  }

  get codePage(): CodePage {
    return CodePage.of(this.config.codePage);
  }

  /** Looks again at which files there are, and at the configuration. */
  refresh(): void {
    this.readConfig();
    this.libraries = [
      ...this.config.libraryOrder.map((folder) => folderLibrary(this.root, folder)),
      ...otherToolsLibraries(this.root, (path) => this.readAsWritten(this.resolve(path))?.text),
    ];
    this.pathsByName = groupBy([...this.listFiles()], memberName);
    this.pathsByKind.clear();
    this.wordsByPath.clear();
  }

  /** Nothing should run on a configuration that was only partly understood. */
  requireValidConfig(): void {
    const errors = [...(this.configFile?.diagnostics ?? []), ...linksOut(this)].filter(isError);
    const lines = errors.map(
      ({ span, message }) => `${CONFIG_FILE}:${lineNumber(span)}: ${message}`,
    );
    if (lines.length > 0) throw new Error(lines.join('\n'));
  }

  /** The absolute form of a path in the configuration. */
  resolve(path: string): string {
    return resolveConfigured(this.root, path);
  }

  /**
   * Lets an editor's text stand in for a file; undefined goes back to the saved file.
   * The editor's language tells the kind of a file whose name and text do not.
   */
  setUnsavedText(path: string, text: string | undefined, languageId?: string): void {
    const before = this.kindOf(path);
    this.sources.setUnsaved(path, text, languageId);
    this.wordsByPath.delete(path);
    if (this.kindOf(path) !== before) this.pathsByKind.clear();
  }

  /** A member, with the site's values put in for its placeholders. */
  read(path: string): SourceFile | undefined {
    const written = this.readAsWritten(path);
    return written && this.substitutions.apply(written);
  }

  /** A file as the user sees it: the text to make edits to. */
  readAsWritten(path: string): SourceFile | undefined {
    return this.sources.read(path);
  }

  kindOf(path: string): MemberKind | undefined {
    return this.sources.kindOf(path);
  }

  /** The paths of all members of one kind. */
  members(kind: MemberKind): string[] {
    const paths =
      this.pathsByKind.get(kind) ??
      [...this.pathsByName.values()]
        .flat()
        .filter((path) => mayHold(path, kind) && this.kindOf(path) === kind);
    this.pathsByKind.set(kind, paths);
    return [...paths];
  }

  /** The members of some kinds that may have a word, given in upper case, in their code. */
  *membersHolding(word: string, kinds: readonly MemberKind[]): Generator<string> {
    for (const path of kinds.flatMap((kind) => this.members(kind))) {
      const words = this.wordsByPath.get(path) ?? this.sources.wordsOf(path);
      this.wordsByPath.set(path, words);
      if (words.has(word)) yield path;
    }
  }

  /** The text of a file, for a search. Unlike `read`, it keeps nothing in memory. */
  glance(path: string): string {
    return this.sources.glance(path);
  }

  /** The paths of the files, members or not, that match. */
  filesLike(pattern: RegExp): string[] {
    return [...this.pathsByName.values()].flat().filter((path) => pattern.test(path));
  }

  /** Finds a member by name, whatever its letter case. */
  find(kind: MemberKind, name: string, search: Search = {}): SourceFile | undefined {
    // A copybook can hold any scrap of COBOL, which its text alone may not show.
    const kindOf = (path: string) => this.kindOf(path) ?? (extname(path) ? undefined : 'copybook');
    return this.pathsNamed(name, search)
      .filter((path) => kindOf(path) === kind)
      .flatMap((path) => this.read(path) ?? [])
      .find(search.accept ?? (() => true));
  }

  /** The files that have a member name, whatever they hold, best first. */
  named(name: string, search: Search = {}): SourceFile[] {
    return this.pathsNamed(name, search).flatMap((path) => this.read(path) ?? []);
  }

  /** The member at a path from the root. No other path leads anywhere. */
  member(path: string): SourceFile | undefined {
    return this.named(memberName(path)).find((source) => source.path === join(this.root, path));
  }

  private pathsNamed(name: string, { from = this.root, library }: Search): string[] {
    const paths = this.pathsByName.get(name.toUpperCase()) ?? [];
    return paths.toSorted(byPreference(this.libraries, from, library));
  }

  private readConfig(): void {
    const source = this.readAsWritten(join(this.root, CONFIG_FILE));
    if (source?.text === this.configFile?.source.text) return;
    this.configFile = source && new ConfigFile(source);
    this.config = this.configFile?.config ?? defaultConfig();
    this.substitutions = new Substitutions(this.config.substitutions);
    this.sources.renew(this.codePage);
  }

  /** The workspace's own files, and those of the folders that the user has named. */
  private listFiles(): Set<string> {
    const folders = new Set([
      this.root,
      ...this.libraries.map(({ folder }) => folder),
      ...Object.values(this.config.partitionedDataSets).map((folder) => this.resolve(folder)),
    ]);
    const reachable = [...folders].filter((folder) => !leadsOut(this, folder));
    return new Set(reachable.flatMap((folder) => this.files.list(folder)));
  }
}

import { once } from '../once';
import type { CodePage } from '../text/code-page';
import { decodeText } from '../text/decode';
import { SourceFile } from '../text/source';
import type { FileSystem } from './file-system';
import { kindOfLanguage, memberKind, type MemberKind } from './members';
import { WordSet } from './word-set';

const MAX_SOURCE_MEGABYTES = 32;
const MAX_SOURCE_BYTES = MAX_SOURCE_MEGABYTES * 2 ** 20;
/** Enough to get past any opening comment. A workspace may also hold huge files of data. */
const SAMPLE_BYTES = 128 * 2 ** 10;

const COBOL_COMMENTS = /^(?!\/\/).{6}[*/].*$/gm;

/** What is known of one saved file, for as long as it has this stamp. */
interface Saved {
  stamp: string;
  source?: SourceFile;
  kind?: { value: MemberKind | undefined };
  words?: WordSet;
}

/** The decoded text of files: an editor's if it has the file open, and else the disk's. */
export class Sources {
  private readonly saved = new Map<string, Saved>();
  private readonly unsaved = new Map<string, { source: SourceFile; languageId?: string }>();

  constructor(
    private readonly files: FileSystem,
    private codePage: CodePage,
  ) {}

  setUnsaved(path: string, text: string | undefined, languageId?: string): void {
    if (text === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, { source: new SourceFile(path, text), languageId });
  }

  /** Gives every file a new identity, so that all that was worked out from it is done again. */
  renew(codePage: CodePage): void {
    this.codePage = codePage;
    this.saved.clear();
    for (const [path, { source, languageId }] of this.unsaved)
      this.setUnsaved(path, source.text, languageId);
  }

  read(path: string): SourceFile | undefined {
    const open = this.unsaved.get(path);
    if (open) return open.source;
    const saved = this.savedAt(path);
    return saved && (saved.source ??= this.load(path));
  }

  kindOf(path: string): MemberKind | undefined {
    const open = this.unsaved.get(path);
    if (open) {
      const text = () => open.source.text;
      return memberKind(path, text) ?? kindOfLanguage(open.languageId, text);
    }
    const saved = this.savedAt(path);
    const text = once(() => this.sample(path));
    return saved && (saved.kind ??= { value: memberKind(path, text) }).value;
  }

  /** A file's text, without keeping it: a search may go through the whole workspace. */
  glance(path: string): string {
    const known = this.unsaved.get(path)?.source ?? this.savedAt(path)?.source;
    return known?.text ?? this.sample(path, MAX_SOURCE_BYTES);
  }

  /** The words of a file, outside COBOL's comment lines. */
  wordsOf(path: string): WordSet {
    const read = () => new WordSet(this.glance(path).replace(COBOL_COMMENTS, ''));
    const saved = this.unsaved.has(path) ? undefined : this.savedAt(path);
    return saved ? (saved.words ??= read()) : read();
  }

  private savedAt(path: string): Saved | undefined {
    const stamp = this.files.stamp(path);
    if (stamp === undefined) return undefined;
    if (this.saved.get(path)?.stamp !== stamp) this.saved.set(path, { stamp });
    return this.saved.get(path);
  }

  private load(path: string): SourceFile | undefined {
    const bytes = this.files.read(path, MAX_SOURCE_BYTES + 1);
    if (bytes && bytes.length > MAX_SOURCE_BYTES)
      throw new Error(`${path} is larger than ${MAX_SOURCE_MEGABYTES} MB, the limit for a source.`);
    return bytes && new SourceFile(path, decodeText(bytes, this.codePage));
  }

  /** One file that cannot be read must not hide the other members. */
  private sample(path: string, limit = SAMPLE_BYTES): string {
    try {
      return decodeText(this.files.read(path, limit) ?? new Uint8Array(), this.codePage);
    } catch {
      return '';
    }
  }
}

import type { Collector } from '../entries';
import type { FileSource, SourceFile } from '../files/source';
import type { Work } from './work';

/** A file whose format is known, and where it lies. */
export interface PlacedFile {
  readonly source: FileSource;
  /** Its path in the source, without the folder that wraps a whole archive. */
  readonly path: string;
  /** Tells a language from a file's name. */
  readonly languageOf: (name: string) => string;
  /** Whether the host, a kernel or the user's settings know this language id. */
  readonly isInstalledLanguage: (id: string) => boolean;
  /** The files of its source that are in no pack, including this one. */
  readonly siblings: readonly SourceFile[];
}

/** How one file is read. */
export interface FileReading {
  /** The languages of all its snippets. Absent if each entry names its own. */
  readonly languages?: readonly string[];
  /** Whether a file that is not text is skipped without a problem. */
  readonly textOnly?: boolean;
  /** It may be async, so that it can `import()` a large parser. */
  read(text: string, collector: Collector): Work | void | Promise<Work | void>;
}

/** Describes one format of snippet file. */
export interface FileFormat {
  /**
   * The tool that writes this format, by its name in `importFrom` and the label
   * that users see. Every file in that tool's places is read in this format.
   */
  readonly tool?: {
    readonly id: string;
    readonly label: string;
    /**
     * Whether a file in the tool's places may be read in another format, if
     * that format recognises it.
     */
    readonly admitsOthers?: boolean;
  };
  /**
   * The endings that mark this format in our own folders, packs and `paths`.
   * The server sends only files that end in one of its `SNIPPET_SUFFIXES`.
   */
  readonly suffixes?: readonly string[];
  /** The paths that mark this format, for files that have no ending. */
  readonly paths?: RegExp;
  /** A further test of name or content, where a suffix is not proof enough. See `fileStart`. */
  recognises?(file: SourceFile): boolean;
  reading(file: PlacedFile): FileReading;
}

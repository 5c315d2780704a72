import { trans } from '../../base/translation';

export const MAX_FILE = 20 * 1024 * 1024;

/** A folder, a file or an archive that holds snippets. */
export interface FileSource {
  readonly id: string;
  /**
   * One of `user`, `pack`, `project` and `settings` (our own settings file), or
   * the id of another tool, as `importFrom` names it.
   */
  readonly kind: string;
  readonly form: 'folder' | 'file' | 'archive';
  /** With forward slashes. */
  readonly path: string;
  /** Whether `path` is from the Jupyter root, and open to the contents API. */
  readonly inRoot: boolean;
  /** For a project, its folder from the Jupyter root. */
  readonly project?: string | null;
  /**
   * The name of the program that owns the folder, where one `kind` covers
   * several programs.
   */
  readonly label?: string;
  /** Whether it holds the extensions that are installed in that program. */
  readonly installed?: boolean;
  /** Whether its notebooks are templates, whatever the folder's name. */
  readonly templates?: boolean;
  /** Changes whenever `read` would give something else. */
  readonly stamp: string;
  read(): Promise<SourceContent>;
}

export interface SourceContent {
  readonly files: readonly SourceFile[];
  /** Why none of the source can be read. */
  readonly fault?: string | null;
}

export interface SourceFile {
  /** Its path in the source. */
  readonly name: string;
  readonly stamp: string;
  readonly bytes: Uint8Array;
  readonly fault?: string | null;
}

/** What decides which sources there are. */
export interface FileQuery {
  readonly tools: readonly string[];
  readonly paths: readonly string[];
  /** The folders of the documents in use. */
  readonly folders: readonly string[];
}

/** A look for changes that may be answered from an earlier one, to save work. */
export interface Poll {
  /** The paths that were just saved, renamed or deleted. Those changes must show. */
  readonly changed: readonly string[];
}

/** What only the contents API can give. */
export type Elsewhere = Pick<FileQuery, 'paths' | 'folders'>;

export function missingSource(path: string): FileSource {
  return faultySource(
    path,
    trans.__('This entry of “paths” is not found, or is hidden.')
  );
}

/**
 * A placeholder for a source that cannot be read. It has no files, only the
 * fault.
 */
export function faultySource(path: string, fault: string): FileSource {
  return {
    id: `fault:${path}`,
    kind: 'user',
    form: 'file',
    path,
    inRoot: false,
    stamp: fault,
    read: () => Promise.resolve({ files: [], fault })
  };
}

/** How a file is named to the user. */
export function pathOf(source: FileSource, name: string): string {
  return source.form === 'file' || !name
    ? source.path
    : `${source.path}/${name}`.replace(/^\.?\/(?=.)/, source.inRoot ? '' : '/');
}

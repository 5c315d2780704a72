// Paths from the Jupyter root. The root is the empty path.

/** jupyter-fs has further roots, and starts each path with one of them. */
const DRIVE = /^[\da-f]{8}:/;

export function childPath(folder: string, name: string): string {
  return folder.replace(DRIVE, '') ? `${folder}/${name}` : folder + name;
}

/** A root is its own parent. */
export function parentOf(path: string): string {
  const cut = path.lastIndexOf('/');
  return cut < 0 ? (DRIVE.exec(path)?.[0] ?? '') : path.slice(0, cut);
}

/** Whether a project's snippets are for this path. With no folder, they are for all. */
export function isInFolder(
  path: string | null | undefined,
  folder: string | undefined
): boolean {
  return !folder || !!path?.startsWith(childPath(folder, ''));
}

import { parentOf } from '../folders';

const MOST_FOLDERS = 12;

/** The folders of recent documents. Their snippets stay loaded, so that switching back is quick. */
export class RecentFolders {
  private readonly folders = new Set<string>();

  /** Notes a document's folder, and says whether it is a new one. */
  note(path: string | null | undefined): boolean {
    const { folders } = this;
    if (!path) {
      return false;
    }
    const folder = parentOf(path);
    const isNew = !folders.delete(folder);
    folders.add(folder);
    if (folders.size > MOST_FOLDERS) {
      folders.delete([...folders][0]);
    }
    return isNew;
  }

  list(): string[] {
    return [...this.folders];
  }
}

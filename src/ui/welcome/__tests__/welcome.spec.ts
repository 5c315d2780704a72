import type { Contents } from '@jupyterlab/services';
import type { CommandRegistry } from '@lumino/commands';
import { keyName } from '../key-names';
import { Practice } from '../practice';
import { tourPath } from '../tour-file';

describe('the key to name', () => {
  const name = (isMac: boolean, ...bound: string[]) => {
    const keyBindings = bound.map(text => {
      const [keys, selector = 'here'] = text.split(' @');
      return { command: 'id', keys: keys.split(', '), selector };
    }) as unknown as CommandRegistry.IKeyBinding[];
    const commands = { keyBindings, hasCommand: () => true };
    return keyName(commands, 'id', selector => selector === 'here', isMac);
  };

  it.each([
    ['Ctrl+Space', false, ['Alt /', 'Ctrl Space']],
    ['Option+Esc', true, ['Ctrl Space', 'Alt Escape']],
    ['Ctrl+Space', true, ['Ctrl Space']],
    ['Alt+/', false, ['Alt /']],
    ['F2', false, ['Alt /', 'F2']],
    ['Cmd+K, S', true, ['Alt Escape', 'Cmd K, S']],
    ['Ctrl+Space', false, ['F2 @elsewhere', 'Ctrl Space']],
    [undefined, false, []]
  ])('is %s (Mac: %s) of %j', (expected, isMac, bound) => {
    expect(name(isMac, ...bound)).toBe(expected);
  });
});

describe('the count of uses', () => {
  const storage = (value?: unknown) => ({
    fetch: async () => value,
    save: async (_: string, saved: unknown) => void (value = saved)
  });
  const history = (...weights: number[]) => ({
    toJSON: () => weights.map(weight => ({ key: '', time: 0, weight }))
  });
  const isEnough = async (practice: Practice, added = 0) => {
    await practice.update(added);
    return practice.isEnough;
  };

  it('adds up the uses of several tabs', async () => {
    const shared = storage('damaged');
    const [a, b] = [1, 2].map(() => new Practice(shared, history()));
    expect(await isEnough(a, 1)).toBe(false);
    expect(await isEnough(b, 1)).toBe(false);
    expect(await isEnough(a, 1)).toBe(true);
    expect(await isEnough(b)).toBe(true);
  });

  it("carries a workspace's history over to a new workspace", async () => {
    const shared = storage();
    expect(await isEnough(new Practice(shared, history(1.99, 1)))).toBe(true);
    expect(await isEnough(new Practice(shared, history()))).toBe(true);
  });

  it('counts within the page if nothing can be stored', async () => {
    const none = { ...storage(), fetch: async () => undefined };
    const practice = new Practice(none, history());
    expect(await isEnough(practice, 2)).toBe(false);
    expect(await isEnough(practice, 1)).toBe(true);
  });
});

describe("the tour's file", () => {
  const TOUR = { metadata: { tabstops_tour: true } };
  const OWN = { metadata: {} };

  /** Tests run as root, for whom no real folder is read-only. */
  function diskOf(
    disk: Record<string, object | null>,
    locked: string[] = [],
    meanwhile = {}
  ) {
    // A write makes the file browser list the folder, which fails if a file goes meanwhile.
    let isListing = false;
    const listed = async () => void (isListing = false);
    const remove = (path: string) => {
      expect(isListing).toBe(false);
      delete disk[path];
    };
    const files = {
      async get(path: string) {
        if (disk[path] === null) {
          throw new Error('Unreadable Notebook');
        }
        const names = Object.keys(disk)
          .map(each => each.split('/').reverse())
          .filter(([, folder = '']) => folder === path)
          .map(([name]) => ({ name }));
        return { content: disk[path] ?? names };
      },
      async newUntitled({ path: folder }: { path: string }) {
        if (locked.includes(folder)) {
          throw new Error('Permission denied');
        }
        const path = `${folder && `${folder}/`}Untitled.ipynb`;
        Object.assign(disk, { [path]: {} }, meanwhile);
        isListing = true;
        return { path };
      },
      async save(path: string, { content }: { content: object }) {
        if (locked.includes(path)) {
          throw new Error('No space left');
        }
        disk[path] = content;
        isListing = true;
      },
      async rename(from: string, to: string) {
        if (to in disk) {
          throw new Error('File already exists');
        }
        disk[to] = disk[from];
        remove(from);
      },
      delete: async (path: string) => remove(path)
    } as unknown as Contents.IManager;
    return (folder = '') => tourPath(files, ['', folder], TOUR, listed);
  }

  it("leaves the user's files alone, and is made once", async () => {
    const own = { 'Snippets-Tour.ipynb': OWN, 'snippets-tour-2.ipynb': null };
    const disk = { ...own };
    const open = diskOf(disk);
    expect(await open('a')).toBe('snippets-tour-3.ipynb');
    expect(await open('b')).toBe('snippets-tour-3.ipynb');
    expect(disk).toEqual({ ...own, 'snippets-tour-3.ipynb': TOUR });
  });

  it('does not replace a file that appears meanwhile', async () => {
    const disk = {};
    const late = { 'snippets-tour.ipynb': OWN };
    await expect(diskOf(disk, [], late)()).rejects.toThrow('already exists');
    expect(disk).toEqual(late);
  });

  it('leaves nothing behind if it cannot be saved', async () => {
    const disk = {};
    await expect(diskOf(disk, ['Untitled.ipynb'])()).rejects.toThrow('space');
    expect(disk).toEqual({});
  });

  it('goes to the current folder if the root is read-only', async () => {
    const open = diskOf({}, ['', 'a']);
    await expect(open('a')).rejects.toThrow(/you can write to.*denied/);
    expect(await open('b')).toBe('b/snippets-tour.ipynb');
    expect(await open('b')).toBe('b/snippets-tour.ipynb');
  });
});

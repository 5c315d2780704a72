import { builtInSwitch } from '../../builtin-switch';
import { readEntries } from '../../entries';
import { Library } from '../../library';
import { postfixMatches, prefixMatches } from '../../../offers/matches';
import { search } from '../../../offers/search';
import { BUILT_IN } from './set';

describe('a built-in with a postfix form', () => {
  const NAME = 'Group and summarize';
  const scope = { language: 'python', path: null };
  const open = () => {
    const library = new Library();
    library.set('built-in', BUILT_IN);
    const form = () =>
      postfixMatches(library, 'groupby', scope).find(
        ({ snippet }) => snippet.name === NAME
      )?.snippet;
    return { library, form };
  };

  it('is one row in a list and in a search', () => {
    const { library } = open();
    const all = library.all(scope);
    for (const rows of [all, library.all(), search(all, 'summarize')]) {
      const names = rows.map(({ name }) => name);
      expect(names).toContain(NAME);
      expect(names.filter(name => name.includes('after a dot'))).toEqual([]);
    }
  });

  it('has one history, and is hidden as one', () => {
    const { library, form } = open();
    library.usage.note(form());
    expect(library.usage.recent(library.all(scope))).toMatchObject([
      { name: NAME }
    ]);
    library.disable([NAME]);
    expect(form()).toBeUndefined();
  });

  it('answers to the name that its trigger was released under', () => {
    const { library, form } = open();
    const released = `${NAME}, after a dot`;
    expect(library.byName(released, scope)?.body).toContain('TM_SELECTED_TEXT');
    expect(library.byName(NAME, scope)?.body).not.toContain('TM_SELECTED_TEXT');
    library.usage.restore([{ key: `python:${released}`, weight: 1, time: 1 }]);
    expect(library.usage.recent(library.all(scope))).toMatchObject([
      { name: NAME }
    ]);
    library.disable([released]);
    expect(form()).toBeUndefined();
    expect(library.byName(released, scope)).toBeUndefined();
    expect(prefixMatches(library, 'groupby', scope)[0].snippet.name).toBe(NAME);
  });
});

describe('in a document that imports some packages', () => {
  const library = new Library();
  library.set('built-in', BUILT_IN);
  const scope = (imported: string[]) => ({
    language: 'python',
    path: null,
    imported: () => new Set(imported)
  });
  const rows = (typed: string, ...imported: string[]) =>
    prefixMatches(library, typed, scope(imported)).map(
      ({ snippet }) => snippet
    );
  const topics = (typed: string, ...imported: string[]) =>
    rows(typed, ...imported).map(({ tags }) => tags[0]);

  it.each([
    ['groupby', ['pandas'], ['pandas']],
    ['groupby', ['polars'], ['Polars']],
    ['groupby', ['polars', 'pandas'], ['pandas', 'Polars']],
    ['groupby', [], ['pandas']],
    ['group', ['polars'], ['Polars']],
    ['heatmap', ['seaborn'], ['seaborn']],
    ['heatmap', ['plotly'], ['Plotly']],
    ['heatmap', ['pandas'], ['Matplotlib']]
  ])('%s with %j gives %j', (typed, imported, expected) => {
    expect(topics(typed, ...imported)).toEqual(expected);
  });

  it('a long list has no row for another package', () => {
    expect(new Set(topics('s', 'pandas', 'matplotlib', 'numpy'))).toEqual(
      new Set(['pandas', 'Matplotlib', 'NumPy', 'Python'])
    );
  });

  it('a short list is filled up with them, after the others', () => {
    expect(topics('s')).toHaveLength(8);
    expect(topics('vi', 'pandas')).toEqual(['seaborn']);
    expect(topics('cro', 'sklearn')).toEqual(['scikit-learn', 'pandas']);
  });

  it('a whole prefix is listed however long the list is', () => {
    const many = Array.from({ length: 20 }, (_, index) => [
      `Mine ${index}`,
      { prefix: `sns${index}`, body: 'mine' }
    ]);
    const origin = { kind: 'settings', label: 'Settings' } as const;
    library.set('mine', readEntries(Object.fromEntries(many), origin));
    expect(rows('sns').length).toBeGreaterThan(20);
    expect(rows('sns')[0].name).toBe('Import seaborn');
    library.delete('mine');
  });

  it("a postfix is left to the variable's type", () => {
    const found = postfixMatches(library, 'groupby', scope(['pandas']));
    expect(found.map(({ trigger }) => trigger.postfix)).toEqual([
      'pandas.DataFrame',
      'polars.DataFrame'
    ]);
  });
});

describe('loading', () => {
  function start() {
    const library = new Library();
    const setting = { isOn: true };
    const update = builtInSwitch(library, () => setting.isOn);
    const languages = () => [
      ...new Set(library.parts.flat().map(each => each.languages[0]))
    ];
    const turn = (isOn: boolean) => {
      setting.isOn = isOn;
      update();
    };
    return { library, languages, turn };
  }

  it('fetches a language only when it is asked for, and once', async () => {
    const { library, languages } = start();
    const changed = jest.fn();
    library.changed.connect(changed);
    await library.load('rust');
    expect(languages()).toEqual([]);
    await Promise.all([library.load('ir'), library.load('r')]);
    expect(languages()).toEqual(['r']);
    expect(changed).toHaveBeenCalledTimes(1);
    await library.load('latex');
    expect(languages()).toEqual(['r', 'markdown']);
  });

  it('fetches what a list of all snippets lacks', async () => {
    const { library } = start();
    const complete = new Promise<void>(resolve =>
      library.changed.connect(() => {
        if (library.parts.flat().length === BUILT_IN.snippets.length) {
          resolve();
        }
      })
    );
    expect(library.all()).toEqual([]);
    await complete;
  });

  it('follows the setting, also while a part is on its way', async () => {
    const { library, languages, turn } = start();
    await library.load('r');
    const loading = library.load('sql');
    turn(false);
    await Promise.all([loading, library.load('julia')]);
    expect(languages()).toEqual([]);
    turn(true);
    await library.load('julia');
    expect(languages().sort()).toEqual(['julia', 'r', 'sql']);
  });
});

import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { exactOffers } from '../exact';
import { Inquiry } from '../inquiry';
import { librarySource } from '../library-source';

// A source that fails is shown in a notification, which needs a page.
jest.mock('@jupyterlab/apputils', () => ({
  Notification: { emit: jest.fn(), dismiss: jest.fn() }
}));

const library = new Library();
const entries = Object.fromEntries(
  [
    'for',
    'form',
    '#env',
    '%%time',
    'time',
    'read csv',
    'csv',
    'np.array',
    '表',
    'データ',
    'df["'
  ].map(prefix => [prefix, { prefix, body: prefix }])
);
entries.zeros = { prefix: 'zeros', match: '(\\d+)\\.', body: '$MATCH_1' };
library.set('test', readEntries(entries, { kind: 'settings', label: 'test' }));

function inquire(
  marked: string,
  reason = 'tab',
  sources = [librarySource(library)],
  listener = {}
) {
  const anchor = marked.includes('‸') ? marked.indexOf('‸') : marked.length;
  const doc = marked.replace('‸', '');
  const state = EditorState.create({
    doc,
    selection: { anchor },
    extensions: python()
  });
  const place = {
    kind: 'code',
    language: 'python',
    path: null,
    view: { state }
  };
  return new Inquiry(sources, place, reason, listener);
}

function offered(marked: string, reason?: string) {
  return inquire(marked, reason).offers.map(offer => offer.label);
}

describe('the stored snippets', () => {
  it.each(['import a as for', 'from a import b, for', 'def for', '!ls for'])(
    'are not offered in %s',
    text => expect(offered(text)).toEqual([])
  );

  it.each([
    'x.fo',
    'x.销售fo',
    'def 销售fo',
    '销售_fo',
    'éfo',
    'дfo',
    '图表',
    'ビッグデー',
    '?fo',
    '  ??fo',
    '? np.ar',
    '?%%ti',
    '?3.ze',
    'x?fo',
    'files = !ls fo',
    '\\fo',
    '%ti',
    '"fo',
    "'a fo‸'",
    '"""\nfo‸\n"""',
    '# fo',
    'x = 1 # read c',
    'f"fo‸{a}"',
    ''
  ])('are not offered at %j', text => expect(offered(text)).toEqual([]));

  it.each([
    ['"a" + fo', ['for', 'form']],
    ['如下所示fo', ['for', 'form']],
    ['𠮷fo', ['for', 'form']],
    ['サーバーfo', ['for', 'form']],
    ['다음fo', ['for', 'form']],
    ['ดังนี้fo', ['for', 'form']],
    ['abc表', ['表']],
    ['次の表', ['表']],
    ['次のデー', ['データ']],
    ['"?" + fo', ['for', 'form']],
    ['df["‸"]', ['df["']],
    ['a != fo', ['for', 'form']],
    ['?a\nfo', ['for', 'form']],
    ['# a\nfo', ['for', 'form']],
    ['f"{fo‸}"', ['for', 'form']],
    ['x %ti', ['time']],
    ['%%ti', ['%%time']],
    ['#en', ['#env']],
    ['np.ar', ['np.array']],
    ['read c', ['read csv', 'csv']],
    ['3.ze', ['zeros']]
  ])('are offered at %j', (text, labels) => {
    expect(offered(text)).toEqual(labels);
  });

  it('are all listed on request, where a word could start', () => {
    expect(offered('x = ', 'list')).toContain('for');
    expect(offered('x.', 'list')).toEqual([]);
    expect(offered('?', 'list')).toEqual([]);
    expect(offered('x?', 'list')).toEqual([]);
    expect(offered('# ', 'list')).toEqual([]);
    expect(offered('nothing', 'list')).toEqual([]);
  });

  it('replace what their `match` matched', () => {
    const [offer] = inquire('a = 34.ze').offers;
    expect(offer.insertion({ from: offer.from, to: 9 })).toMatchObject({
      target: { range: { from: 4, to: 9 } },
      variables: { MATCH_1: '34' }
    });
  });

  it.each([
    ['for', ['for']],
    ['fo', []],
    ['FOR', []],
    ['read csv', ['read csv']],
    ['# for', ['for']]
  ])('expand from %j by an exact prefix', (text, labels) => {
    expect(
      exactOffers(inquire(text, 'expand')).map(each => each.label)
    ).toEqual(labels);
  });
});

describe('an inquiry', () => {
  const late = { offers: async () => [{ label: 'late', from: 0 }] };

  it('keeps the order of its sources, and survives those that fail', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const failing = [() => JSON.parse(''), () => Promise.reject(), () => null];
    const answered = jest.fn();
    const sources = [
      late,
      ...failing.map(offers => ({ offers })),
      librarySource(library)
    ];
    const inquiry = inquire('form', 'tab', sources, { answered });
    expect(inquiry.offers.map(each => each.label)).toEqual(['form']);
    await inquiry.settled;
    expect(inquiry.offers.map(each => each.label)).toEqual(['late', 'form']);
    expect(answered).toHaveBeenCalledTimes(1);
    expect(warn).toHaveBeenCalledTimes(3);
  });

  it('tells of nothing once it is aborted', async () => {
    const listener = { answered: jest.fn(), refresh: jest.fn() };
    const inquiry = inquire('a', 'tab', [late], listener);
    inquiry.abort();
    inquiry.query.refresh();
    await inquiry.settled;
    expect(listener.answered).not.toHaveBeenCalled();
    expect(listener.refresh).not.toHaveBeenCalled();
  });
});

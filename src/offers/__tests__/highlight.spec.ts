import { arrangeRows } from '../arrange';
import type { ListedRow, ListSituation } from '../highlight';

/**
 * The list for a line in which `|` marks where the word starts. A row is written
 * `kind:text`, or as a bare name. The highlighted row comes back in brackets.
 */
function list(
  line: string,
  listed: string,
  facts: Partial<ListSituation> = {}
) {
  const from = line.indexOf('|');
  const before = line.replace('|', '');
  const rows = listed.split(' ').map(written => {
    const [text, kind = 'name'] = written.split(':').reverse();
    const isFileOrMagic = /^%|\.csv$/.test(text);
    return {
      written,
      text,
      from,
      kind: kind as ListedRow['kind'],
      isFileOrMagic
    };
  });
  const arranged = arrangeRows(rows, {
    reason: 'tab',
    before,
    position: before.length,
    keywords: ['for', 'try'],
    knownNames: rows.filter(({ kind }) => /name|keyword/.test(kind)),
    isKernelSilent: false,
    isInColumnName: false,
    ...facts
  });
  return arranged.rows
    .map(row =>
      row === arranged.highlighted ? `[${row.written}]` : row.written
    )
    .join(' ');
}

const busy = { isKernelSilent: true };

describe('a keyword that is a prefix', () => {
  it("gives the snippet the keyword's row", () => {
    expect(list('|for', 'for format supplied:for supplied:forrange')).toBe(
      '[supplied:for] format supplied:forrange'
    );
    expect(list('|for', 'format supplied:for', busy)).toBe(
      '[supplied:for] format'
    );
  });

  it('may be one that only the host knows', () => {
    expect(list('|using', 'keyword:using supplied:using')).toBe(
      '[supplied:using]'
    );
  });

  it('must be whole, and no attribute', () => {
    expect(list('|fo', 'for supplied:for')).toBe('[for] supplied:for');
    expect(list('s.|for', 'format supplied:for')).toBe('[format] supplied:for');
  });

  it("gives the user's own snippet that row before a built-in", () => {
    expect(list('|for', 'for supplied:for own:for')).toBe(
      '[own:for] supplied:for'
    );
  });
});

it('takes the names above for those of a busy kernel', () => {
  const now = { ...busy, definedAbove: ['rank_col', 'format_all'] };
  expect(list('|rank', 'supplied:rank', now)).toBe('supplied:rank');
  expect(list('|main', 'supplied:main', now)).toBe('[supplied:main]');
  expect(list('|for', 'supplied:for', now)).toBe('[supplied:for]');
});

it('highlights a column in a string that names one, above files and magics', () => {
  const rows = 'prices.csv %precision column:region column:price';
  expect(list('df["|pr', rows, { isInColumnName: true })).toMatch(
    /^\[column:price\]/
  );
  expect(list('df["|', rows, { isInColumnName: true })).toMatch(
    /^\[column:region\]/
  );
});

it('highlights a column that has the word further in, unless a name starts with it', () => {
  const inString = { isInColumnName: true };
  expect(list('df["|inc', 'inc.csv column:net_inc', inString)).toBe(
    '[column:net_inc] inc.csv'
  );
  expect(list('df["|inc', 'inch column:net_inc', inString)).toBe(
    '[inch] column:net_inc'
  );
});

it("lists a column once, in the host's order", () => {
  expect(
    list('df["|t', 'time tip column:tip column:time column:net', {
      isInColumnName: true
    })
  ).toBe('[column:time] column:tip column:net');
  expect(list('aes(|t', 'tan tip column:tip')).toBe('[tan] tip');
});

it('highlights a bare column only if no name starts with the word, or on request', () => {
  expect(list('aes(|pr', 'column:price')).toBe('[column:price]');
  expect(list('aes(|pr', 'column:price', { isKernelSilent: true })).toBe(
    'column:price'
  );
  expect(list('aes(|pr', 'print column:price')).toBe('[print] column:price');
  expect(list('aes(|pr', 'print column:price', { reason: 'list' })).toBe(
    '[column:price] print'
  );
});

it("keeps the host's row if a name starts with the word", () => {
  expect(list('|rank', 'rank_col supplied:rank')).toBe(
    '[rank_col] supplied:rank'
  );
  expect(list('|mai', '%mail main_table supplied:main')).toMatch(/^\[%mail\]/);
  expect(list('|\\alpha', 'α supplied:\\alpha')).toBe('[α] supplied:\\alpha');
});

it('highlights the best prefix that the first word of a line starts', () => {
  expect(list('    |his', '%hist supplied:hist supplied:histplot', busy)).toBe(
    '[supplied:hist] %hist supplied:histplot'
  );
  expect(list('|His', 'supplied:hist')).toBe('supplied:hist');
  expect(list('|', 'supplied:hist')).toBe('supplied:hist');
});

it('highlights a whole prefix elsewhere, unless the kernel is silent', () => {
  expect(list('items.|len', 'supplied:len')).toBe('[supplied:len]');
  expect(list('items.|len', 'supplied:len', busy)).toBe('supplied:len');
});

it('otherwise highlights no supplied row', () => {
  expect(list('row.|pr', 'supplied:print')).toBe('supplied:print');
  expect(list('n = |count', 'supplied:countplot')).toBe('supplied:countplot');
  expect(list('n = |his', '%hist supplied:hist')).toBe('[%hist] supplied:hist');
});

it('highlights no supplied row in a list that opened by itself', () => {
  expect(list('|for', 'for supplied:for', { reason: 'hint' })).toBe(
    '[for] supplied:for'
  );
});

it('always highlights a row of a list that was asked for', () => {
  expect(list('n = |count', 'supplied:countplot', { reason: 'list' })).toBe(
    '[supplied:countplot]'
  );
});

describe("the user's own snippet", () => {
  it('is highlighted anywhere if the host has no row', () => {
    expect(list('n = |co', 'supplied:corr own:count', busy)).toBe(
      '[own:count] supplied:corr'
    );
  });

  it('goes above names that do not start with its whole prefix', () => {
    expect(list('x |->', 'abs own:-> own:->')).toBe('[own:->] own:-> abs');
    expect(list('|for', 'FORMAT own:for')).toBe('[own:for] FORMAT');
  });

  it('stays below a name that does, and when half typed', () => {
    expect(list('|for', 'for format own:for')).toBe('[for] format own:for');
    expect(list('x |-', 'abs own:->')).toBe('[abs] own:->');
    const knownNames = [{ from: 2, text: '.length' }];
    expect(list('df.|len', 'length own:len', { knownNames })).toBe(
      '[length] own:len'
    );
  });
});

describe('the other rows', () => {
  it("have a whole prefix first among ours, and leave the host's in place", () => {
    expect(list('n = |his', 'his1 own:hist his2 own:his')).toBe(
      '[his1] own:his his2 own:hist'
    );
  });

  it("end with the supplied ones only in the host's list", () => {
    const rows = 'count supplied:corr own:cov';
    expect(list('n = |co', rows)).toBe('[count] own:cov supplied:corr');
    expect(list('n = |co', rows, { reason: 'list' })).toBe(
      '[count] supplied:corr own:cov'
    );
  });

  it('end with the loose matches, even one that is labelled as typed', () => {
    expect(list('|co', 'count loose:co own:cov', { reason: 'list' })).toBe(
      '[count] own:cov loose:co'
    );
  });
});

it('keeps a loose match below the supplied rows after a Tab, and highlights neither', () => {
  expect(list('n = |hist', 'supplied:histplot loose:bins')).toBe(
    'supplied:histplot loose:bins'
  );
});

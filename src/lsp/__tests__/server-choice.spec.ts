import { shortfallOf } from '../server-choice';

const shortfall = (ranks: Record<string, number>) =>
  shortfallOf(
    new Map(
      Object.keys(ranks).map(id => [
        id,
        { spec: { languages: [id === 'texlab' ? 'tex' : 'Python'] } }
      ])
    ),
    id => ranks[id]
  );

it.each(['basedpyright', 'pyright', 'ty', 'ty-server', 'Zuban'])(
  'knows that %s sends no snippets',
  server =>
    expect(shortfall({ [server]: 50, texlab: 90 })).toEqual({
      server,
      calls: 'names'
    })
);

it('breaks a tie by name, as JupyterLab does', () => {
  expect(shortfall({ pylsp: 50, basedpyright: 50 })?.better).toBe('pylsp');
  expect(shortfall({ ty: 50, pylsp: 50 })).toBeNull();
});

it('follows the ranks', () => {
  expect(shortfall({ pylsp: 51, basedpyright: 50 })).toBeNull();
  expect(shortfall({ pylsp: 50, ty: 55, pyrefly: 60 })).toEqual({
    server: 'pyrefly',
    calls: 'brackets',
    better: 'pylsp'
  });
});

it.each([{}, { texlab: 50 }, { typed: 50 }])('finds no fault with %j', ranks =>
  expect(shortfall(ranks)).toBeNull()
);

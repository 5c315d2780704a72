/** @jest-environment jsdom */
import { Client } from '../client';
import { notebook, snippet } from './notebook';

const FUN = [snippet('fun', 'fun($0)')];

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** A client whose server answers when the test says so. */
function start() {
  const replies = [];
  const book = notebook(['a = 1', 'f‸'], {
    complete: () => new Promise(resolve => replies.push(resolve))
  });
  const client = new Client(book.locate);
  const pass = () => jest.advanceTimersByTimeAsync(200);
  return {
    ...book,
    client,
    replies,
    pass,
    query: (controller = new AbortController(), reason = 'tab') => ({
      place: book.place,
      reason,
      signal: controller.signal,
      refresh: jest.fn()
    }),
    async answer(index, reply) {
      await jest.advanceTimersByTimeAsync(0);
      replies[index](reply);
      await pass();
    }
  };
}

it.each([true, false])(
  'gives another client the rows of one request (it asks first: %s)',
  async isFirst => {
    const { client, place, query, answer, replies } = start();
    const early = isFirst && client.share(place);
    const own = client.offers(query());
    const shared = early || client.share(place);
    await answer(0, FUN);
    expect((await shared).rows).toHaveLength(1);
    expect(await own).toEqual([]);
    expect(replies).toHaveLength(1);
  }
);

it('lets another client wait, if nobody could refresh its list', async () => {
  const { client, place, answer, pass } = start();
  const shared = client.share(place);
  await pass();
  await answer(0, FUN);
  expect((await shared).items).toEqual(FUN);
});

it('asks again for each Tab, but not while a reply is due', async () => {
  const { client, query, answer, pass, replies } = start();
  void client.offers(query());
  await answer(0, FUN);
  for (let tab = 0; tab < 3; tab++) {
    void client.offers(query());
    await pass();
  }
  expect(replies).toHaveLength(2);
});

it('asks nothing for an expansion without a list', async () => {
  const { client, query, pass, replies } = start();
  expect(await client.offers(query(undefined, 'expand'))).toEqual([]);
  await pass();
  expect(replies).toEqual([]);
});

describe('a late reply', () => {
  async function late(meanwhile) {
    const test = start();
    const controller = new AbortController();
    const first = test.query(controller);
    const offers = test.client.offers(first);
    await test.pass();
    expect(await offers).toEqual([]);
    meanwhile(test, controller);
    await test.answer(0, FUN);
    const again = test.client.offers(test.query());
    await test.pass();
    return [
      first.refresh.mock.calls.length,
      (await again).length,
      test.replies.length
    ];
  }

  it('refreshes the list, and serves it, if the word has only grown', async () => {
    expect(await late(test => test.type('u'))).toEqual([1, 1, 1]);
  });

  it.each([
    ['the word has ended', test => test.type('.f')],
    [
      'another cell has changed',
      test => (test.cells[0].sharedModel.source = 'a = 2')
    ]
  ])('is dropped if %s', async (_, change) => {
    expect(await late(change)).toEqual([1, 0, 2]);
  });

  it('is dropped if the list was closed', async () => {
    expect(await late((_, controller) => controller.abort())).toEqual([
      0, 0, 2
    ]);
  });
});

it('shows the rest of an incomplete list until the new one comes', async () => {
  const { client, place, query, answer, pass, type } = start();
  void client.share(place);
  await answer(0, { isIncomplete: true, items: [...FUN, snippet('fit')] });
  type('u');
  const offers = client.offers(query());
  await pass();
  expect((await offers).map(offer => offer.label)).toEqual(['fun']);
});

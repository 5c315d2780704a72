// Guesses which columns of two frames are the keys of their join.
import { wordsOfName } from '../../template/items';
import { TYPES } from './column-types';
import type { ColumnList } from './kind';

type Column = ColumnList['choices'][number];

/** A column, and the code of its frame. */
type Key = readonly [column: Column, frame: string];

/** These words say that a column is a key, but not of what. */
const KEY_WORD = /^(?:ids?|no|nr|num|number|key|code|ref|idx|index|[pf]k)$/;

/** Each column is compared with each of the other frame, so only the first ones are. */
const MOST = 200;

function traitsOf([{ text, label = text, type }, frame]: Key) {
  const all = wordsOfName(label);
  const own = all.filter(word => !KEY_WORD.test(word));
  const kind = Object.entries(TYPES).find(([, names]) => names.test(type))?.[0];
  return {
    label,
    // A column `id` of `customers` is what other frames call `customer_id`.
    words: own.length ? own : wordsOfName(frame),
    isBare: !own.length,
    isKey: own.length < all.length,
    // A category may hold numbers or texts.
    kind: kind === 'category' ? undefined : kind
  };
}

type Traits = ReturnType<typeof traitsOf>;

function areAlike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return a === b || (/^\p{L}{3}/u.test(short) && long.startsWith(short));
}

/** How likely two columns are to be a join's keys. It is 0 if nothing speaks for it. */
function likelihood(a: Traits, b: Traits): number {
  if (a.kind && b.kind && a.kind !== b.kind) {
    return 0;
  }
  const keys = Number(a.isKey) + Number(b.isKey);
  if (a.label === b.label) {
    // Each frame may have an `id` of its own.
    return a.isBare ? 0.1 : 4 + keys;
  }
  const shared = a.words.filter(word =>
    b.words.some(other => areAlike(word, other))
  ).length;
  const lengths = [a.words.length, b.words.length];
  // `order_date` and `signup_date` share a word, but are about different things.
  return shared && (keys === 2 || shared >= Math.min(...lengths))
    ? keys + Math.min(1, shared / Math.max(...lengths))
    : 0;
}

/** A frame's columns, led by those that go with one of the others. The rest are unlikely. */
export function keysFirst(
  columns: readonly Column[],
  frame: string,
  others: readonly Column[],
  otherFrame: string
): Column[] {
  const partners = others
    .slice(0, MOST)
    .map(other => traitsOf([other, otherFrame]));
  const scoreOf = (column: Column) => {
    const own = traitsOf([column, frame]);
    return Math.max(0, ...partners.map(other => likelihood(own, other)));
  };
  return columns
    .map((column, at) => ({ column, score: at < MOST ? scoreOf(column) : 0 }))
    .sort((a, b) => b.score - a.score)
    .map(({ column, score }) => ({ ...column, isUnlikely: !score }));
}

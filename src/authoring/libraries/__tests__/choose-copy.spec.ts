import { chooseCopy } from '../choose-copy';

/** Each copy is described by words, and the chosen one's description comes back. */
function choose(...descriptions: string[]) {
  return chooseCopy(
    descriptions.map(words => ({
      words,
      isInThisTab: words.startsWith('here'),
      state: {
        isText: words.includes('text'),
        hasChanges: words.includes('changed'),
        isOutdated: words.includes('outdated'),
        isShared: false
      }
    }))
  )?.words;
}

it.each([
  [[], undefined],
  [['here text', 'there text outdated'], undefined],
  [['there'], 'there'],
  [['there', 'here'], 'here'],
  [['here', 'there changed'], 'there changed'],
  [['here', 'there changed outdated'], 'there changed outdated'],
  [['here outdated', 'there'], 'there'],
  [['there outdated', 'here outdated'], 'here outdated']
])('of %j chooses %s', (copies, chosen) => {
  expect(choose(...copies)).toBe(chosen);
});

it.each([
  [['here', 'there text changed'], 'in a text editor'],
  [['here changed', 'there changed'], 'more than one browser tab'],
  [['here text', 'there outdated'], 'changed on disk']
])('refuses %j', (copies, cause) => {
  expect(() => choose(...copies)).toThrow(cause);
});

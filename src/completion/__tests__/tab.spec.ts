import { decideTab, type TabSituation } from '../tab';

function tab(facts: Partial<TabSituation>) {
  return decideTab({
    list: null,
    hasOneRow: false,
    isUnwanted: false,
    hasGhostText: false,
    isInField: false,
    isAfterText: true,
    hasOneToExpand: () => false,
    hasPrefixInProse: () => false,
    ...facts
  });
}

const yes = () => true;

it('leaves Tab alone where there is no snippet', () => {
  expect(tab({})).toBe('leave it to the host');
});

it('gives Tab to a list, and then to ghost text, before a field', () => {
  const isInField = true;
  expect(tab({ isInField, list: 'completer' })).toBe('leave it to the host');
  expect(tab({ isInField, list: 'choices' })).toBe(
    'accept and go to the next field'
  );
  expect(tab({ isInField, list: 'columns' })).toBe('accept');
  expect(tab({ isInField, hasGhostText: true })).toBe('leave it to the host');
});

it('accepts the only row of our list, and moves among several', () => {
  expect(tab({ list: 'completions', hasOneRow: true })).toBe('accept');
  expect(tab({ list: 'completions' })).toBe('go to the next row');
});

it('never moves onto a supplied guess', () => {
  expect(tab({ list: 'completions', isUnwanted: true })).toBe('close our list');
});

it('expands no prefix inside a field, or with text selected', () => {
  expect(tab({ hasOneToExpand: yes, isInField: true })).toBe(
    'leave it to the shortcut'
  );
  expect(tab({ hasOneToExpand: yes, isAfterText: false })).toBe(
    'leave it to the host'
  );
});

it('expands a whole prefix in place of listing it', () => {
  expect(tab({ hasOneToExpand: yes, hasPrefixInProse: yes })).toBe('expand');
  expect(tab({ hasPrefixInProse: yes })).toBe('open our list');
});

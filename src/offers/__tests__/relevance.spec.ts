import fc from 'fast-check';
import { inOrder } from '../relevance';

const row = fc.record({
  tier: fc.nat(3),
  quality: fc.nat(2),
  closeness: fc.nat(2),
  isWanted: fc.boolean()
});

it('gives the start of the whole order, whatever the limit', () => {
  fc.assert(
    fc.property(
      fc.array(row, { maxLength: 200, size: 'max' }),
      fc.integer({ min: 1, max: 12 }),
      (facts, limit) => {
        const numbers = [...facts.keys()];
        const wanted = (at: number) => facts[at].isWanted;
        const whole = inOrder(numbers, at => facts[at]).filter(wanted);
        expect(inOrder(numbers, at => facts[at], { limit, wanted })).toEqual(
          whole.slice(0, limit)
        );
      }
    ),
    { seed: 1 }
  );
});

it('keeps equal rows in their order, below those that fit the selection', () => {
  expect(
    inOrder([...'aBcD'], each => ({ fitsSelection: each < 'a' })).join('')
  ).toBe('BDac');
});

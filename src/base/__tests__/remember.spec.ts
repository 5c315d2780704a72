import { remember } from '../remember';

it('computes each text once, and forgets the one unused for longest', () => {
  const computed: string[] = [];
  const first = remember(4000, text => computed.push(text[0]));
  for (const letter of 'abacadab') {
    first(letter.repeat(950));
  }
  expect(computed.join('')).toBe('abcd');
  for (const letter of 'ebc') {
    first(letter.repeat(950));
  }
  expect(computed.join('')).toBe('abcdec');
});

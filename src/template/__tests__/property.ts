import fc from 'fast-check';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
// `npm run test:quick` tries a tenth of the random cases.
const SHARE = process.env.TABSTOPS_QUICK ? 0.1 : 1;

/** So many runs from a fixed seed; with FUZZ_SECONDS set, that long from a new one. */
export function seeded(numRuns) {
  return SECONDS
    ? { numRuns: Infinity, interruptAfterTimeLimit: SECONDS * 1000 }
    : { numRuns: Math.ceil(numRuns * SHARE), seed: 20 };
}

/** A seeded property test. It yields now and then, which renews the regexes' budget. */
export function holds(name, arbitraries, check, numRuns = 2000) {
  let runs = 0;
  const property = fc.asyncProperty(...arbitraries, async (...values) => {
    if (++runs % 100 === 0) {
      await nextTurn();
    }
    check(...values);
  });
  it(name, () => fc.assert(property, seeded(numRuns)), (SECONDS + 120) * 1000);
}

export function nextTurn() {
  return new Promise(resolve => setTimeout(resolve, 0));
}

/** Texts made of these pieces. */
export function soup(pieces, maxLength = 24) {
  return fc
    .array(fc.constantFrom(...pieces), { maxLength, size: 'max' })
    .map(parts => parts.join(''));
}

/** Texts that are dense with both syntaxes, whole and broken. */
export const bodies = soup([
  ...'$${}}}\\\\/,|:+-?#012ab_(😀 \t\n\r',
  ...'${1: ${2: ${3: ${0: $1 $2 $3 ${1| |} ${v: $v #{ ${} ${a}'.split(' '),
  ...'${1/ ${2/a/ ${v/(.)/ /g} /} ${1:/upcase} ${1:? ${1:+'.split(' ')
]);

export const anyText = fc.oneof(bodies, fc.string({ unit: 'binary' }));

export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return below + (above - below) * (at % 1);
}

export const median = values => quantile(values, 0.5);

export const figure = value =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

/**
 * Takes one sample of each contender in each round, in a rotating order, so that
 * a change in the machine's speed affects all alike. The first `warmUp` rounds are dropped.
 */
export async function interleave(contenders, rounds, warmUp = 1) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map(name => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const name of names) {
      const sample = await contenders[name]();
      if (round >= 0) {
        samples[name].push(sample);
      }
    }
    names.push(names.shift());
  }
  return samples;
}

/**
 * A row of the table for two series of times in ms. The ratio is the median of the
 * rounds' ratios, with that median's 95% interval by the binomial distribution.
 * With no `limit`, the row has no target.
 */
export function compared(work, ours, peerName, peer, limit) {
  const ratios = ours.map((time, round) => time / peer[round]);
  const reach = Math.min(0.5, 0.98 / Math.sqrt(ratios.length));
  const [ratio, low, high] = [0, -reach, reach].map(offset =>
    quantile(ratios, 0.5 + offset)
  );
  return {
    work,
    ours: `${figure(median(ours))} ms`,
    beside: `${peerName}: ${figure(median(peer))} ms`,
    ratio: `${ratio.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`,
    ...(limit && { target: `≤ ${limit}`, met: ratio <= limit })
  };
}

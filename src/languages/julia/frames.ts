// What DataFrames.jl does with columns.
import { type FrameRules, verb } from '../frames/verb';
import { anyOf } from '../vocabulary';

export const juliaFrames: FrameRules = {
  verbs: [
    verb(
      '(?:combine|dropmissing|groupby|rename|select|sort|stack|subset|transform|unique|unstack)!?',
      '...',
      { columns: '...' }
    ),
    verb('\\w+join', 'other', { other: 'other', shared: 'on' })
  ],
  data: anyOf('data'),
  results: {
    frame: [
      ['groups', anyOf('groupby')],
      ['other', anyOf('Matrix names ncol nrow size')]
    ]
  }
};

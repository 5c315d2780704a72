import { anyOf, type Vocabulary, wordSet } from '../vocabulary';

const VERBS =
  'combine dropmissing!? groupby select!? sort!? subset!? transform!?';

export const juliaVocabulary: Vocabulary = {
  builtIns: wordSet(`_ Any Bool Dict Float64 Inf Int Matrix NaN String Vector
    abs collect cos enumerate exp filter first im last length log map maximum
    minimum missing nothing ones pi print println push! rand range round sin size
    sqrt string sum zeros zip π`),
  // Julia does not say which package a function or a type comes from.
  isFromPackage: (name, isCalled) => isCalled || /^\p{Lu}\p{L}/u.test(name),
  exports: new Map([
    ['CSV', anyOf('CSV')],
    ['DataFrames', anyOf(`DataFrame describe nrow ncol \\w+join ${VERBS}`)],
    ['Plots', anyOf('(?:bar|heatmap|histogram|plot|scatter)!? savefig')],
    ['Statistics', anyOf('cor cov mean median quantile std var')]
  ]),
  frames: {
    type: 'DataFrame',
    makers: anyOf('DataFrame CSV\\.read'),
    consumers: anyOf('(?:combine|dropmissing|groupby|nrow|select|transform)!?')
  }
};

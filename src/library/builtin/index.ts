import { readEntries } from '../entries';
import type { Collection } from '../snippet';
import julia from './julia.json';
import latex from './latex.json';
import magics from './magics.json';
import markdown from './markdown.json';
import matplotlib from './matplotlib.json';
import numpy from './numpy.json';
import pandas from './pandas.json';
import python from './python.json';
import r from './r.json';
import scikitLearn from './scikit-learn.json';

/** Each file's tag in the panel, its languages, and its entries. */
const TOPICS: [string, string, Record<string, object>][] = [
  ['Python', 'python', python],
  ['IPython', 'python', magics],
  ['pandas', 'python', pandas],
  ['NumPy', 'python', numpy],
  ['Matplotlib', 'python', matplotlib],
  ['scikit-learn', 'python', scikitLearn],
  ['R', 'r', r],
  ['Julia', 'julia', julia],
  ['Markdown', 'markdown', markdown],
  ['LaTeX', 'markdown,latex', latex]
];

/** The built-in set. Import this module on demand only. */
export function builtIn(label: string): Collection {
  const entries = TOPICS.flatMap(([tag, scope, file]) =>
    Object.entries(file).map(([name, entry]) => [
      name,
      { ...entry, scope, tags: [tag] }
    ])
  );
  return readEntries(Object.fromEntries(entries), { kind: 'built-in', label });
}

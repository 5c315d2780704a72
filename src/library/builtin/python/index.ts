import type { Topic } from '../topics';
import ipywidgets from './ipywidgets.json';
import magics from './magics.json';
import matplotlib from './matplotlib.json';
import numpy from './numpy.json';
import pandas from './pandas.json';
import plotly from './plotly.json';
import polars from './polars.json';
import python from './python.json';
import scikitLearn from './scikit-learn.json';
import scipy from './scipy.json';
import seaborn from './seaborn.json';
import statsmodels from './statsmodels.json';

/** Where a document imports none of the libraries that share a prefix, the first has it. */
export const TOPICS: readonly Topic[] = [
  { tag: 'Python', scope: 'python', entries: python },
  { tag: 'IPython', scope: 'python', entries: magics },
  {
    tag: 'pandas',
    scope: 'python',
    packages: ['pandas', 'geopandas'],
    entries: pandas
  },
  { tag: 'Polars', scope: 'python', packages: ['polars'], entries: polars },
  { tag: 'NumPy', scope: 'python', packages: ['numpy'], entries: numpy },
  {
    tag: 'Matplotlib',
    scope: 'python',
    packages: ['matplotlib'],
    entries: matplotlib
  },
  { tag: 'seaborn', scope: 'python', packages: ['seaborn'], entries: seaborn },
  { tag: 'Plotly', scope: 'python', packages: ['plotly'], entries: plotly },
  { tag: 'SciPy', scope: 'python', packages: ['scipy'], entries: scipy },
  {
    tag: 'statsmodels',
    scope: 'python',
    packages: ['statsmodels'],
    entries: statsmodels
  },
  {
    tag: 'scikit-learn',
    scope: 'python',
    packages: ['sklearn'],
    entries: scikitLearn
  },
  {
    tag: 'ipywidgets',
    scope: 'python',
    packages: ['ipywidgets'],
    entries: ipywidgets
  }
];

import { anyOf, type Vocabulary, wordSet } from '../vocabulary';

const SPECIAL = anyOf('__\\w+__ \\w*(?:Error|Exception|Warning)');
const ATTRIBUTES = `T at attrs axes columns dtypes empty height iat iloc ix
  index loc ndim plot schema shape size style values width`;

export const pythonVocabulary: Vocabulary = {
  builtIns: wordSet(`_ abs aiter all anext any ascii bin bool breakpoint
    bytearray bytes callable chr classmethod compile complex delattr dict dir
    display divmod enumerate eval exec exit filter float format frozenset
    get_ipython getattr globals hasattr hash help hex id input int isinstance
    issubclass iter len list locals map max memoryview min next object oct open
    ord pow print property quit range repr reversed round self set setattr slice
    sorted staticmethod str sum super tuple type vars zip Ellipsis
    KeyboardInterrupt NotImplemented StopIteration SystemExit`),
  isFromPackage: name => SPECIAL.test(name),
  customary: [
    'import numpy as np',
    'import pandas as pd',
    'import polars as pl',
    'import matplotlib.pyplot as plt',
    'import seaborn as sns',
    'import plotly.express as px',
    'import json, math, os, re, sys',
    'from pathlib import Path'
  ].join('\n'),
  frames: {
    type: 'DataFrame',
    makers: anyOf(
      'read_\\w+ DataFrame load_dataset merge json_normalize get_dummies'
    ),
    transformers: anyOf(`assign copy drop drop_duplicates dropna fillna filter
      head join melt merge pivot pivot_table query rename reset_index sample
      select set_index sort sort_values tail with_columns`),
    members: anyOf(`assign columns describe drop_duplicates dropna dtypes fillna
      group_?by head iterrows i?loc melt merge pivot pivot_table set_index
      sort_values to_csv to_parquet with_columns agg itertuples nlargest
      nsmallest`),
    columnMembers: anyOf(`apply astype between describe dropna dt fillna hist
      isin isna isnull map mean median n?unique plot quantile rolling str sum
      value_counts`),
    dataConsumers: anyOf('sns\\.\\w+ px\\.\\w+'),
    reserved:
      anyOf(`${ATTRIBUTES} abs all any corr count cov diff filter first flags
      info items keys last max mean median min mode name pop prod product quantile
      query rank round sample shift skew std sum transform update var where`),
    attributes: anyOf(ATTRIBUTES)
  }
};

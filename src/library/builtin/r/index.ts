import type { Topic } from '../topics';
import base from './base.json';
import ggplot2 from './ggplot2.json';
import tidyverse from './tidyverse.json';

export const TOPICS: readonly Topic[] = [
  { tag: 'R', scope: 'r', entries: base },
  {
    tag: 'tidyverse',
    scope: 'r',
    packages: ['dplyr', 'tidyr', 'readr', 'stringr'],
    entries: tidyverse
  },
  { tag: 'ggplot2', scope: 'r', packages: ['ggplot2'], entries: ggplot2 }
];

import type { Topic } from '../topics';
import latex from './latex.json';
import markdown from './markdown.json';

export const TOPICS: readonly Topic[] = [
  { tag: 'Markdown', scope: 'markdown', entries: markdown },
  { tag: 'LaTeX', scope: 'markdown,latex', entries: latex }
];

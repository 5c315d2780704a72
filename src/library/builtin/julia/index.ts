import type { Topic } from '../topics';
import julia from './julia.json';

export const TOPICS: readonly Topic[] = [
  { tag: 'Julia', scope: 'julia', entries: julia }
];

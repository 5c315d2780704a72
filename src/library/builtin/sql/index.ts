import type { Topic } from '../topics';
import sql from './sql.json';

export const TOPICS: readonly Topic[] = [
  { tag: 'SQL', scope: 'sql', entries: sql }
];

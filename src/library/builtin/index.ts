import type { Collection } from '../snippet';
import type { Topic } from './topics';

const FOLDERS = {
  python: () => import('./python'),
  sql: () => import('./sql'),
  r: () => import('./r'),
  julia: () => import('./julia'),
  markdown: () => import('./markdown')
} satisfies Record<string, () => Promise<{ TOPICS: readonly Topic[] }>>;

/** A part of the built-in set, which is fetched as one. */
export type BuiltInPart = keyof typeof FOLDERS;

/** The parts that have snippets for a language, or all parts. */
export function partsFor(language?: string): BuiltInPart[] {
  const wanted = language === 'latex' ? 'markdown' : language;
  return (Object.keys(FOLDERS) as BuiltInPart[]).filter(
    part => wanted === undefined || part === wanted
  );
}

export async function loadPart(
  part: BuiltInPart,
  label: string
): Promise<Collection> {
  const [{ TOPICS }, { readTopics }] = await Promise.all([
    FOLDERS[part](),
    import('./topics')
  ]);
  return readTopics(TOPICS, label);
}

// How the side panel groups snippets.
import { languageId } from '../languages/names';
import { trans } from '../base/translation';
import { groupingTags } from '../library/filter';
import type { Scope, Snippet } from '../library/snippet';
import { Standing, standingOf } from './relevance';

/** How many snippets the section of recent ones holds. */
const RECENT = 5;

export interface Section {
  /** Its fold is remembered by this. */
  readonly id: string;
  readonly title: string;
  readonly snippets: readonly Snippet[];
  readonly isFolded: boolean;
}

/** For the sections that the user has folded or unfolded, whether they are folded. */
export type Folds = Readonly<Record<string, boolean>>;

export function isSection(row: Snippet | Section): row is Section {
  return 'isFolded' in row;
}

function isOwn({ origin }: Snippet): boolean {
  return origin.kind === 'settings';
}

/**
 * Puts each snippet under its tags, or else under its source. The recent ones come
 * first, then the user's own, then what fits the language and the imports. A library that is not imported
 * starts folded, unless nothing else is listed.
 */
export function sectionsOf(
  snippets: readonly Snippet[],
  recent: readonly Snippet[],
  scope: Scope | undefined,
  folds: Folds
): Section[] {
  const language = scope && languageId(scope.language);
  const otherLanguage = Standing.notImported + 1;
  const groups = new Map<string, { title: string; ranks: Snippet[][] }>();
  const add = (id: string, title: string, snippet: Snippet, rank: number) => {
    const group = groups.get(id) ?? { title, ranks: [] };
    groups.set(id, group);
    (group.ranks[rank] ??= []).push(snippet);
  };
  for (const snippet of snippets) {
    const { languages, origin } = snippet;
    const rank =
      language && languages.length && !languages.includes(language)
        ? otherLanguage
        : standingOf(snippet, scope);
    const tags = groupingTags(snippet);
    new Set(tags).forEach(tag => add(`tag ${tag}`, tag, snippet, rank));
    if (!tags.length) {
      const title = isOwn(snippet) ? trans.__('My snippets') : origin.label;
      add(`source ${origin.label}`, title, snippet, rank);
    }
  }
  const section = (
    id: string,
    title: string,
    rows: Snippet[],
    starts = false
  ) => ({
    id,
    title,
    snippets: rows,
    isFolded: folds[id] ?? starts
  });
  const sections = [...groups]
    .map(([id, group]) => {
      const rank = group.ranks.findIndex(Boolean);
      const leads = rank < otherLanguage && group.ranks.flat().every(isOwn);
      return { id, ...group, rank: leads ? -1 : rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ id, title, ranks, rank }) =>
      section(
        id,
        title,
        ranks.flat(),
        rank === Standing.notImported && groups.size > 1
      )
    );
  return recent.length
    ? [
        section('recent', trans.__('Recently used'), recent.slice(0, RECENT)),
        ...sections
      ]
    : sections;
}

/** The section of the cells that recur in the user's notebooks, if there are any. */
export function frequentSections(
  snippets: readonly Snippet[],
  folds: Folds
): Section[] {
  const title = trans.__('You often write');
  const isFolded = folds.frequent ?? false;
  return snippets.length ? [{ id: 'frequent', title, snippets, isFolded }] : [];
}

/** Each section, followed by its snippets unless it is folded. */
export function rowsOf(sections: readonly Section[]): (Snippet | Section)[] {
  return sections.flatMap(each =>
    each.isFolded ? each : [each, ...each.snippets]
  );
}

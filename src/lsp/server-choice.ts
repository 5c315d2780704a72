import type { TSessionMap } from '@jupyterlab/lsp';
import { type KnownServer, knownServer } from './known-servers';

/** The rank, or for jupyterlab-lsp the priority, that the settings give a server. */
export type RankOf = (id: string) => number;

export const DEFAULT_RANK = 50;

/** The servers of a language. JupyterLab uses the first, and breaks ties by name. */
export function serversFor(
  language: string,
  sessions: TSessionMap,
  rankOf: RankOf
): string[] {
  const wanted = language.toLowerCase();
  return [...sessions]
    .filter(([, { spec }]) =>
      spec.languages?.some(each => each.toLowerCase() === wanted)
    )
    .map(([id]) => id)
    .sort((a, b) => rankOf(b) - rankOf(a) || a.localeCompare(b));
}

/** Describes a Python server that does not give a field for each argument of a call. */
export interface Shortfall {
  readonly server: string;
  readonly calls: KnownServer['calls'];
  /** Another installed server that does give such fields. */
  readonly better: string | undefined;
}

export function shortfallOf(
  sessions: TSessionMap,
  rankOf: RankOf
): Shortfall | null {
  const [server, ...others] = serversFor('python', sessions, rankOf);
  const calls = knownServer(server)?.calls ?? 'fields';
  const better = others.find(id => knownServer(id)?.calls === 'fields');
  return calls === 'fields' ? null : { server, calls, better };
}

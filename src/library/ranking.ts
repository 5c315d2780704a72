import { ORIGIN_KINDS, type Snippet } from './snippet';

/** Orders by the kind of origin. Of two projects, the nearer one comes first. */
export function byOrigin(
  { origin: a }: Pick<Snippet, 'origin'>,
  { origin: b }: Pick<Snippet, 'origin'>
): number {
  return a.kind === b.kind
    ? (b.folder?.length ?? 0) - (a.folder?.length ?? 0)
    : ORIGIN_KINDS.indexOf(a.kind) - ORIGIN_KINDS.indexOf(b.kind);
}

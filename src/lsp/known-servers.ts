/** What we have measured of a language server. */
export interface KnownServer {
  /**
   * How it completes a call: with a field for each argument, with the cursor
   * between the brackets, or with the name alone.
   */
  readonly calls: 'fields' | 'brackets' | 'names';
  /** The option that must be true before it sends snippets. */
  readonly option?: string;
  /** Against the protocol, it counts a line's code points and not its UTF-16 units. */
  readonly countsCodePoints?: boolean;
  /** The server makes snippets of only this many items, yet it calls the list complete. */
  readonly mostSnippets?: number;
}

const KNOWN: Readonly<Record<string, KnownServer>> = {
  pylsp: {
    calls: 'fields',
    option: 'pylsp.plugins.jedi_completion.include_params',
    countsCodePoints: true,
    mostSnippets: 25
  },
  jedi: { calls: 'fields', countsCodePoints: true },
  pyrefly: {
    calls: 'brackets',
    option: 'python.analysis.completeFunctionParens'
  },
  basedpyright: { calls: 'names' },
  pyright: { calls: 'names' },
  // ty asks the client for its option, and JupyterLab does not answer such requests.
  ty: { calls: 'names' },
  zuban: { calls: 'names' }
};

/** Users name some servers themselves, so any word of the id counts: `ty-server`. */
export function knownServer(id = ''): KnownServer | undefined {
  const words = id.toLowerCase().split(/[^a-z]+/);
  const name = words.find(word => Object.hasOwn(KNOWN, word));
  return name ? KNOWN[name] : undefined;
}

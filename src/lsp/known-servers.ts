/** What we have measured of a language server. */
export interface KnownServer {
  /**
   * How it completes a call: with a field for each argument, with the cursor
   * between the brackets, or with the name alone.
   */
  readonly calls: 'fields' | 'brackets' | 'names';
  /** The option that must be true before it sends snippets. */
  readonly option?: string;
  /**
   * The server counts a line's code points, though the protocol asks for UTF-16
   * units.
   */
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
  // ty could send snippets, but it asks the client for that option, and
  // JupyterLab does not answer such requests.
  ty: { calls: 'names' },
  zuban: { calls: 'names' }
};

/**
 * Looks a server up by its id. Users name some servers themselves, so any word
 * of the id may match, as in `ty-server`.
 */
export function knownServer(id = ''): KnownServer | undefined {
  const words = id.toLowerCase().split(/[^a-z]+/);
  const name = words.find(word => Object.hasOwn(KNOWN, word));
  return name ? KNOWN[name] : undefined;
}

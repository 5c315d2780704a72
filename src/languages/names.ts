/** What `languageId` gives for the names that mean every language. */
const EVERY = 'all';

/** VS Code's id of a language, and its other spellings in lower case. */
const SPELLINGS: Record<string, string> = {
  [EVERY]: 'global,*',
  bibtex: 'bib',
  coffeescript: 'coffee',
  cpp: 'c++,cxx',
  csharp: 'c#,cs',
  dockerfile: 'docker',
  fsharp: 'f#',
  go: 'golang',
  html: 'htm,html.basic',
  ini: 'properties,properties files',
  javascript: 'js,node,nodejs',
  javascriptreact: 'jsx,js.jsx',
  julia: 'jl',
  latex: 'tex,stex,plaintex,tex.latex',
  makefile: 'make',
  markdown: 'md,gfm,ipythongfm,html.markdown',
  matlab: 'octave',
  'objective-c': 'objc',
  plaintext: 'text,txt,plain,plain text',
  powershell: 'ps1,pwsh',
  pug: 'jade',
  python: 'py,ipython,pyspark',
  r: 'ir,rscript',
  restructuredtext: 'rst',
  ruby: 'rb',
  rust: 'rs',
  shellscript: 'bash,sh,shell,zsh,shell script',
  sql: 'mysql,postgresql,sqlite,plsql,ms sql,mariadb sql',
  typescript: 'ts',
  typescriptreact: 'tsx',
  yaml: 'yml'
};

const IDS = new Map(
  Object.entries(SPELLINGS).flatMap(([id, others]) =>
    [id, ...others.split(',')].map(spelling => [spelling, id] as const)
  )
);

/**
 * The canonical id of a language that is named by VS Code's id, Jupyter's name
 * or a TextMate scope. A name that we do not know is its own id, in lower case.
 */
export function languageId(name: string): string {
  const spelling = name
    .trim()
    .toLowerCase()
    .replace(/^\.?(?:source|text)\./, '')
    // Kernels put a version in their language's name.
    .replace(/^(i?python|c\+\+|julia)[ -]?[\d.]+$/, '$1');
  return IDS.get(spelling) ?? spelling;
}

/** Languages that have one spelling only, and are often met. */
const PLAIN = 'c css java json kotlin lua perl php sas scala stata swift xml';

/** Whether a name is surely a language's, and not just some folder's. */
export function isCommonLanguage(name: string): boolean {
  const id = languageId(name);
  return IDS.has(id) || PLAIN.split(' ').includes(id);
}

/** Canonical ids, each once. None means every language. */
export function languageIds(names: readonly string[]): readonly string[] {
  const ids = new Set(names.map(languageId).filter(Boolean));
  return ids.has(EVERY) ? [] : [...ids];
}

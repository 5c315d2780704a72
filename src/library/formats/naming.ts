// Tells from a file's name, or a folder's, which language its snippets are for.
import { isCommonLanguage, languageId } from '../../languages/names';
import { trans } from '../../base/translation';
import type { FileReading, PlacedFile } from './format';
import { inSlices } from './work';

/** Further languages of VS Code, its usual extensions, Vim and Jupyter's kernels. */
const MORE = new Set(
  `ada apl asciidoc asm astro awk bat clojure cmake cobol crystal csv cuda cuda-cpp
  cython d dart diff dockercompose dot dotenv elixir elm erlang fish fortran
  fortran-free-form fortranfreeform gap gdscript git-commit git-rebase gitcommit glsl
  gnuplot graphql groovy haml handlebars haskell hcl hlsl idl ignore jinja jsonc jsonl
  juliamarkdown less liquid lisp log macaulay2 magma maple mathematica maxima mdx
  mermaid mojo nextflow nim nix objective-cpp ocaml org pascal perl6 prolog proto
  purescript q qmd qsharp quarto racket raku razor rmarkdown rmd
  rnoweb rsweave sage sass scheme scilab scss
  shaderlab snakemake snippets solidity sparql stan stylus svelte systemverilog tcl
  terraform toml twig typst vb verilog vhdl vim vue vue-html wolfram xsl zig`.split(
    /\s+/
  )
);

/** Folders whose names say nothing of a language. */
const WRAPPER = /^(extension|snippets?)$/i;

/** The names of a file's folders and then its own, without its ending. */
export function namesOf(path: string, ending: RegExp): string[] {
  return path
    .replace(ending, '')
    .split('/')
    .filter(name => !WRAPPER.test(name));
}

export function isLanguage(name: string, file: PlacedFile): boolean {
  const id = languageId(name);
  return isCommonLanguage(id) || MORE.has(id) || file.isInstalledLanguage(id);
}

/**
 * Reads a file whose name gives no language. It warns if some snippet is
 * therefore offered in every language.
 */
export function inAnyLanguage(
  name: string,
  read: FileReading['read']
): FileReading {
  return {
    async read(text, collector) {
      const work = await read(text, collector);
      if (work) {
        await inSlices(work);
      }
      if (collector.snippets.some(({ languages }) => !languages.length)) {
        collector.warn(
          trans.__(
            '“%1” is no language, so snippets with no "scope" are offered in every language. To narrow them, move the file into a folder named for one, such as python/.',
            name
          )
        );
      }
    }
  };
}

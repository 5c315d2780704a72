// How the files of the tools with formats of their own are read.
import { PathExt } from '@jupyterlab/coreutils';
import { readRecord, readRecords } from '../formats/records';
import { readRStudio } from '../formats/rstudio';
import { languageIds } from '../../languages/names';
import type { Origin } from '../snippet';
import type { Task } from './plan';
import type { FileSource, SourceFile } from './source';

/** The file's name is the prefix, its extension the language, its folders the tags. */
function quantStack(
  file: SourceFile,
  origin: Origin,
  languageOf: (name: string) => string
): Task {
  const name = file.name.normalize();
  const prefix = PathExt.basename(name, PathExt.extname(name));
  const tags = name.split('/').slice(0, -1);
  const language = languageOf(name);
  return {
    file,
    origin,
    // Such a file says nothing of its language, and that tool offers it anywhere.
    languages: language === 'plaintext' ? [] : [language],
    textOnly: true,
    read(text, collector) {
      const body = text.replace(/\n$/, '');
      if (body.trim()) {
        collector.add(prefix, { prefix, body, tags, format: 'plain' });
      }
    }
  };
}

export function toolTask(
  source: FileSource,
  file: SourceFile,
  origin: Origin,
  languageOf: (name: string) => string
): Task {
  if (source.kind === 'quantstack') {
    return quantStack(file, origin, languageOf);
  }
  if (source.kind === 'rstudio') {
    const name = file.name.toLowerCase().replace(/\.snippets$/, '');
    const languages = languageIds(name === 'c_cpp' ? ['c', 'cpp'] : [name]);
    return { file, origin, languages, read: readRStudio };
  }
  if (source.form === 'file') {
    return { file, origin, read: readRecords };
  }
  if (source.kind === 'elyra') {
    return { file, origin, read: readRecord };
  }
  // Anyone may have a folder `snippets`, with other JSON files in it.
  return {
    file,
    origin,
    textOnly: true,
    read: (text, collector) =>
      /"code"\s*:\s*["[]/.test(text) && !/"body"\s*:/.test(text)
        ? readRecord(text, collector)
        : undefined
  };
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** How long a file may stay empty before that counts as its text, in ms. */
const PATIENCE = 2000;

/** Reads a file that the server may be saving. It empties a file before it writes it. */
export function readSaved(...parts: string[]) {
  const deadline = Date.now() + PATIENCE;
  let text;
  do {
    text = readFileSync(join(...parts), 'utf8');
  } while (text === '' && Date.now() < deadline);
  return text;
}

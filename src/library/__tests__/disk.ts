import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Every file below a folder, by its path from there. */
export function filesIn(folder: string): Record<string, Buffer> {
  return Object.fromEntries(
    (readdirSync(folder, { recursive: true }) as string[])
      .filter(name => statSync(join(folder, name)).isFile())
      .sort()
      .map(name => [
        name.replaceAll('\\', '/'),
        readFileSync(join(folder, name))
      ])
  );
}

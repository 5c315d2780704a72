import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

it('keeps plugins/ to wiring, in at most 1,100 lines', () => {
  const lines = readdirSync(join(__dirname, '../plugins'), {
    recursive: true,
    withFileTypes: true
  })
    .filter(entry => entry.isFile())
    .map(file => readFileSync(join(file.parentPath, file.name), 'utf8'))
    .join('')
    .match(/\n/g);
  expect(lines.length).toBeLessThanOrEqual(1100);
});

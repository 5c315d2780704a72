import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REMOVED, withoutSecrets } from '../secrets';

const { cases } = JSON.parse(
  readFileSync(join(__dirname, '../../../tests/secrets.json'), 'utf8')
) as { cases: string[] };

it.each(cases)('removes just what is marked in %j', marked => {
  const expected = marked.replace(/«[^»]*»/g, REMOVED);
  expect(withoutSecrets(marked.replace(/[«»]/g, ''))).toBe(expected);
  expect(withoutSecrets(expected)).toBe(expected);
});

import { pathToFileURL } from 'node:url';
import { expect, test } from '../harness';
import { accept, connected, type Host, row, useServer } from './setup';

const AREA = 'def area(width, height):\n    """Multiplies the sides."""';
const SCHEMA = {
  properties: {
    size: { type: 'object' },
    corner: { defaultSnippets: [{ body: { x: '^${1:0}', y: '^${2:0}' } }] }
  }
};

export function testRealServers(host: Host) {
  for (const server of ['pylsp', 'jedi-language-server']) {
    test(`${server} completes a call in a notebook`, async ({ lab }) => {
      await useServer(lab, host, server);
      await lab.cells(
        { markdown: '# Areas\n\nOf *rooms*,\nin square metres.' },
        '%matplotlib inline\n!ls',
        AREA,
        '%%bash\necho one\necho two',
        { raw: 'raw\ntext' },
        '# 😀𝒳\nprint("😀😀", are‸)',
        'later = 1'
      );
      await lab.press('Tab');
      const call = row(lab, /^area/).filter({
        hasText: /snippet|function|def/,
        // Our own call stands in until the server has answered.
        hasNotText: '(…)'
      });
      await accept(lab, call);
      await lab.expectText('# 😀𝒳\nprint("😀😀", area(«width», height))');
      await lab.type('3');
      await lab.press('Tab');
      await lab.type('4');
      await lab.press('Tab');
      await lab.expectText('# 😀𝒳\nprint("😀😀", area(3, 4)‸)');

      await lab.cells(AREA, '%%time\nare‸(1, 2)');
      await lab.press('Tab');
      await accept(lab, call);
      await lab.expectText('%%time\narea‸(1, 2)');
    });
  }

  test('pylsp is asked again where it has too many items for snippets', async ({
    lab
  }) => {
    await useServer(lab, host, 'pylsp');
    const many = Array.from({ length: 30 }, (_, index) => `    a${index} = 0`);
    const code = `class Box:\n${many.join('\n')}\n    def zoom(self, by, at): pass\nbox = Box()`;
    await lab.cells(code, 'box.‸');
    await lab.run(code);
    await lab.press('Tab');
    await expect(lab.rows.first()).toBeVisible({ timeout: 30_000 });
    await lab.type('z');
    await accept(lab, row(lab, 'zoom(by, at)'));
    await lab.expectText('box.zoom(«by», at)');
  });

  test("the Bash server's if-else replaces all of if-els", async ({ lab }) => {
    await lab.file('branch.sh', '# 😀\nif-els‸');
    await connected(lab, 'bash');
    await lab.press('Tab');
    await accept(lab, row(lab, 'if-else'));
    await expect
      .poll(() => lab.text(true))
      .toMatch(/^# 😀\nif «condition»; then\n/);
  });

  test('the JSON server completes a property in the file editor', async ({
    lab
  }) => {
    lab.server.write('work/schema.json', JSON.stringify(SCHEMA));
    const schema = pathToFileURL(`${lab.server.root}/schema.json`);
    const head = `{\n  "$schema": "${schema}", "😀😀": "𝒳",\n`;
    await lab.file('shape.json', `${head}  "cor‸"\n}`);
    await connected(lab, 'json');
    await lab.press('Tab');
    await accept(lab, row(lab, 'corner'));
    await lab.expectText(
      `${head}  "corner": {\n      "x": «0»,\n      "y": 0\n  }\n}`
    );
  });
}

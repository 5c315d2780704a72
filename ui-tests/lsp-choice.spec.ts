import { dirname, join } from 'node:path';
import { expect, type Lab, test } from './harness';
import { extra } from './harness/python';
import { accept, connected, CORE, row, spec } from './lsp/setup';

const ROOM = 'def area(width, height): pass\nare‸';

const python = (name: string, argument: string) =>
  spec(
    ['python'],
    join(dirname(dirname(extra('python-servers').data)), 'bin', name),
    argument
  );

test.use({
  server: {
    app: 'lab',
    config: {
      LanguageServerManager: {
        autodetect: true,
        language_servers: {
          // Reading these installs the servers, so it waits until Jupyter starts.
          get pyrefly() {
            return python('pyrefly', 'lsp');
          },
          get zuban() {
            return python('zuban', 'server');
          }
        }
      }
    }
  }
});

const toast = (lab: Lab, hasText: string) =>
  lab.bare.locator('.Toastify__toast', { hasText });

const prefer = (lab: Lab, server: string) =>
  lab.settings(
    {
      activate: 'on',
      languageServers: { pylsp: { rank: 60 }, [server]: { rank: 70 } }
    },
    CORE
  );

test('pyrefly is told to complete brackets, and the user that it has no fields', async ({
  lab
}) => {
  await prefer(lab, 'pyrefly');
  await lab.command('tabstops:enable-lsp');
  await expect(toast(lab, 'Python uses pyrefly')).toContainText('brackets');
  await lab.file('brackets.py', ROOM.replace('are‸', '"😀😀"; are‸ + 1'));
  await connected(lab, 'pyrefly');
  await lab.press('Tab');
  await accept(lab, row(lab, 'area').filter({ hasText: 'snippet' }));
  await lab.expectText(ROOM.replace('are‸', '"😀😀"; area(‸) + 1'));
});

test('a server without snippets is named, and one click replaces it', async ({
  lab
}) => {
  await prefer(lab, 'zuban');
  await lab.file('room.py', ROOM);
  await connected(lab, 'zuban');
  await lab.palette('Enable Snippets from Language Servers');
  const warning = toast(lab, 'Python uses zuban, which sends no snippets.');
  await expect(warning).toBeVisible();
  await expect(toast(lab, 'are on')).toHaveCount(0);
  await warning.getByRole('button', { name: 'Use pylsp' }).hover();
  await warning.getByRole('button', { name: 'Use pylsp' }).click();
  await expect(toast(lab, 'reload the page')).toBeVisible();

  await lab.reload();
  await lab.file('room.py', ROOM);
  await connected(lab, 'pylsp');
  await lab.press('Tab');
  await accept(lab, row(lab, 'area(width'));
  await lab.expectText(ROOM.replace('are‸', 'area(«width», height)'));
});

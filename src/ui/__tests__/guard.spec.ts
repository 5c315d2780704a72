import { guardSettings } from '../form/guard';

it('keeps the settings editor from skipping a save while another is under way', async () => {
  let finish: () => void;
  const written = new Promise<void>(resolve => (finish = resolve));
  const forms = { context: { store: { configure: () => written } } };
  const settings = Object.create({ isDefault: () => true });
  guardSettings(settings, async () => forms as never);
  const saved = settings.save('{"builtIn": false}');
  expect(settings.isDefault({ builtIn: true })).toBe(false);
  finish();
  await saved;
  expect(settings.isDefault({ builtIn: true })).toBe(true);
});

import cases from '../src/fields/__tests__/cases.json';
import { test } from './harness';

const KEYS: Record<string, string> = {
  '<Tab>': 'Tab',
  '<S-Tab>': 'Shift+Tab',
  '<Backspace>': 'Backspace',
  '<Left>': 'ArrowLeft',
  '<Right>': 'ArrowRight'
};

for (const { name, document, template, keys, text } of cases) {
  test(name, async ({ lab }) => {
    await lab.cells(document);
    await lab.insert(template);
    for (const key of keys) {
      if (key.startsWith('<insert>')) {
        await lab.insert(key.slice('<insert>'.length));
      } else {
        await (KEYS[key] ? lab.press(KEYS[key]) : lab.type(key));
      }
    }
    await lab.expectText(text);
  });
}

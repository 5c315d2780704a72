import cases from '../src/fields/__tests__/cases.json';
import type { Lab } from './harness';

export const CASES = cases;

const KEYS: Record<string, string> = {
  '<Tab>': 'Tab',
  '<S-Tab>': 'Shift+Tab',
  '<Backspace>': 'Backspace',
  '<Left>': 'ArrowLeft',
  '<Right>': 'ArrowRight'
};

/** Plays a case in the current editor, which holds its document, and checks the text. */
export async function playCase(
  lab: Pick<Lab, 'insert' | 'press' | 'type' | 'expectText'>,
  { template, keys, text }: (typeof cases)[number]
) {
  await lab.insert(template);
  for (const key of keys) {
    if (key.startsWith('<insert>')) {
      await lab.insert(key.slice('<insert>'.length));
    } else {
      await (KEYS[key] ? lab.press(KEYS[key]) : lab.type(key));
    }
  }
  await lab.expectText(text);
}

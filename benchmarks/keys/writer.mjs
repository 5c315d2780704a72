// Writes code, with the editor's indentation and with the completions that are marked in it.
// `‹sort_values|s|v›` means: type `s`, press Tab, type `v`, and take the row that makes the
// text `sort_values`. The last part may be left out.
const MARK = /‹([^|]*)\|([^|›]*)\|?([^›]*)›/;

/** What a row would add after `before`, if that is how the wanted text goes on. */
export function gainOf({ label, isSnippet }, before, wanted) {
  for (let own = 0; own < label.length && !isSnippet; own++) {
    const rest = label.slice(own);
    if (before.endsWith(label.slice(0, own)) && wanted.startsWith(rest)) {
      return rest;
    }
  }
  return '';
}

export async function complete(keyboard, { text, typed, more }) {
  const { before, isInField } = await keyboard.cursor();
  const isWanted = row => gainOf(row, before, text) === text;
  await keyboard.type(typed, 'finding');
  // In a field, Tab would go on to the next one.
  await keyboard.press(isInField ? 'Control+Space' : 'Tab');
  if (more) {
    await keyboard.rowsWith(isWanted);
    await keyboard.type(more, 'finding');
  }
  await keyboard.highlight(isWanted);
  await keyboard.press('Enter');
  await keyboard.rows();
}

export async function writeLine(keyboard, marked) {
  const parts = marked.split(MARK);
  while (parts.length) {
    const [plain, text, typed, more] = parts.splice(0, 4);
    await keyboard.type(plain);
    if (text) {
      await complete(keyboard, { text, typed, more });
    }
  }
}

/** Mends the editor's own indentation. */
async function indent(keyboard, wanted) {
  for (;;) {
    const { length } = (await keyboard.cursor()).before;
    if (length === wanted) {
      return;
    }
    await keyboard.press(length < wanted ? 'Tab' : 'Backspace', 'text');
  }
}

/** @param line - Writes one line without its indentation. */
export async function write(keyboard, code, line = writeLine) {
  for (const [index, whole] of code.split('\n').entries()) {
    const text = index ? whole.trimStart() : whole;
    if (index) {
      await keyboard.press('Enter', 'text');
    }
    if (index && text) {
      await indent(keyboard, whole.length - text.length);
    }
    await line(keyboard, text);
  }
}

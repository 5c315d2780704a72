// What someone who knows the extension does besides writing. A step is a function of
// the `Keyboard`. Each names its row, and presses as many arrows as that takes today.
import { wayTo } from './keyboard.mjs';

const isSnippetNamed = (label, source) => row =>
  row.isSnippet &&
  (row.label === label || row.label.startsWith(`${label} `)) &&
  (!source || row.source === source);

function taking(key) {
  return (typed, label, source) => async keyboard => {
    await keyboard.type(typed, 'finding');
    await keyboard.press(key);
    await keyboard.highlight(isSnippetNamed(label, source));
    await keyboard.press('Enter');
    await keyboard.rows();
  };
}

/** Types some letters, presses Tab, and takes a snippet, by its label and perhaps its library. */
export const snippet = taking('Tab');

/** The same with Ctrl+Space, which also finds initials, words and past cells. */
export const search = taking('Control+Space');

/** The initials of a name of several words, or else the name. */
function lettersFor(label) {
  const words = label.toLowerCase().match(/[a-z\d]+/g) ?? [label];
  return words.length > 1 ? words.map(word => word[0]).join('') : words[0];
}

function choosing(key) {
  return (label, letters = lettersFor(label)) =>
    async keyboard => {
      const isWanted = row => row.label.replace(/^"(.*)"$/, '$1') === label;
      const arrows = async () => {
        const rows = await keyboard.rowsWith(isWanted);
        return wayTo(rows, rows.findIndex(isWanted)).count;
      };
      // The first letter is no use without the second, if they are initials.
      const [first, ...others] = label.startsWith(letters)
        ? letters
        : [letters.slice(0, 2), ...letters.slice(2)];
      for (const more of [first, ...others]) {
        if ((await arrows()) > more.length) {
          await keyboard.type(more, 'finding');
        }
      }
      await keyboard.highlight(isWanted);
      await keyboard.press(key);
    };
}

/** Takes a row of a field's list, and goes to the next field. */
export const pick = choosing('Tab');

/** Takes a row of the open list, and stays in the field. */
export const take = choosing('Enter');

/** Types a field's text, and goes to the next field. With no text, it keeps the default. */
export const fill =
  (text = '') =>
  async keyboard => {
    await keyboard.rows();
    await keyboard.type(text);
    // Tab would take a row that only starts with the text.
    const active = text && (await keyboard.rows()).find(row => row.isActive);
    if (active && active.label !== text) {
      await keyboard.press('Escape');
    }
    await keyboard.press('Tab');
  };

/** Types a text with no completion. */
export const type = text => keyboard => keyboard.type(text);

export const press =
  (...keys) =>
  async keyboard => {
    for (const key of keys) {
      await keyboard.rows();
      await keyboard.press(key);
    }
  };

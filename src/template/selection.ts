// The selected text is a variable with two names: VS Code's, and a short one.

const NAMES = ['TM_SELECTED_TEXT', 'SELECTION'];
const MENTION = new RegExp(`\\$\\{?(?:${NAMES.join('|')})\\b`);

export function isSelection(variable: string): boolean {
  return NAMES.includes(variable);
}

/** The variables that make a text stand for the selection. */
export function asSelection(text: string): Record<string, string> {
  return Object.fromEntries(NAMES.map(name => [name, text]));
}

/** Whether a body seems to use the selection. This is for long lists, since it parses nothing. */
export function mentionsSelection(body: string): boolean {
  return MENTION.test(body);
}

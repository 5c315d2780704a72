// The keys that the hint and the tour tell a newcomer to press.
import type { CommandRegistry } from '@lumino/commands';

type Bindings = Pick<CommandRegistry, 'keyBindings' | 'hasCommand'>;

/** A Mac has other names for some keys. Their symbols would mean little to a newcomer. */
function inWords(keys: readonly string[], isMac: boolean): string {
  return keys
    .map(key => key.replace('Escape', 'Esc').replaceAll(' ', '+'))
    .map(key => (isMac ? key.replace('Alt', 'Option') : key))
    .join(', ');
}

/**
 * The one key to name for a command, if it has any. A key that the user has chosen
 * comes before those of the schema.
 *
 * @param reaches - Whether a binding with this selector works where the user is.
 */
export function keyName(
  commands: Bindings,
  id: string,
  reaches: (selector: string) => boolean = () => true,
  isMac = /Mac/i.test(navigator.platform)
): string | undefined {
  // macOS takes Ctrl+Space to switch the input source.
  const supplied = isMac
    ? ['Alt Escape', 'Ctrl Space', 'Ctrl Shift K']
    : ['Ctrl Space', 'Alt /', 'Alt Shift K'];
  const [keys] = commands.keyBindings
    .filter(
      ({ command, keys, selector }) =>
        command === id && keys[0] && reaches(selector)
    )
    .map(({ keys }) => keys)
    .sort((a, b) => supplied.indexOf(a[0]) - supplied.indexOf(b[0]));
  return keys && commands.hasCommand(id) ? inWords(keys, isMac) : undefined;
}

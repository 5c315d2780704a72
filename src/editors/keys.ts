import { type Extension, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { CommandRegistry } from '@lumino/commands';

/** Shift+Enter and the notebook's toolbar run this command. */
export const RUN_AND_ADVANCE = 'notebook:run-cell-and-select-next';

/**
 * Runs our shortcuts ahead of CodeMirror's own keys, which would otherwise indent
 * a selected field on Tab before the application sees the key. The bindings are
 * the command registry's, so the shortcut editor governs them.
 */
export function shortcuts(commands: CommandRegistry): Extension {
  let bindings: readonly CommandRegistry.IKeyBinding[] | null = null;
  commands.keyBindingChanged.connect(() => (bindings = null));
  return Prec.highest(
    EditorView.domEventHandlers({
      keydown(event, view) {
        bindings ??= commands.keyBindings.filter(
          ({ command, keys }) =>
            command.startsWith('tabstops:') && keys.length === 1
        );
        const keystroke = CommandRegistry.keystrokeForKeydownEvent(event);
        const binding = bindings.find(
          ({ keys, selector, command, args }) =>
            keys[0] === keystroke &&
            view.contentDOM.closest(selector) &&
            commands.isEnabled(command, args)
        );
        if (!binding || event.isComposing) {
          return false;
        }
        // Dialogs, the notebook and Vim mode act on Escape even once it is handled.
        event.stopPropagation();
        void commands.execute(binding.command, binding.args);
        return true;
      }
    })
  );
}

/** The keys that run a command now, as this platform writes them. */
export function keysOf(commands: CommandRegistry, id: string): string[] {
  return commands.keyBindings
    .filter(({ command }) => command === id)
    .map(({ keys }) => CommandRegistry.formatKeystroke(keys));
}

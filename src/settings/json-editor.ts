// JupyterLab's JSON settings editor replaces its text, saved or not, whenever the
// registry loads the file that it shows.
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { Widget } from '@lumino/widgets';
import type { SettingsAccess } from './access';

/** The public members of `JsonSettingEditor` that we use. */
interface JsonEditor {
  readonly settings?: { readonly id: string } | null;
  readonly canRevertRaw: boolean;
  readonly source?: CodeEditor.IEditor;
}

/** Notebook 7 puts the editor in a tab panel, some levels below its main area. */
function widgetOf(node: Element, widgets: Iterable<Widget>): Widget | null {
  const widget = [...widgets].find(each => each.node.contains(node));
  return !widget || widget.node === node
    ? (widget ?? null)
    : widgetOf(node, widget.children());
}

function editorOn(access: SettingsAccess, id: string): JsonEditor | null {
  const node = document.querySelector('.jp-SettingEditor');
  const editor =
    node && (widgetOf(node, access.widgets()) as JsonEditor | null);
  return editor?.settings?.id === id ? editor : null;
}

/** Whether the editor has changes to this plugin's file that are not saved. */
export function hasUnsavedText(access: SettingsAccess, id: string): boolean {
  return editorOn(access, id)?.canRevertRaw === true;
}

/** Makes the registry load a file again, and keeps the JSON editor's unsaved text. */
export async function reload(
  access: SettingsAccess,
  id: string
): Promise<void> {
  const model = editorOn(access, id)?.source?.model.sharedModel;
  let unsaved = hasUnsavedText(access, id) ? model?.getSource() : undefined;
  const note = () => {
    const text = model?.getSource();
    if (text !== access.registry.plugins[id]?.raw) {
      unsaved = text;
    }
  };
  model?.changed.connect(note);
  try {
    await access.registry.reload(id);
  } finally {
    model?.changed.disconnect(note);
  }
  if (unsaved !== undefined && editorOn(access, id)) {
    model?.setSource(unsaved);
  }
}

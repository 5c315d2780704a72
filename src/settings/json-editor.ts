// JupyterLab's JSON settings editor replaces its text, saved or not, whenever the
// registry loads the file that it shows.
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { Widget } from '@lumino/widgets';
import type { SettingsAccess } from './files';

/** The public members of `JsonSettingEditor` that we use. */
interface JsonEditor {
  readonly settings?: { readonly id: string } | null;
  readonly canRevertRaw: boolean;
  readonly source: CodeEditor.IEditor;
}

/** Notebook 7 puts the editor in a tab panel, some levels below its main area. */
function widgetOf(node: Element, widgets: Iterable<Widget>): Widget | null {
  const widget = [...widgets].find(each => each.node.contains(node));
  return !widget || widget.node === node
    ? (widget ?? null)
    : widgetOf(node, widget.children());
}

function editorOn(host: SettingsAccess, id: string): JsonEditor | null {
  const node = document.querySelector('.jp-SettingEditor');
  const editor = node && (widgetOf(node, host.widgets()) as JsonEditor | null);
  return editor?.settings?.id === id ? editor : null;
}

/** Whether the editor has changes to this plugin's file that are not saved. */
export function hasUnsavedText(host: SettingsAccess, id: string): boolean {
  return editorOn(host, id)?.canRevertRaw === true;
}

/** Has the registry load a file again. What the editor has unsaved by then stays. */
export async function reload(host: SettingsAccess, id: string): Promise<void> {
  const model = editorOn(host, id)?.source.model.sharedModel;
  let unsaved = hasUnsavedText(host, id) ? model?.getSource() : undefined;
  const note = () => {
    const text = model?.getSource();
    if (text !== host.registry.plugins[id]?.raw) {
      unsaved = text;
    }
  };
  model?.changed.connect(note);
  try {
    await host.registry.reload(id);
  } finally {
    model?.changed.disconnect(note);
  }
  if (unsaved !== undefined && editorOn(host, id)) {
    model?.setSource(unsaved);
  }
}

/**
 * Runs in the page before JupyterLab does, and defines `window.probe`.
 * In a marked text, `‸` is a cursor and `«…»` a selection.
 */
export function installProbe() {
  const app = () => window.jupyterapp;
  // The tests play someone who is past the hint in empty cells. A blank page has no storage.
  if (location.protocol.startsWith('http')) {
    localStorage['jupyterlab-tabstops:hint-uses'] ??= '3';
  }
  window.probe = {
    /** What a plugin provides. */
    service: (id: string) =>
      (app().pluginRegistry ?? app())._plugins.get(id).service,
    settings: (id: string) =>
      window.probe.service('@jupyterlab/apputils-extension:settings').load(id),
    /** Resolves when the code that keys need has loaded, if the extension is on. */
    async codeLoaded() {
      const id = 'jupyterlab-tabstops:plugin';
      if (app().hasPlugin(id)) {
        await window.probe.service(id)?.editors.firstUse.load();
      }
    },
    /** JupyterLab's editor in the current notebook, console or file. */
    editor() {
      const widget = app().shell.currentWidget;
      return (
        widget.content?.activeCell?.editor ??
        widget.console?.promptCell?.editor ??
        widget.content?.editor
      );
    },
    view: () => window.probe.editor().editor,
    plain: (marked: string) => marked.replace(/[‸«»]/g, ''),
    /** Focuses the editor with the marked text's cursors, and no undo history. */
    place(marked: string) {
      const editor = window.probe.editor();
      const ranges: { anchor: number; head: number }[] = [];
      let offset = 0;
      let anchor = 0;
      for (const character of marked) {
        if (character === '«') {
          anchor = offset;
        } else if (character === '»' || character === '‸') {
          ranges.push({
            anchor: character === '»' ? anchor : offset,
            head: offset
          });
        } else {
          offset += character.length;
        }
      }
      editor.focus();
      editor.editor.dispatch({
        selection: editor.editor.state.selection.constructor.fromJSON({
          ranges: ranges.length ? ranges : [{ anchor: offset, head: offset }],
          main: 0
        })
      });
      editor.clearHistory();
    },
    marked() {
      const { doc, selection } = window.probe.view().state;
      let text = doc.toString();
      if (text !== window.probe.editor().model.sharedModel.source) {
        return `The editor and the saved text differ: ${text}`;
      }
      for (const { from, to } of [...selection.ranges].reverse()) {
        const middle = from === to ? '‸' : `«${text.slice(from, to)}»`;
        text = text.slice(0, from) + middle + text.slice(to);
      }
      return text;
    }
  };
}

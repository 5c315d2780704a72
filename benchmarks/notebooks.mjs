// These notebooks open with no kernel, since starting one would hide what is measured.

const CODE = `frame = pd.read_csv("data.csv")
for name, group in frame.groupby("city"):
    print(name, group["price"].mean())`;

/** Writes a notebook in which every fifth cell is Markdown. */
export function writeNotebook(lab, path, count) {
  const cells = Array.from({ length: count }, (_, index) => ({
    id: `cell-${index}`,
    metadata: {},
    ...(index % 5 === 4
      ? { cell_type: 'markdown', source: `What step ${index} *shows*.` }
      : { cell_type: 'code', source: CODE, outputs: [], execution_count: null })
  }));
  const metadata = {
    language_info: { name: 'python', mimetype: 'text/x-python' }
  };
  lab.server.write(
    `work/${path}`,
    JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells })
  );
}

/** Resolves when the first cell's editor is on the screen. */
export function openNotebook(lab, path) {
  return lab.bare.evaluate(async path => {
    const panel = await window.jupyterapp.commands.execute('docmanager:open', {
      path,
      kernelPreference: { shouldStart: false, canStart: false }
    });
    await panel.revealed;
    await panel.context.ready;
    await panel.content.widgets[0].ready;
  }, path);
}

export function closeNotebook(lab) {
  return lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.dispose()
  );
}

// Presses real keys in a tab, counts them by kind, and reads the open list.

/** The signs that need Shift on a US keyboard. */
const SHIFTED = /[A-Z~!@#$%^&*()_+{}|:"<>?]/;
const TIMEOUT = 20_000;

export const KINDS = {
  text: 'Text typed in full',
  finding: 'Letters that find a row',
  taking: 'Tab, Enter and Ctrl+Space',
  moving: 'Arrows, Escape, End and Backspace',
  cells: 'Headings, and running the cells'
};

/** Runs in the page, and defines `window.restingRows`. */
function installReader() {
  const frame = () =>
    new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  const { context } = window.jupyterapp.shell.currentWidget;
  const { kernel } = context.sessionContext.session;
  const PATIENCE = 120_000;
  const unanswered = new Set();
  let onMessage;
  // A request is done when its reply has come and the kernel is idle again, in either order.
  kernel.anyMessage.connect((_, { direction, msg }) => {
    const { header, parent_header: parent, content } = msg;
    if (direction === 'send' && header.msg_type.endsWith('_request')) {
      unanswered.add(`${header.msg_id} reply`).add(`${header.msg_id} idle`);
    } else if (header.msg_type.endsWith('_reply')) {
      unanswered.delete(`${parent.msg_id} reply`);
    } else if (content.execution_state === 'idle') {
      unanswered.delete(`${parent.msg_id} idle`);
    }
    onMessage?.();
  });
  const answer = () =>
    new Promise(done => {
      onMessage = done;
      setTimeout(done, PATIENCE);
    });
  const read = () =>
    [
      ...document.querySelectorAll(
        '.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item'
      )
    ].map(row => ({
      label: row.querySelector('.jp-Completer-match').textContent,
      source: row.querySelector('.jp-Completer-typeExtended')?.textContent,
      isSnippet: row.title === 'snippet',
      isActive: row.classList.contains('jp-mod-active')
    }));
  // Rows come from the kernel and are drawn over several frames.
  window.restingRows = async () => {
    let [last, calm] = ['', 0];
    const deadline = Date.now() + PATIENCE;
    while (calm < 3) {
      if (Date.now() > deadline) {
        throw new Error('The list or the kernel never came to rest.');
      }
      const wasAsked = unanswered.size;
      await (wasAsked ? answer() : frame());
      const now = JSON.stringify(read());
      calm = now === last && !unanswered.size && !wasAsked ? calm + 1 : 0;
      last = now;
    }
    return JSON.parse(last);
  };
}

export class Keyboard {
  /** The keys since `takeCount`. A chord is one key, and its `modifiers` are counted apart. */
  #count = {};

  constructor(lab) {
    this.lab = lab;
  }

  /** Call this when a notebook's kernel has started. */
  watchLists() {
    return this.lab.bare.evaluate(installReader);
  }

  takeCount() {
    const count = this.#count;
    this.#count = {};
    return count;
  }

  #add(kind, keys) {
    this.#count[kind] = (this.#count[kind] ?? 0) + keys;
  }

  async type(text, kind = 'text') {
    this.#add(kind, text.length);
    this.#add('modifiers', [...text].filter(sign => SHIFTED.test(sign)).length);
    await this.lab.type(text);
  }

  async press(key, kind = /Tab|Enter|Space$/.test(key) ? 'taking' : 'moving') {
    this.#add(kind, 1);
    this.#add('modifiers', key.split('+').length - 1);
    await this.lab.press(key);
  }

  /** The cursor's line up to the cursor, and whether a snippet is being filled in. */
  cursor() {
    return this.lab.bare.evaluate(() => {
      const { state, dom } = window.probe.view();
      const { from } = state.selection.main;
      return {
        before: state.sliceDoc(state.doc.lineAt(from).from, from),
        isInField: !!dom.querySelector('.jp-tabstops-field, .jp-tabstops-caret')
      };
    });
  }

  /** The rows of the open list, once they have stopped changing. */
  rows() {
    return this.lab.bare.evaluate(() => window.restingRows());
  }

  /** The same, once the wanted row is among them. */
  async rowsWith(isWanted) {
    const deadline = Date.now() + TIMEOUT;
    for (;;) {
      const rows = await this.rows();
      if (rows.some(isWanted)) {
        return rows;
      }
      if (Date.now() > deadline) {
        const labels = rows.slice(0, 12).map(({ label }) => label);
        throw new Error(`The row is not among [${labels.join(', ')}].`);
      }
    }
  }

  /** Moves the highlight to a row by the shorter way, and gives the number of arrows. */
  async highlight(isWanted) {
    for (let arrows = 0; ; arrows++) {
      const rows = await this.rowsWith(isWanted);
      const { key, count } = wayTo(rows, rows.findIndex(isWanted));
      if (!count) {
        return arrows;
      }
      if (arrows > rows.length) {
        throw new Error('The arrows do not reach the row.');
      }
      await this.press(key);
    }
  }
}

/** The arrow that leads to a row, and how often it takes. A list goes round at its ends. */
export function wayTo(rows, index) {
  const active = rows.findIndex(row => row.isActive);
  const down = active < 0 ? index + 1 : index - active;
  const forward = down < 0 ? down + rows.length : down;
  const back = active < 0 ? rows.length - index : rows.length - forward;
  return forward <= back
    ? { key: 'ArrowDown', count: forward }
    : { key: 'ArrowUp', count: back };
}

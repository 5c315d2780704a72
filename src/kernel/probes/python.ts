import { MIME_TYPE, MOST, type Probe, type ProbeRequest } from './probe';
import { READERS } from './python-readers';

const SOURCE = String.raw`${READERS}

def is_users(name, value, space):
    if type(name) is not str or not name.isidentifier():
        return False
    if name.startswith("_"):
        # IPython keeps its history in _, _3, _i3, _oh and their like.
        return not name.endswith("__") and name.strip("_i0123456789") not in ("", "h", "oh", "dh", "exit_code")
    history = {"In": "_ih", "Out": "_oh"}.get(name)
    return not history or value is not dict.get(space, history)


def label_of(item):
    """The item, if it is a text or a number that JavaScript holds exactly."""
    is_number = (type(item) is int or type(item) is float) and abs(item) < 2**53
    return item if is_number or type(item) is str else None


@once_for_each
def container_of(cls):
    return next((base for base in (dict, list, tuple) if descends(cls, base)), None)


def held_in(value, depth, budget):
    """The frames in a dictionary or a list, and the containers that lead to further ones."""
    base = container_of(type(value))
    if not base or not depth:
        return []
    items = dict.items(value) if base is dict else enumerate(base.__iter__(value))
    items = [item for _, item in zip(range(min(${MOST.itemsOfOne}, budget[0])), items)]
    budget[0] -= len(items)
    found = []
    for key, item in items:
        is_table = facts_of(item)[2]
        inner = held_in(item, depth - 1, budget)
        key = label_of(plain([key])[0]) if is_table or inner else None
        if key is not None:
            found.append((key, None if base is dict else key - base.__len__(value), item, inner))
    return found


def rows_of(space):
    """Each variable, and then what they hold: its holder's row, its two keys and its value."""
    found = [item for item in list(dict.items(space)) if is_users(*item, space)]
    rows = [(-1, name, None, value) for name, value in found[::-1][:${MOST.variables}]]
    omitted, left = len(found) - len(rows), ${MOST.itemsInAll}

    def add(holder, held):
        for key, alias, value, inner in held:
            rows.append((holder, key, alias, value))
            add(len(rows) - 1, inner)

    for at, row in enumerate(rows[:]):
        budget = [share := min(left, ${MOST.itemsOfVariable})]
        add(at, held_in(row[3], ${MOST.depth}, budget))
        left -= share - budget[0]
    return rows, omitted


def report(space):
    rows, omitted = rows_of(space)
    facts = [facts_of(row[3]) for row in rows]
    tables, budget = [None] * len(rows), ${MOST.columnsInAll}
    for at in sorted(range(len(rows)), key=lambda at: (rows[at][0] >= 0, facts[at][2])):
        width, columns = facts[at][2:4]
        most = min(width, budget, ${MOST.columnsOfOne})
        budget -= most
        try:
            labels, types = columns(most) if most else ([], [])
        except Exception:
            labels, types = [], []
        tables[at] = labels, types[: len(labels)], width - len(labels)
    try:
        folder = os.getcwd()
    except OSError:
        folder = ""
    return {
        "names": [row[1] for row in rows],
        "holders": [row[0] for row in rows],
        "aliases": [row[2] for row in rows],
        "classes": [class_facts(type(row[3]))[0] for row in rows],
        "shapes": [" ".join(map(str, each[0])) for each in facts],
        "itemTypes": [each[1] for each in facts],
        "widths": [len(table[0]) for table in tables],
        "omittedColumns": [table[2] for table in tables],
        "classLists": class_lists,
        "columns": [label_of(label) for table in tables for label in table[0]],
        "columnTypes": [name for table in tables for name in table[1]],
        "omitted": omitted,
        "folder": folder,
    }


def values(space, frame, column):
    rows = rows_of(space)[0]
    shape, _, width, columns, items = facts_of(rows[frame][3]) if frame < len(rows) else NOTHING
    if column >= width:
        return None
    # A tuple holds the code of a value that is no text. That also keeps 1 and True apart.
    counts = collections.Counter(
        each if type(each) is str else (repr(each),)
        for each in items(column, ${MOST.rows})
        if type(each) is str or each is not None and abs(each) < 1e308
    )
    listed = [each for each in counts.most_common(${MOST.values}) if len(each[0]) <= ${MOST.valueLength}]
    return {
        "name": rows[frame][1],
        "column": [label_of(label) for label in columns(column + 1)[0][column:]],
        "values": [value if type(value) is str else value[0] for value, _ in listed],
        "areTexts": [type(value) is str for value, _ in listed],
        "counts": [count for _, count in listed],
        "omitted": len(counts) - len(listed),
        "rows": shape[0],
    }


def is_debugger_watching():
    """Whether another browser tab has made the debugger pause on raised exceptions."""
    holder = loaded("_pydevd_bundle.pydevd_constants", "GlobalDebuggerHolder")
    debugger = getattr(holder, "global_dbg", None)
    kinds = "break_on_caught_exceptions", "break_on_user_uncaught_exceptions"
    return any(getattr(debugger, kind, None) for kind in kinds)


class Answer:
    def __init__(self, space, *numbers):
        try:
            answer = None if is_debugger_watching() else (values if numbers else report)(space, *numbers)
            self.text = json.dumps(answer)
        except Exception as error:
            self.text = json.dumps({"error": type(error).__name__})

    def _repr_mimebundle_(self, **_):
        # Without a plain text, IPython would have its formatter make one.
        return {"${MIME_TYPE}": self.text, "text/plain": ""}
`;

/**
 * After each request, IPython sends the figures that are waiting, such as one that a
 * thread drew. Ours has no output area, so that hook sits this one request out.
 */
const KEEP_FIGURES = `
import sys
flush = getattr(sys.modules.get("matplotlib_inline.backend_inline"), "flush_figures", None)
hooks = sys.modules["IPython"].get_ipython().events.callbacks["post_execute"]

def swap(old, new):
    hooks[:] = [new if hook is old else hook for hook in hooks]

def restore():
    swap(restore, flush)

swap(flush, restore)
`;

/** Both parts run in namespaces of their own, since the user may have redefined `type` or `list`. */
function request(...numbers: number[]): ProbeRequest {
  const answer = `own["Answer"](${['b.globals()', ...numbers].join(', ')})`;
  return {
    // IPython would try a single line as a magic or an automatic call.
    code: `__import__("builtins").exec(\n${JSON.stringify(KEEP_FIGURES)}, {})`,
    user_expressions: {
      report: `(lambda b, own: b.exec(${JSON.stringify(SOURCE)}, own) or ${answer})(__import__("builtins"), {})`
    }
  };
}

interface ExecuteReply {
  readonly user_expressions?: {
    readonly report?: { readonly data?: Readonly<Record<string, unknown>> };
  };
}

export const pythonProbe: Probe = {
  implementation: 'ipython',
  language: 'python',
  request: request(),
  valuesRequest: request,
  answerIn: ({ content }) =>
    (content as ExecuteReply).user_expressions?.report?.data?.[MIME_TYPE]
};

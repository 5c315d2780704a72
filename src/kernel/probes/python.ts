import { MOST, type Probe } from './probe';

const SOURCE = String.raw`
import json, sys  # The kernel itself has loaded both.

# Any attribute of an object, a class or a module can be the user's code, and so can
# isinstance, ==, len and hash. These descriptors of the interpreter cannot.
mro_of, name_of, module_of, members_of = (
    type.__dict__[key].__get__ for key in ("__mro__", "__name__", "__module__", "__dict__")
)
module_members = type(sys).__dict__["__dict__"].__get__


def once_for_each(function):
    known = {}

    def remembered(thing):
        if id(thing) not in known:
            known[id(thing)] = function(thing), thing
        return known[id(thing)][0]

    return remembered


def loaded(module, name):
    try:
        return module_members(sys.modules[module]).get(name)
    except (KeyError, TypeError):
        return None


def home_of(cls):
    try:
        module = module_of(cls)
    except AttributeError:
        return ""
    return module if type(module) is str else ""


def short_name(cls):
    return str.__str__(name_of(cls))


@once_for_each
def library_name(cls):
    """The name of a class that is really a library's. For any other, an empty text."""
    home, name = home_of(cls), short_name(cls)
    is_known = home.split(".")[0] in ("pandas", "numpy", "pyarrow")
    return name if is_known and loaded(home, name) is cls else ""


def state_reader(base):
    members = next(members_of(c) for c in mro_of(base) if "__dict__" in members_of(c))
    read = members["__dict__"].__get__
    return lambda value, key: dict.get(read(value), key)


def index_length(index):
    name = library_name(type(index))
    if name in ("RangeIndex", "MultiIndex") or name and library_name(type(index._data)):
        return len(index)
    raise TypeError


def index_labels(index, most):
    name = library_name(type(index))
    if name == "RangeIndex":
        return list(index._range[:most])
    if name == "MultiIndex":
        return decoded(index.levels[0], index.codes[0][:most])
    data = index._data
    name = library_name(type(data))
    if name == "Categorical":
        return decoded(data.categories, data.codes[:most])
    if name == "ndarray" and data.dtype.kind in "Oiu":
        labels = data[:most].tolist()
    elif name == "ArrowStringArray" and library_name(type(getattr(data, "_pa_array", None))):
        # The conversion that pandas makes is much slower.
        labels = data._pa_array[:most].to_pylist()
    elif "String" in name:
        labels = (data[:most] if len(data) > most else data).__array__().tolist()
    else:
        return []
    return [each if type(each) is str or type(each) is int else None for each in labels]


def decoded(index, codes):
    labels = index_labels(index, index_length(index))
    return [labels[code] if 0 <= code < len(labels) else None for code in codes.tolist()]


@once_for_each
def dtype_name(dtype):
    # The full names of these would print a time zone, a fill value or an Arrow type.
    name = library_name(type(dtype))
    if name == "DatetimeTZDtype":
        return "datetime64[tz]"
    if name == "SparseDtype":
        return "Sparse"
    if name == "ArrowDtype" and not library_name(type(dtype.pyarrow_dtype)):
        return short_name(type(dtype.pyarrow_dtype))
    return dtype.name


def block_type(block):
    cls = type(block.values)
    return dtype_name(block.values.dtype) if library_name(cls) else short_name(cls)


# A reader gives a value's shape, the type of its items, its number of columns, and a
# function for the names and the types of so many of those.


def pandas_reader(base):
    state = state_reader(base)

    def read(value):
        manager = state(value, "_mgr")
        if not library_name(type(manager)):
            raise TypeError
        shape = [index_length(axis) for axis in reversed(manager.axes)]
        if len(shape) == 1:
            return shape, block_type(manager.blocks[0]), 0, None

        def columns(most):
            types = [""] * shape[1]
            for block in manager.blocks:
                name = block_type(block)
                for position in block.mgr_locs.as_array.tolist():
                    types[position] = name
            return index_labels(manager.axes[0], most), types

        return shape, "", shape[1], columns

    return read


def polars_reader(base):
    state = state_reader(base)
    native = loaded("polars.dataframe.frame", "PyDataFrame")

    def read(value):
        frame = state(value, "_df")
        if type(frame) is not native:
            raise TypeError
        shape = frame.shape()
        return shape, "", shape[1], lambda most: (frame.columns()[:most], frame.dtype_strings())

    return read


def polars_series_reader(base):
    state = state_reader(base)
    native = loaded("polars.series.series", "PySeries")

    def read(value):
        series = state(value, "_s")
        if type(series) is not native:
            raise TypeError
        return [series.len()], "", 0, None

    return read


def array_reader(base):
    def read(value):
        dtype = base.dtype.__get__(value)
        names = [str.__str__(name) for name in dtype.names or ()]

        def columns(most):
            return names[:most], [dtype_name(dtype[at]) for at in range(len(names))]

        return base.shape.__get__(value), "" if names else dtype_name(dtype), len(names), columns

    return read


def length_reader(base):
    return lambda value: ([base.__len__(value)], "", 0, None)


READERS = [
    (loaded("pandas.core.frame", "DataFrame"), pandas_reader),
    (loaded("pandas.core.series", "Series"), pandas_reader),
    (loaded("polars.dataframe.frame", "DataFrame"), polars_reader),
    (loaded("polars.series.series", "Series"), polars_series_reader),
    (loaded("numpy", "ndarray"), array_reader),
] + [(base, length_reader) for base in (list, tuple, dict, set, frozenset, str, bytes)]
NOTHING = (), "", 0, None
class_lists = []


@once_for_each
def class_facts(cls):
    names, reader = [], None
    for each in mro_of(cls):
        names += [short_name(each), home_of(each).split(".")[0] + "." + short_name(each)]
        reader = reader or next((make(base) for base, make in READERS if base is each), None)
    class_lists.append("\n".join(names))
    return len(class_lists) - 1, reader


def is_users(name, value, space):
    if type(name) is not str or not name.isidentifier():
        return False
    if name.startswith("_"):
        # IPython keeps its history in _, _3, _i3, _oh and their like.
        return not name.endswith("__") and name.strip("_i0123456789") not in ("", "h", "oh", "dh", "exit_code")
    history = {"In": "_ih", "Out": "_oh"}.get(name)
    return not history or value is not dict.get(space, history)


def report(space):
    found = [item for item in list(dict.items(space)) if is_users(*item, space)]
    found.reverse()
    rows = []
    for name, value in found[:${MOST.variables}]:
        number, reader = class_facts(type(value))
        try:
            facts = reader(value) if reader else NOTHING
        except Exception:
            facts = NOTHING
        rows.append((name, number, *facts))

    tables, budget = {}, ${MOST.columnsInAll}
    for name, _, _, _, width, columns in sorted(rows, key=lambda row: row[4]):
        most = min(width, budget, ${MOST.columnsOfOne})
        budget -= most
        try:
            labels, types = columns(most) if most else ([], [])
        except Exception:
            labels, types = [], []
        tables[name] = labels, types[: len(labels)], width - most
    tables = [tables[row[0]] for row in rows]
    return {
        "names": [row[0] for row in rows],
        "classes": [row[1] for row in rows],
        "shapes": [" ".join(map(str, row[2])) for row in rows],
        "itemTypes": [row[3] for row in rows],
        "widths": [len(table[0]) for table in tables],
        "omittedColumns": [table[2] for table in tables],
        "classLists": class_lists,
        "columns": [label for table in tables for label in table[0]],
        "columnTypes": [name for table in tables for name in table[1]],
        "omitted": len(found) - len(rows),
    }


class JsonRepr:
    """IPython sends back the repr of an expression's value."""

    def __init__(self, space):
        try:
            self.text = json.dumps(report(space))
        except Exception as error:
            self.text = json.dumps({"error": type(error).__name__})

    def __repr__(self):
        return self.text
`;

/**
 * The probe runs in a namespace of its own, since the user may have redefined
 * `type` or `list`.
 */
const EXPRESSION = `(lambda b, own: b.exec(${JSON.stringify(SOURCE)}, own) or own["JsonRepr"](b.globals()))(__import__("builtins"), {})`;

interface ExecuteReply {
  readonly user_expressions?: {
    readonly report?: { readonly data?: Readonly<Record<string, unknown>> };
  };
}

export const pythonProbe: Probe = {
  implementation: 'ipython',
  language: 'python',
  request: { code: '', user_expressions: { report: EXPRESSION } },
  answerIn: ({ content }) =>
    (content as ExecuteReply).user_expressions?.report?.data?.['text/plain']
};

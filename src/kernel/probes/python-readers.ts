/** The part of Python's probe that looks into one value, and runs no code of the user's. */
export const READERS = String.raw`
import collections, json, os, sys  # The kernel itself has loaded these.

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


def descends(cls, base):
    return any(each is base for each in mro_of(cls))


def loaded(module, name):
    found = sys.modules.get(module)
    return module_members(found).get(name) if descends(type(found), type(sys)) else None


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


@once_for_each
def plain_reader(cls):
    """Makes a str, bool, int or float of an item of this class, or else None."""
    if cls is bool or cls is int or cls is float:
        return cls
    if descends(cls, str):
        return str.__str__
    if library_name(cls):
        for base, read in ("bool_", bool), ("integer", int), ("floating", float):
            if descends(cls, loaded("numpy", base)) and short_name(cls) != "timedelta64":
                return read
    return lambda item: None


def plain(items):
    return [each if type(each) is str else plain_reader(type(each))(each) for each in items]


def is_plain_arrow(kind):
    name = library_name(type(kind))
    return name == "DataType" or name == "DictionaryType" and is_plain_arrow(kind.value_type)


def array_items(data, most):
    """The first items of one of pandas' or NumPy's arrays, as far as they are plain."""
    name = library_name(type(data))
    if name == "ndarray":
        return plain(data[:most].tolist()) if data.ndim == 1 and data.dtype.kind in "OUTbiuf" else []
    if name == "Categorical":
        return decoded(data.categories, data.codes[:most])
    if name in ("IntegerArray", "FloatingArray", "BooleanArray"):
        pairs = zip(array_items(data._data, most), array_items(data._mask, most))
        return [None if is_missing else item for item, is_missing in pairs]
    if name.startswith("Arrow"):
        # The conversion that pandas makes is much slower. Before 2.1 it had another name.
        arrow = data._pa_array if hasattr(data, "_pa_array") else data._data
        is_plain = library_name(type(arrow)) and is_plain_arrow(arrow.type)
        return plain(arrow[:most].to_pylist()) if is_plain else []
    return array_items(data._ndarray, most) if "String" in name else []


def index_labels(index, most):
    name = library_name(type(index))
    if name == "RangeIndex":
        return list(index._range[:most])
    if name == "MultiIndex":
        return decoded(index.levels[0], index.codes[0][:most])
    return array_items(index._data, most) if name else []


def decoded(index, codes):
    codes = codes.tolist()
    labels = index_labels(index, max(codes, default=-1) + 1)
    return [labels[code] if 0 <= code < len(labels) else None for code in codes]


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


# A reader gives a value's shape, the type of its items, its number of columns, a
# function for the names and the types of so many of those, and one for a column's first items.


def pandas_reader(base):
    state = state_reader(base)

    def read(value):
        manager = state(value, "_mgr")
        if not library_name(type(manager)):
            raise TypeError
        shape = [index_length(axis) for axis in reversed(manager.axes)]
        if len(shape) == 1:
            return shape, block_type(manager.blocks[0]), 0, None, None

        def columns(most):
            types = [""] * shape[1]
            for block in manager.blocks:
                name = block_type(block)
                for position in block.mgr_locs.as_array.tolist():
                    types[position] = name
            return index_labels(manager.axes[0], most), types

        def items(column, most):
            for block in manager.blocks:
                data, positions = block.values, block.mgr_locs.as_array.tolist()
                if column in positions:
                    is_table = library_name(type(data)) == "ndarray"
                    return array_items(data[positions.index(column)] if is_table else data, most)

        return shape, "", shape[1], columns, items

    return read


def polars_reader(base):
    state = state_reader(base)
    native = loaded("polars.dataframe.frame", "PyDataFrame")

    def read(value):
        frame = state(value, "_df")
        if type(frame) is not native:
            raise TypeError
        shape = frame.shape()

        def columns(most):
            return frame.columns()[:most], frame.dtype_strings()

        def items(column, most):
            kind = frame.dtype_strings()[column].rstrip("0123456789")
            if kind not in ("str", "cat", "enum", "bool", "i", "u", "f"):
                return []
            return frame.slice(0, most).get_column(frame.columns()[column]).to_list()

        return shape, "", shape[1], columns, items

    return read


def polars_series_reader(base):
    state = state_reader(base)
    native = loaded("polars.series.series", "PySeries")

    def read(value):
        series = state(value, "_s")
        if type(series) is not native:
            raise TypeError
        return [series.len()], "", 0, None, None

    return read


def array_reader(base):
    def read(value):
        dtype = base.dtype.__get__(value)
        names = [str.__str__(name) for name in dtype.names or ()]

        def columns(most):
            return names[:most], [dtype_name(dtype[at]) for at in range(len(names))]

        def items(column, most):
            return array_items(base.view(value, base)[names[column]], most)

        return base.shape.__get__(value), "" if names else dtype_name(dtype), len(names), columns, items

    return read


def length_reader(base):
    return lambda value: ([base.__len__(value)], "", 0, None, None)


READERS = [
    (loaded("pandas.core.frame", "DataFrame"), pandas_reader),
    (loaded("pandas.core.series", "Series"), pandas_reader),
    (loaded("polars.dataframe.frame", "DataFrame"), polars_reader),
    (loaded("polars.series.series", "Series"), polars_series_reader),
    (loaded("numpy", "ndarray"), array_reader),
] + [(base, length_reader) for base in (list, tuple, dict, set, frozenset, str, bytes)]
NOTHING = (), "", 0, None, None
class_lists = []


@once_for_each
def class_facts(cls):
    names, reader = [], None
    for each in mro_of(cls):
        names += [short_name(each), home_of(each).split(".")[0] + "." + short_name(each)]
        reader = reader or next((make(base) for base, make in READERS if base is each), None)
    class_lists.append("\n".join(names))
    return len(class_lists) - 1, reader


def facts_of(value):
    reader = class_facts(type(value))[1]
    try:
        return reader(value) if reader else NOTHING
    except Exception:
        return NOTHING
`;

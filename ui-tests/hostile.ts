// Variables that note in `calls` whenever any code of theirs runs.

export const HOSTILE_PYTHON = String.raw`
import datetime, importlib.util, sys, types
import numpy as np, pandas as pd, polars as pl

calls, armed = [], []

# pandas keeps the time zone in a cache, so a spy may outlive the names of its test.
def spy(name, original=None, calls=calls, armed=armed):
    def method(*args, **kwargs):
        if armed:
            calls.append(name)
        if original:
            return original(*args, **kwargs)
        raise AttributeError(name)
    return method

def spying(name, base, *properties, meta=type):
    methods = "__getattribute__ __getattr__ __repr__ __str__ __len__ __iter__ __getitem__ __eq__ __hash__ __bool__ __dir__ __array__ __instancecheck__ __subclasscheck__ _ipython_key_completions_".split()
    members = {each: spy(f"{name}.{each}", next((vars(c)[each] for c in base.__mro__ if each in vars(c)), None)) for each in methods if hasattr(base, each) or each == "__getattr__"}
    members.update({each: property(spy(f"{name}.{each}")) for each in properties})
    return meta(name, (base,), members)

def disguise(value, cls):
    object.__setattr__(value, "__class__", cls)
    return value

Meta = spying("Meta", type, "__mro__", "__bases__")
class Renamed(Meta):
    __name__ = __module__ = __dict__ = property(spy("Renamed.name"))
with_meta = spying("WithMeta", object, "shape", meta=Renamed)()
a_class = type(with_meta)

class Liar:
    __class__ = property(spy("Liar.__class__", lambda self: pd.DataFrame))
    __getattr__ = spy("Liar.__getattr__")
liar = Liar()
forged = type("Index", (), {"__module__": "pandas", "__len__": spy("Forged.__len__"), "_data": property(spy("Forged._data"))})()

class Hidden(pd.DataFrame):
    __dict__ = property(spy("Hidden.__dict__"))
sub = disguise(pd.DataFrame({"a": [1], "b": [1.5]}), spying("Sub", Hidden, "shape", "columns", "dtypes", "_mgr", "index"))
polar = disguise(pl.DataFrame({"p": [1]}), spying("Polar", pl.DataFrame, "shape", "columns", "schema", "dtypes", "_df"))
series = disguise(pd.Series([1]), spying("Line", pd.Series, "shape", "dtype"))
array = np.zeros(3).view(spying("Grid", np.ndarray, "shape", "dtype"))
items = spying("Items", list)([1, 2])

class Zone(datetime.tzinfo):
    utcoffset = dst = lambda *_, zero=datetime.timedelta(0): zero
    __repr__ = __str__ = spy("Zone.__repr__", object.__repr__)
Label, Word = spying("Label", object), spying("Word", str)
inside = pd.DataFrame([[1, 2, 3]], columns=pd.Index([Label(), Word("w"), "plain"], dtype=object))
inside["cell"] = pd.Series([Label()], dtype=object)
inside["zoned"] = pd.array([None], dtype=pd.DatetimeTZDtype(tz=Zone()))
inside["own"] = pd.array([1], dtype="Int64")
disguise(inside._mgr.blocks[-1].values, spying("Own", pd.arrays.IntegerArray, "dtype"))
indexed = pd.DataFrame({"a": [1]}, index=[7])
indexed._mgr.axes[1] = forged

lazy = pl.LazyFrame({"a": [1]}).map_batches(spy("lazy", lambda frame: frame))
lazy_sub = disguise(lazy.clone(), spying("Lazier", pl.LazyFrame, "collect_schema", "columns"))
module = spying("Module", types.ModuleType)("module")
globals()[Word("odd_key")] = 1
type = list = dict = len = id = exec = globals = sorted = json = 0
`;

export const HOSTILE_R = String.raw`
calls <- character()
note <- function(what) calls <<- base::c(calls, what)
for (generic in base::c("length", "names", "dim", "[", "[[", "$", "print", "format", "as.list", "as.character", "row.names", "dimnames", "c")) local({
  name <- generic
  method <- function(x, ...) { note(name); NextMethod() }
  assign(paste0(name, ".spy"), method, globalenv())
  registerS3method(name, "spy", method, baseenv())
})
sub <- structure(list(a = 1, b = structure(1, class = "spy")), class = base::c("spy", "data.frame"), row.names = 1L)
thing <- structure(new.env(), class = "spy")
setClass("Formal", contains = "data.frame")
formal <- new("Formal", data.frame(f = 1:2))
invisible(setMethod("dim", "Formal", function(x) { note("S4 dim"); 0L }))
delayedAssign("promised", { note("promise"); data.frame(x = 1) })
delayedAssign("forced", data.frame(x = 1)); invisible(forced)
makeActiveBinding("active", function() { note("active"); data.frame(x = 1) }, globalenv())
c <- names <- local <- lapply <- paste <- function(...) note("masked")
`;

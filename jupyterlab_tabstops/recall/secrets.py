"""Removes what looks like a secret from code, before it is sent.

The twin of `src/authoring/secrets.ts`, which explains each pattern.
`tests/secrets.json` holds the two together.
"""

import re
from collections.abc import Iterator
from functools import partial

Span = tuple[int, int]

REMOVED = "••••••"

_compile = partial(re.compile, flags=re.ASCII)

STRING = (
    r'"""[\s\S]*?(?:"""|\Z)'
    r"|'''[\s\S]*?(?:'''|\Z)"
    r'|"(?:\\.|[^"\\\n])*"?'
    r"|'(?:\\.|[^'\\\n])*'?"
)
VALUE = rf"([rRbBuUfF]{{0,2}})({STRING})"
NAME = r"(?<![\w-])([\w-]{2,80})"

TEXT = _compile(rf"#.*|(?<![^\n])[ \t]*[!%].*|{STRING}")
OTHER_LANGUAGE = _compile(r"\s*%%(?!time|capture|prun)")

GIVEN = _compile(
    NAME
    + r"""(?:["']\]{0,2})?[ \t]*(?::[ \t]*[\w.\[\]| ]{1,30}=|<<?-|=>|[:=!]=|[:=])"""
    + rf"\s*(?:\(\s*)?(?={VALUE}|(\d{{4,}})\b)"
)
DEFAULT = _compile(
    r"""(?:env|get|setdefault)\(\s*["']([\w-]{2,80})["']\s*,\s*(?:default\s*=\s*)?"""
    + f"(?={VALUE})"
)
LOGIN = _compile(
    r"(?:[aA]uth(?:\s*=\s*)?|login|authenticate)\([^,()]{1,100},\s*" + f"(?={VALUE})"
)
UNQUOTED = [
    _compile(NAME + r"""=([^\s"'&;,(){}$%\\=][^\s"'&;\\]*)"""),
    _compile(r"""(?:--|%env +|%set_env +)([\w-]{2,80}) +([^\s"'{$=-][^\s"']*)"""),
    _compile(NAME + r""" ?[:=] +([^\s"'{$%][^\s"'()\[\]]*)(?=[ \t\r]*(?:\n|\Z))"""),
]
SHAPES = [
    _compile(r"""://[^\s/:"']{0,200}:(?![{$%])([^\s/"']{1,200})(?=@)"""),
    _compile(r"\b(?:Bearer|Basic) (?=[A-Za-z]*[0-9_.=-])([\w.~+/=-]{8,})"),
    _compile(r"""(?:\s-u|--user) ["']?[^\s:"']{1,100}:(?![{$])([^\s"']+)"""),
    _compile(r"""(-----BEGIN [A-Z ]*PRIVATE KEY-----[^"']*)"""),
    _compile(
        r"(?<![\w-])((?:AKIA|ASIA)[A-Z0-9]{16}|eyJ[\w-]{8,}\.[\w.-]{8,}"
        r"|(?:gh[opsu]_|hf_|[sr]k_live_)[A-Za-z0-9]{20,}"
        r"|(?:sk-|xox[abp]-|glpat-|github_pat_)[\w-]{20,})"
    ),
    _compile(f"({REMOVED})"),
]

SURE_NAME = _compile(
    r"(?:password|passwd|passphrase|secret|credentials?|apikey|authorization|\bpwd?)\b"
    r"|(?:token|\b(?:pass|auth)|(?: |access|private|secret)key)"
    r"(?: (?:id|str|string|value|prod|dev|test))?$"
)
HARMLESS_NAME = _compile(
    r"\b(?:file|filename|path|dir|url|uri|name|col|column|field|label|prompt|pattern"
    r"|type|length|var)$"
    r"|\b(?:sort|primary|foreign|group|partition|join|merge|cache|dict|column|row|index"
    r"|legend|pad|eos|bos|unk|sep|cls|mask|oov|start|end|stop|first|second|low|high)"
    r" (?:key|token|pass)$"
)
PLAIN_WORDS = _compile(r"[A-Za-z_ .]{0,24}\)*,?")
PIECE = _compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")
RUN = _compile(r"[\w+-]{20,}=*")
RUN_WITH_SLASHES = _compile(r"[\w+/-]{20,}=*")


def _is_secret(name: str, value: str, is_statement: bool = False) -> bool:
    words = " ".join(p for p in PIECE.findall(name) if not p.isdigit()).lower()
    if words == "key":
        return is_statement or not PLAIN_WORDS.fullmatch(value)
    return bool(SURE_NAME.search(words)) and not HARMLESS_NAME.search(words)


def _is_random(run: str) -> bool:
    parts = re.findall("[A-Za-z0-9]+", run)
    changes = len(PIECE.findall(run)) - len(parts)
    return changes >= 7 and changes >= 0.25 * sum(map(len, parts))


def _content(match: re.Match[str], group: int) -> Iterator[Span]:
    """What stands between the quotes of the string in a group, if it is a literal."""
    letters, text = match[group - 1], match[group]
    quote = text[:3] if text.startswith(('"""', "'''")) else text[0]
    is_closed = text[len(quote) :].endswith(quote)
    if is_closed and not ("f" in letters.lower() and "{" in text):
        yield match.start(group) + len(quote), match.end(group) - len(quote)


def _is_prompt(code: str, end: int) -> bool:
    """Whether the quote at `end` closes a string, as in `input("Password: ")`."""
    texts = TEXT.findall(code[max(0, end - 500) : end].rpartition("\n")[2])
    last = texts[-1] if texts else " "
    is_open = len(last) == 1 or last[-1] != last[0]
    return last[0] in "\"'" and last[0] == code[end] and is_open


def _given(code: str) -> Iterator[Span]:
    for pattern in GIVEN, DEFAULT:
        for match in pattern.finditer(code):
            name = match[1]
            is_statement = not match.start() or code[match.start() - 1] == "\n"
            if match[3] is None:
                if re.search("(?i)pass|pwd|secret", name) and _is_secret(name, ""):
                    yield match.span(4)
                continue
            for start, end in _content(match, 3):
                is_secret = _is_secret(name, code[start:end], is_statement)
                if is_secret and not _is_prompt(code, match.end()):
                    yield start, end
    for match in LOGIN.finditer(code):
        yield from _content(match, 2)


def _in_text(text: str) -> Iterator[Span]:
    for pattern in UNQUOTED:
        yield from (m.span(2) for m in pattern.finditer(text) if _is_secret(m[1], m[2]))
    for pattern in [RUN] if "://" in text else [RUN, RUN_WITH_SLASHES]:
        yield from (m.span() for m in pattern.finditer(text) if _is_random(m[0]))


def _secrets(code: str) -> Iterator[Span]:
    yield from _given(code)
    if OTHER_LANGUAGE.match(code):
        yield from _in_text(code)
    else:
        for text in TEXT.finditer(code):
            at = text.start()
            yield from ((at + start, at + end) for start, end in _in_text(text[0]))
    for pattern in SHAPES:
        yield from (match.span(1) for match in pattern.finditer(code))


def without_secrets(code: str) -> str:
    """The code with `REMOVED` in the place of each secret."""
    pieces: list[str] = []
    at = 0
    for start, end in sorted(_secrets(code)):
        if start < end:
            if start > at or not pieces:
                pieces += code[at:start], REMOVED
            at = max(at, end)
    return "".join(pieces) + code[at:]

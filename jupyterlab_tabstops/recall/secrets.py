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
    r"(?i)(?:(auth(?:\s*=\s*)?|authenticate|log_?[io]n|sign_?in)"
    r"|connect(?:ion)?|credentials?|ftp(?:_tls)?)\("
)
MAX_CALL = 1000
CALL_PART = _compile(rf"#.*|{VALUE}|\w+|\S")
PLACE = _compile(r"localhost|[a-z\d_-]*[./:][a-z\d_./:-]*|.*\.[a-z]{2,7}|\w+://.*")
PASSWORD_LIKE = _compile(
    r"(?=.*[^\w./:-]|.*[A-Za-z].*\d|.*\d.*[A-Za-z]|.*[a-z].*[A-Z])\S{6,}"
)
FILE_UUID = _compile(
    r"(?i)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?=[\w/-]{0,100}\.[a-z])"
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


def _string_arguments(code: str, start: int) -> Iterator[tuple[int, Span]]:
    """The arguments that are one string and have no label, with their positions."""
    arguments: list[list[re.Match[str]]] = [[]]
    depth = 0
    for part in CALL_PART.finditer(code, start, start + MAX_CALL):
        depth += (part[0] in "([{") - (part[0] in ")]}")
        if depth < 0:
            break
        if not depth and part[0] == ",":
            arguments.append([])
        elif not part[0].startswith("#"):
            arguments[-1].append(part)
    for position, parts in enumerate(arguments):
        if len(parts) == 1 and parts[0][2]:
            yield from ((position, span) for span in _content(parts[0], 2))


def _in_logins(code: str) -> Iterator[Span]:
    for match in LOGIN.finditer(code):
        for position, (start, end) in _string_arguments(code, match.end()):
            is_open = not PLACE.fullmatch(code[start:end])
            is_like = is_open and position and PASSWORD_LIKE.fullmatch(code[start:end])
            if is_like or (position == 1 if match[1] else is_open and position == 2):
                yield start, end


def _in_text(text: str) -> Iterator[Span]:
    for pattern in UNQUOTED:
        yield from (m.span(2) for m in pattern.finditer(text) if _is_secret(m[1], m[2]))
    if not re.search("https?:", text):
        text = FILE_UUID.sub(lambda match: " " * len(match[0]), text)
    for pattern in [RUN] if "://" in text else [RUN, RUN_WITH_SLASHES]:
        yield from (m.span() for m in pattern.finditer(text) if _is_random(m[0]))


def _secrets(code: str) -> Iterator[Span]:
    yield from _given(code)
    yield from _in_logins(code)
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

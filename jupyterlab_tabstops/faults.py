"""Why something is not read, in English and as a code that the browser translates.

`src/library/files/faults.ts` has a text for each of these codes.
"""

TEXTS = {
    "unreadable": "It cannot be read: {}.",
    "memory": "The server has too little free memory to read it.",
    "irregular": "It is not a regular file.",
    "replaced": "It was replaced while it was being read.",
    "outside": "It is a link to something other than a snippet file of this folder.",
    "unknown-name": "It is no snippet file, folder or archive, by its name.",
    "no-templates": "It is XML, but holds no JetBrains live templates.",
    "file-size": "The file is over the limit of 20 MB.",
    "notebook-size": "The notebook is over the limit of 200 MB.",
    "notebook-code-size": "The notebook is over the limit of 20 MB without outputs.",
    "utf-16": "The file is damaged UTF-16, or is cut short. Save it as UTF-8.",
    "folder-size": "The folder's snippet files are over the limit of 200 MB.",
    "folder-files": "The folder is over the limit of 20,000 files.",
    "folder-depth": "The folder is over the limit of 20 levels.",
    "archive-size": "The archive is over the limit of 200 MB, unpacked.",
    "archive-members": "The archive is over the limit of 20,000 members.",
    "archive-header": "The archive has a header over the limit of 64 KB.",
    "archive-damaged": "The archive is damaged, or is no zip or tar file: {}.",
    "member-password": "It is protected by a password.",
    "member-method": "It is packed by a method other than Deflate.",
    "member-link": "A link or a device in an archive is not read.",
}


class Fault(str):
    """The English text of a fault, which also knows its code and its details."""

    code: str
    details: list[str]

    def __new__(cls, code: str, *details: object) -> "Fault":
        fault = super().__new__(cls, TEXTS[code].format(*details))
        fault.code = code
        fault.details = [str(detail) for detail in details]
        return fault


def described(fault: str | None) -> dict[str, object]:
    """The JSON members that describe a fault, or its absence, in a response."""
    if isinstance(fault, Fault):
        return {"fault": fault, "reason": {"code": fault.code, "args": fault.details}}
    return {"fault": fault}

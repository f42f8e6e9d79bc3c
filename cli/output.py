"""What a command hands to the user: text, JSON and files."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from ..kb.language import Lang, printable
from ..kb.problems import Location, fault
from .parser import PHRASES

# What goes to standard output, and the exit code. Pieces are written as they come, and bring their own line ends.
Reply = tuple[str | Iterable[str], int]
_LONG_LIST = 40


def is_utf8() -> bool:
    return (sys.stdout.encoding or "").casefold().replace("-", "") == "utf8"


def as_json(data: Mapping[str, object]) -> str:
    """A long list has one item to a line, which is also several times quicker to write than an indented one."""
    # Escaped unless the stream is UTF-8, so that no console's code page can alter a name.
    compact, indented = (json.JSONEncoder(ensure_ascii=not is_utf8(), indent=each).encode for each in (None, 2))

    def text(value: object) -> str:
        if isinstance(value, list) and len(value) > _LONG_LIST:
            return "[\n    " + ",\n    ".join(map(compact, value)) + "\n  ]"
        return indented(value).replace("\n", "\n  ")

    return "{\n" + ",\n".join(f"  {compact(key)}: {text(value)}" for key, value in data.items()) + "\n}"


@contextmanager
def new_file(path: Path, *, overwrite: bool) -> Iterator[IO[bytes]]:
    """Writes all of it or none, and over no file of the user's unasked."""
    at = Location(str(path))
    draft = path.parent / f".flanke-{os.urandom(8).hex()}.tmp"
    try:
        if path.is_dir():
            raise fault(at, "is_folder")
        if path.exists() and not overwrite:
            raise FileExistsError  # before a long run, not after it
        try:
            with draft.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if not overwrite:
                path.touch(exist_ok=False)  # claims the name in one step, even against a second run
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except FileExistsError:
        raise fault(at, "exists") from None
    except (OSError, ValueError) as error:
        raise fault(at, "unwritable", reason=getattr(error, "strerror", None) or str(error)) from None


def write_file(path: Path, content: bytes, *, overwrite: bool) -> None:
    with new_file(path, overwrite=overwrite) as file:
        file.write(content)


def announce(path: Path, lang: Lang) -> None:
    print(PHRASES("wrote", lang, file=printable(str(path))), file=sys.stderr)

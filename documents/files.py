"""Reads a user's file, in whichever encoding their editor saved it, and writes one safely."""

from __future__ import annotations

import codecs
import os
import re
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import IO

from .faults import Location, fault

MAX_FILE_MB = 8
_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_UTF8_SIGN = re.compile(rb"(\xc2[\xa0-\xbf]|\xe2[\x80-\x89][\x80-\xbf]|\xcc\x88)")  # ², dashes, narrow spaces
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most_mb: int = MAX_FILE_MB) -> bytes:
    at = Location(str(path))
    limit = most_mb * 2**20
    try:
        if path.is_dir():
            raise fault(at, "is_folder")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise fault(at, "no_file") from None
    except (OSError, ValueError) as error:
        raise fault(at, "unreadable", reason=getattr(error, "strerror", None) or str(error)) from None
    if len(data) > limit:
        raise fault(at, "file_too_large", limit=most_mb)
    if (inputs := _INPUTS.get()) is not None:
        inputs.add(path.absolute())
    return data


def read_text(path: Path, most_mb: int = MAX_FILE_MB) -> str:
    return decoded(read_bytes(path, most_mb), path)


def decoded(data: bytes, path: Path) -> str:
    if (_UTF8_LETTER.search(data) or data.startswith(codecs.BOM_UTF8)) and b"\0" not in data:
        # Falling back to Windows-1252 would garble these letters without a word.
        try:
            return data.decode("utf-8-sig")
        except UnicodeDecodeError as error:
            raise fault(Location(str(path), data.count(b"\n", 0, error.start) + 1), "mixed_encodings") from None
    for encoding in _likely_encodings(data):
        try:
            text = _from_windows(data) if encoding == "cp1252" else data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise fault(Location(str(path)), "not_text")


def _from_windows(data: bytes) -> str:
    """Signs that were pasted in as UTF-8 stay what they were."""
    return "".join(part.decode("utf-8" if odd % 2 else "cp1252") for odd, part in enumerate(_UTF8_SIGN.split(data)))


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data[:2]:
        return ("utf-16-be" if data[0] == 0 else "utf-16-le",)
    return ("utf-8", "cp1252")


@contextmanager
def protecting_inputs() -> Iterator[None]:
    """Within this, no file that was read is written over."""
    token = _INPUTS.set(set())
    try:
        yield
    finally:
        _INPUTS.reset(token)


def is_same_file(one: Path, other: Path) -> bool:
    try:
        return Path(os.path.realpath(one)).samefile(os.path.realpath(other))
    except (OSError, ValueError):
        return False


@contextmanager
def _failure_explained(path: Path) -> Iterator[None]:
    try:
        yield
    except FileExistsError:
        raise fault(Location(str(path)), "exists") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise fault(Location(str(path)), "unwritable", reason=reason) from None


def _refuse_if_protected(path: Path, overwrite: bool, updates: Path | None) -> None:
    at = Location(str(path))
    if not os.path.lexists(path):
        path = Path(os.path.realpath(path))  # `missing/../file` does not exist, but writing to it reaches the file
    if not os.path.lexists(path):
        return
    if path.is_dir():
        raise fault(at, "is_folder")
    is_input = any(is_same_file(path, each) for each in _INPUTS.get() or ())
    if is_input and not (updates and is_same_file(path, updates)):
        raise fault(at, "output_is_input")
    if not overwrite:
        raise FileExistsError
    with suppress(FileNotFoundError):  # a link to a file that is yet to be made
        if not stat.S_ISREG(mode := path.stat().st_mode):
            raise fault(at, "not_an_ordinary_file")
        if not mode & 0o222 or not os.access(path, os.W_OK):
            raise fault(at, "read_only")


def _draft_beside(target: Path) -> Path:
    return target.parent / f".flanke-{os.urandom(8).hex()}.tmp"


def _take_over_rights(draft: Path, target: Path) -> None:
    former = target.stat()
    if sys.platform != "win32":
        for owner, group in ((-1, former.st_gid), (former.st_uid, -1)):
            with suppress(OSError):  # only an administrator may give a file away
                os.chown(draft, owner, group)
    with suppress(PermissionError):  # some network drives have one mode for all files
        draft.chmod(stat.S_IMODE(former.st_mode))


def check_writable(path: Path, *, overwrite: bool, updates: Path | None = None) -> None:
    """Raises now what writing would raise later."""
    with _failure_explained(path):
        _refuse_if_protected(path, overwrite, updates)
        (draft := _draft_beside(Path(os.path.realpath(path)))).touch(exist_ok=False)
        draft.unlink()


@contextmanager
def new_file(path: Path, *, overwrite: bool, updates: Path | None = None) -> Iterator[IO[bytes]]:
    """Writes all of it or none: through a link, with the rights that the file had, and over no file unasked.

    A read-only file is refused, and so is an input of this run, other than the one that it `updates` on purpose.
    """
    with _failure_explained(path):
        _refuse_if_protected(path, overwrite, updates)  # before a long run, not after it
        draft = _draft_beside(target := Path(os.path.realpath(path)))
        try:
            with draft.open("xb") as file:
                if target.exists():
                    _take_over_rights(draft, target)
                yield file
                file.flush()
                os.fsync(file.fileno())
            _refuse_if_protected(path, overwrite, updates)  # the run may have read it since
            if not overwrite:
                target.touch(exist_ok=False)  # claims the name in one step, even against a second run
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def write_file(path: Path, content: bytes, *, overwrite: bool, updates: Path | None = None) -> None:
    with new_file(path, overwrite=overwrite, updates=updates) as file:
        file.write(content)

"""Writes a file for the user: all of it or none, and over none of theirs unasked."""

from __future__ import annotations

import os
from pathlib import Path

from ..kb.problems import Location, fault


def write_file(path: Path, content: bytes, *, overwrite: bool) -> None:
    at = Location(str(path))
    draft = path.parent / f".flanke-{os.urandom(8).hex()}.tmp"
    try:
        if path.is_dir():
            raise fault(at, "is_folder")
        try:
            with draft.open("xb") as file:
                file.write(content)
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

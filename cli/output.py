"""What a command hands to the user: text, JSON and files."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path

from ..kb.problems import Location, fault

Reply = tuple[str, int]  # what goes to standard output, and the exit code


def as_json(data: object) -> str:
    # Escaped unless the stream is UTF-8, so that no console's code page can alter a name.
    plain = (sys.stdout.encoding or "").casefold().replace("-", "") != "utf8"
    return json.dumps(data, indent=2, ensure_ascii=plain)


def write_file(path: Path, content: bytes, *, overwrite: bool) -> None:
    """Writes all of it or none, and over no file of the user's unasked."""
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

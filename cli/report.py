"""`flanke report`: the proof as a document."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from .. import __version__
from ..explain.report.forms import report_bytes
from ..explain.wording import Words
from ..kb.files import new_file
from ..kb.language import Lang
from ..kb.problems import Location, fault
from .checking import building_of, solved
from .output import Reply, announce


def form_of(path: Path, chosen: str | None, forms: Sequence[str]) -> str:
    ending = path.suffix.casefold()[1:]
    form = chosen or ("html" if ending == "htm" else ending)
    if form not in forms:
        raise fault(Location(str(path)), "unknown_ending", endings=", ".join(f".{each}" for each in forms))
    return form


def run_report(arguments: Namespace, lang: Lang) -> Reply:
    path = Path(arguments.output)
    form, building = form_of(path, arguments.format, ("html", "pdf", "xlsx")), building_of(arguments)
    with new_file(path, overwrite=arguments.force) as file:
        file.write(report_bytes(solved(building, lang), form, Words(lang), __version__))
    announce(path, lang)
    return "", 0

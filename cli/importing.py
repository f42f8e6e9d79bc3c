"""`flanke import`: a project from an IFC model."""

from __future__ import annotations

import shlex
from argparse import Namespace
from pathlib import Path

from ..building.project import ProjectFile
from ..explain.layout import wrap
from ..explain.wording import Words
from ..ifc.conversion import imported
from ..kb.files import new_file
from ..kb.language import Lang, printable
from ..kb.problems import InputError, Location, fault
from . import terminal
from .memory import collecting
from .output import Reply, announce
from .progress import Progress


def run_import(arguments: Namespace, lang: Lang) -> Reply:
    words, output, model = Words(lang), Path(arguments.output), Path(arguments.model)
    if output.resolve() == model.resolve():
        raise fault(Location(str(output)), "output_is_model")
    with collecting(), new_file(output, overwrite=arguments.force) as file, Progress(words("ifc.elements")) as bar:
        result = imported(
            model,
            words,
            unit_pattern=arguments.unit_pattern,
            mapping=arguments.mapping,
            keep=arguments.keep,
            progress=bar.show,
        )
        file.write(result.text.encode())
    announce(output, lang)
    try:
        ProjectFile(output)
        ending, code = [words("ifc.next", file=shlex.quote(str(output)))], 0
    except InputError as error:
        ending, code = [words("ifc.to_mend"), *error.messages(lang)], 2
    return "\n".join(
        line for text in (*result.summary, *ending) for line in wrap(printable(text), terminal.width())
    ), code

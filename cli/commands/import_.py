"""`flanke import`: a project from an IFC model."""

from __future__ import annotations

import shlex
from argparse import Namespace
from pathlib import Path

import flanke
import flanke.ifc  # brings its phrases, which the progress bar needs first
from flanke.building.project import moved_to
from flanke.cli import terminal
from flanke.cli.memory import collecting
from flanke.cli.output import Reply, announce
from flanke.cli.progress import Progress
from flanke.documents.faults import InputError, Location, fault
from flanke.documents.files import is_same_file, new_file
from flanke.documents.language import Lang, printable
from flanke.explain.words.layout import wrap
from flanke.explain.words.wording import Words


def run(arguments: Namespace, lang: Lang) -> Reply:
    words, output, model = Words(lang), Path(arguments.output), Path(arguments.model)
    if is_same_file(output, model):
        raise fault(Location(str(output)), "output_is_model")
    writing = new_file(output, overwrite=arguments.force, updates=Path(arguments.keep) if arguments.keep else None)
    with collecting(), writing as file, Progress(words("ifc.elements")) as bar:
        result = flanke.import_ifc(
            model,
            lang=lang,
            unit_pattern=arguments.unit_pattern,
            mapping=arguments.mapping,
            keep=arguments.keep,
            progress=bar.show,
        )
        # Spectra and an office can only come from the project that is kept.
        text = moved_to(output.parent, result.text, Path(arguments.keep)) if arguments.keep else result.text
        file.write(text.encode())
    announce(output, lang)
    try:
        flanke.load(output)
        ending, code = [words("ifc.next", file=shlex.quote(str(output)))], 0
    except InputError as error:
        ending, code = [words("ifc.to_mend"), *error.messages(lang)], 2
    conflicts = [words("ifc.kept.conflicts", count=len(result.conflicts))] * bool(result.conflicts)
    conflicts += [f"- {each}" for each in result.conflicts]
    return "\n".join(
        line for text in (*result.summary, *conflicts, *ending) for line in wrap(printable(text), terminal.width())
    ), code

"""`flanke check`. The exit code is that of the whole project, whatever is picked out of it."""

from __future__ import annotations

from argparse import Namespace

from flanke.cli import terminal
from flanke.cli.output import Reply, as_json
from flanke.cli.projects import EXIT_CODES, project_of, result_of
from flanke.documents.language import Lang
from flanke.explain.design.specification import pointer_to_require
from flanke.explain.words.layout import wrap
from flanke.explain.words.wording import Words
from flanke.solver.selection import Selection


def run(arguments: Namespace, lang: Lang) -> Reply:
    project, width = project_of(arguments), terminal.width()
    Selection(arguments.storey, arguments.room, [], []).of([], project._building)  # a misspelt name, before the run
    result = result_of(arguments, lang, project).only(
        storeys=arguments.storey, rooms=arguments.room, kinds=arguments.kind, verdicts=arguments.verdict
    )
    if arguments.format == "json" or arguments.trace:
        return as_json(result.to_dict(lang=lang, trace=arguments.trace)), EXIT_CODES[result.verdict]
    table = result.to_text(
        lang=lang, width=width, details=arguments.details, colour=terminal.has_colour(), everything=arguments.all
    )
    pointer = pointer_to_require(result._solution, result._shown, Words(lang))
    return "\n".join([table, *wrap(pointer, width)]), EXIT_CODES[result.verdict]

"""Runs a command and turns its outcome into output and an exit code."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Iterable, Sequence
from importlib import import_module
from keyword import iskeyword
from typing import NoReturn

from flanke import InputError, __version__
from flanke.documents.files import protecting_inputs
from flanke.documents.language import Lang
from flanke.rules.engine.rule_base import available_engine

from . import terminal
from .output import Reply
from .parser import PHRASES, build_parser

UNUSABLE, INTERRUPTED = 2, 130
_DATA_COMMANDS, _DATA_FORMATS = ("init", "graph", "schema"), ("json", "csv")


def _run(words: Sequence[str], lang: Lang) -> Reply:
    parser = build_parser(lang)
    arguments = parser.parse_args(words)
    if arguments.version:
        return PHRASES("version.text", lang, version=__version__, engine=available_engine()), 0
    if arguments.command is None:
        print(parser.format_help(), end="", file=sys.stderr)
        return "", UNUSABLE
    name = arguments.command.replace("-", "_") + "_" * iskeyword(arguments.command)
    reply: Reply = import_module(f".commands.{name}", __package__).run(arguments, lang)
    if arguments.command in _DATA_COMMANDS or getattr(arguments, "format", None) in _DATA_FORMATS:
        terminal.switch_to_utf8()
    return reply


def _give_up_output() -> None:
    """Python would try to flush once more on exit, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _deliver(text: str | Iterable[str], code: int, lang: Lang) -> int:
    try:
        sys.stdout.writelines([text, "\n" * bool(text)] if isinstance(text, str) else text)
        sys.stdout.flush()
    except OSError as error:
        _give_up_output()
        if not isinstance(error, BrokenPipeError):
            print(PHRASES("error.output", lang, reason=error.strerror), file=sys.stderr)
            return UNUSABLE
    return code


def main(argv: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    terminal.prepare_streams()
    lang = terminal.language(words)
    try:
        with protecting_inputs():
            return _deliver(*_run(words, lang), lang)
    except InputError as error:
        print("\n".join(error.messages(lang)), file=sys.stderr)
        return UNUSABLE
    except BrokenPipeError:  # in the middle of a dialogue, which then has no verdict
        _give_up_output()
        return INTERRUPTED
    except KeyboardInterrupt as stop:
        return getattr(stop, "exit_code", INTERRUPTED)


def run() -> NoReturn:
    """The program's entry. Nearly all that it allocates lives until it ends, so collecting would only cost time."""
    gc.disable()
    # The geometry library loads numpy, which would start a thread for each core, for matrices that nothing here has.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    code = main()
    gc.freeze()
    sys.exit(code)

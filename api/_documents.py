"""The proof, the plans and the derived graph of a project, as files' contents."""

from __future__ import annotations

from pathlib import Path
from typing import Literal, get_args

from flanke.building.project import seen_from
from flanke.documents.faults import Location, fault
from flanke.documents.language import Lang
from flanke.documents.overlays import as_node
from flanke.documents.yaml_tree import Fields
from flanke.explain.data.export import graphml, project_text
from flanke.explain.design.specification import specification_if_open

from ._arguments import File, Level, one_of, words_in
from ._project import Project, loaded
from ._result import Result, checked
from ._version import VERSION

ReportFormat = Literal["pdf", "html", "xlsx"]
GraphFormat = Literal["yaml", "graphml"]


def report(
    project: Result | Project | File,
    *,
    format: ReportFormat = "pdf",
    level: Level | None = None,
    lang: Lang = "en",
    short: bool | None = None,
    office_name: str | None = None,
    logo: File | None = None,
) -> bytes:
    """The proof. It covers the whole project, whatever `Result.only` has picked out.

    `short` leaves out the annex. It, `office_name` and `logo` outrank what the project or its office's folder says.
    """
    from flanke.explain.report.forms import report_bytes  # other commands start without it
    from flanke.explain.report.letterhead import letterhead_of

    one_of("format", format, get_args(ReportFormat))
    lang, result = words_in(lang).lang, checked(project, level)
    file, solution = result._project._file, result._solution
    letterhead = letterhead_of(solution.building, file.path, office_name, None if logo is None else Path(logo), short)
    return report_bytes(
        solution,
        format,
        lang,
        VERSION,
        letterhead,
        lambda words: specification_if_open(file, result._document, solution, words),
    )


def draw(project: Result | Project | File, *, level: Level | None = None, lang: Lang = "en") -> dict[int, str]:
    """Each level of a plan with its verdicts, as SVG."""
    from flanke.explain.pictures.plan_drawing import storey_drawings  # only a plan needs the geometry library

    words, result = words_in(lang), checked(project, level)
    if not result._solution.building.levels:
        raise fault(Location(str(result._project._file.path)), "no_plan")
    return storey_drawings(result._solution, words)


def export(
    project: Project | File,
    *,
    format: GraphFormat = "yaml",
    level: Level | None = None,
    lang: Lang = "en",
    folder: File = ".",
) -> str:
    """The rooms, components and junctions written out. The files that it names are found from `folder`."""
    one_of("format", format, get_args(GraphFormat))
    words, project = words_in(lang), loaded(project)
    file = project._file
    building = file.build(file.document(project._variant, level), in_full=format != "graphml")
    if format == "graphml":
        return "".join(graphml(building))
    document = Fields(file.root.at, {"name": as_node(building.name, file.root.at)} | building.sections)
    return project_text(seen_from(Path(folder), document, file.path).fields, words, words("export.heading"))

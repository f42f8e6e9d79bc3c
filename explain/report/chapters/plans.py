"""The storeys' plans, with the numbers of the checks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from flanke.explain.report.document import Block, Figures, Heading
from flanke.explain.report.proof import Report
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED


def plan_blocks(report: Report) -> Iterator[Block]:
    """Repeats of a storey in which everything passes are drawn once, by their tightest."""
    if not report.building.levels:
        return
    from flanke.building.plans.derive import drawn_levels
    from flanke.explain.pictures.plan_drawing import StoreyDrawing, marks_of
    from flanke.explain.pictures.section_drawing import section_drawings
    from flanke.explain.pictures.svg import as_text

    words, levels, marks = report.words, drawn_levels(report.building), marks_of(report.solution)
    unmet = [(each, each.rooms) for each in report.solution.outcomes if each.verdict != PASS]
    alike, captions = defaultdict(list), {}
    for level in levels.values():
        names = [*level.rooms, *(arm.name for arm in level.walls.values())]
        found = [each.get(name) for each in (marks.walls, marks.floors) for name in names]
        least = min((each.margin for each in found if each and each.margin is not None), default=0.0)
        own = [each for each, rooms in unmet if not rooms.isdisjoint(level.rooms)]
        captions[level.number] = [
            words(f"report.plan.{verdict}", numbers=numbers)
            for verdict in (FAIL, UNDETERMINED)
            if (numbers := report.numbers(each for each in own if each.verdict == verdict))
        ]
        alike[level.storey, level.number if own else None, tuple(map(bool, found))].append((least, level.number))
    yield Heading(2, words("report.plans"))
    for repeats in alike.values():
        number = min(repeats)[1]
        drawn = as_text(StoreyDrawing(levels[number], marks, report.building, words, for_print=True).root)
        storeys = report.titles.rooms.storeys(each for _, each in repeats)
        caption = [words("report.levels_alike", levels=storeys)] * (len(repeats) > 1) + captions[number]
        yield Figures([(drawn, " ".join(caption))])
    yield from (Figures([(drawn, "")]) for drawn in section_drawings(report.solution, words, for_print=True).values())

"""Draws the components and junctions of a check as a graph, with each path as thick as its share of the sound."""

from __future__ import annotations

import textwrap

from flanke.explain.words.figures import figure
from flanke.explain.words.wording import Words
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import Outcome

from .svg import INK, add, as_text, drawing

_WIDTH, _ROW, _BOX = 720, 90, 216
_LETTERS = 38  # to a line of a box
_COLUMNS = (_BOX / 2 + 4, _WIDTH / 2, _WIDTH - _BOX / 2 - 4)
_ROLES = ("Dd", "Ff", "Fd", "Df", "DFf")
_PATH = "#0b5394"


def _link(subject: Subject | None, *names: str) -> Subject | None:
    for name in names:
        linked = subject.links.get(name) if subject else None
        subject = linked if isinstance(linked, Subject) else None
    return subject


def path_graph(outcome: Outcome, words: Words) -> str | None:
    """The source's side is on the left. None for a check whose paths cross no junction."""
    check = outcome.subject
    crossings = [
        each for name in ("paths", "edges") if isinstance(linked := check.links.get(name), list) for each in linked
    ]
    crossings = [_link(each, "path") or each for each in crossings]
    linked = check.links.get("parts")
    separating = [part.name for part in linked] if isinstance(linked, list) else []
    rows: dict[str, tuple[list[str], list[str]]] = {}
    ends: dict[str, tuple[str, str, str]] = {}
    titles: dict[str, str] = {}
    meetings: dict[str, str] = {}
    for crossing in crossings:
        if junction := _link(crossing, "junction"):
            arms = [_link(crossing, end) for end in ("start_arm", "end_arm")]
            titles |= {arm.name.rpartition("/")[2]: words.title(arm, short=True) for arm in arms if arm}
            meetings[junction.name] = words.title(junction, short=True)
            start, end = (arm.name.rpartition("/")[2] if arm else "" for arm in arms)
            for side, name in zip(rows.setdefault(junction.name, ([], [])), (start, end), strict=True):
                side += [name] * (bool(name) and name not in side and name not in separating)
            ends[crossing.name] = ends[f"{junction.name}/DFf"] = junction.name, start, end
            ends.setdefault(f"{junction.name}/Df", (junction.name, "", end))
    if not rows:
        return None
    heights = [max(1, *map(len, sides)) for sides in rows.values()]
    root = drawing(_WIDTH, _ROW * (sum(heights) + 1) + 10, words("graph.title", name=words.title(outcome)))
    lines, nodes = add(root, "g", fill="none"), add(root, "g", text_anchor="middle")
    top, places = _ROW / 2, dict[tuple[str, int, str], float]()

    def box(x: float, y: float, name: str, fill: str, rounding: float = 3) -> None:
        group, texts = add(nodes, "g"), textwrap.wrap(name, _LETTERS, max_lines=2, placeholder=" …")
        add(group, "title", name)
        add(group, "rect", x=x - _BOX / 2, y=y - 14, width=_BOX, height=28, rx=rounding, fill=fill, stroke=INK)
        for line, text in enumerate(texts):
            add(group, "text", text, x=x, y=y + 10 + 12 * line - 6 * len(texts), font_size=10.5)

    if separating:
        add(
            lines,
            "path",
            d=f"M{_COLUMNS[1]} {top}V{_ROW * (sum(heights[:-1]) + 1.5)}",
            stroke="#777777",
            stroke_width=5,
        )
        box(_COLUMNS[1], top, "; ".join(words.part_title(check, name) for name in separating), "#d9d9d9")
    for (name, sides), height in zip(rows.items(), heights, strict=True):
        places[name, 1, ""] = y = top + _ROW
        box(_COLUMNS[1], y, meetings[name], "white", 12)
        for column, side in zip((0, 2), sides, strict=True):
            for row, part in enumerate(side):
                places[name, column, part] = y + _ROW * row
                add(lines, "path", d=f"M{_COLUMNS[column]} {y + _ROW * row}L{_COLUMNS[1]} {y}", stroke="#777777")
                box(_COLUMNS[column], y + _ROW * row, titles[part], "#f2f2f2")
        top += _ROW * height
    for path in outcome.contributions:
        group = add(root, "g", data_path=path.name)
        add(group, "title", f"{words.title(path)}: {figure(path.step, words)}, {words.share(path.share)}")
        style: dict[str, str | float] = {
            "fill": "none",
            "stroke": _PATH,
            "stroke_width": 1 + 22 * path.share,
            "opacity": 0.7,
        }
        if path.name in ends:
            name, start, end = ends[path.name]
            y, left, right = places[name, 1, ""], places.get((name, 0, start)), places.get((name, 2, end))
            (x1, y1), (x2, y2) = (
                (_COLUMNS[0] + 60, left) if left else (_COLUMNS[1] - 40, y),
                (_COLUMNS[2] - 60, right) if right else (_COLUMNS[1] + 40, y),
            )
            bend, clear = -1 if left and right else 1, 15 + 11 * path.share  # of the box and its text
            add(
                group,
                "path",
                d=f"M{x1} {y1 + clear * bend}Q{(x1 + x2) / 2} {y + (clear + 22) * bend} {x2} {y2 + clear * bend}",
                **style,
            )
            label = ((x1 + x2) / 2 - 200, y - clear - 6) if bend < 0 else ((x1 + x2) / 2, y + 42)
        elif path.name.endswith("/Dd") and len(separating) == 1:
            add(group, "path", d=f"M{_COLUMNS[1] - 170} {_ROW / 2}h58m224 0h58", **style)
            label = _COLUMNS[1] - 205, _ROW / 2 + 4
        else:
            continue
        add(
            group,
            "text",
            f"{role if (role := path.name.rpartition('/')[2]) in _ROLES else ''} {words.share(path.share)}".strip(),
            x=label[0],
            y=label[1],
            text_anchor="middle",
            font_size=11,
            fill=_PATH,
        )
    return as_text(root)

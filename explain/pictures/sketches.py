"""The small drawings of a check: each path's share of the sound, and a junction."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Sequence

from flanke.building.model import UNMODELLED, Arm, Junction
from flanke.explain.words.titles.names import told_apart
from flanke.explain.words.wording import Words

from .svg import FAINT, INK, add, as_text, drawing

_BAR_COLOUR = "#0b5394"
_WAYS = ((0, -1), (1, 0), (0, 1), (-1, 0))  # up, right, down, left
_WIDTH, _HEIGHT, _REACH = 340, 230, (150, 100)


def _short(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most // 2] + "…" + text[-(most // 2 - 1) :]


def share_chart(paths: Sequence[tuple[str, float]], words: Words, most: int) -> str:
    """`paths` are labels with their shares, the strongest first."""
    bars = list(paths if len(paths) <= most + 1 else paths[:most])
    if rest := paths[len(bars) :]:
        bars.append((words("report.other_paths", count=len(rest)), sum(share for _, share in rest)))
    names = list(told_apart({place: _short(name, 60) for place, (name, _) in enumerate(bars)}).values())
    left, longest = 16 + 5.8 * max(map(len, names)), max(share for _, share in bars)
    root = drawing(740, 16 * len(bars) + 6, words("report.shares"))
    for row, (name, (_, share)) in enumerate(zip(names, bars, strict=True)):
        top, length = 3 + 16 * row, (690 - left) * share / longest
        add(root, "text", name, x=6, y=top + 11, font_size=11)
        add(root, "rect", x=left, y=top + 1, width=max(length, 0.5), height=12, fill=_BAR_COLOUR)
        add(root, "text", words.share(share), x=left + length + 6, y=top + 11, font_size=11)
    return as_text(root)


def _way_of(junction: Junction) -> Callable[[float], int]:
    """Turns and mirrors the arms' places so that floors lie level, with what is above them on top."""
    floor = next((arm for arm in junction.arms if arm.component and arm.component.horizontal), None)
    if floor is None or floor.component is None:
        return lambda place: round(place) % 4
    sense = 1 if floor.sides[0] == floor.component.sides[0] else -1
    return lambda place: round(1 + sense * (place - floor.place)) % 4


def junction_sketch(
    junction: Junction,
    separating: Callable[[Arm], bool],
    label: Callable[[Arm], str],
    words: Words,
    *,
    rooms: bool = True,
    called: Callable[[str], str] = str,
    title: str = "",
) -> str:
    root, way = drawing(_WIDTH, _HEIGHT, title or junction.name), _way_of(junction)
    x, y = _WIDTH / 2, _HEIGHT / 2
    for arm in sorted(junction.arms, key=lambda each: (each.decoupled, not separating(each)), reverse=True):
        dx, dy = _WAYS[way(arm.place)]
        start = 13 if arm.decoupled else -8
        ends = {"x1": x + dx * start, "y1": y + dy * start, "x2": x + dx * _REACH[0], "y2": y + dy * _REACH[1]}
        add(root, "line", **ends, stroke="#555555" if separating(arm) else "#b0b0b0", stroke_width=16)
    spaces = {}
    for arm in junction.arms:
        dx, dy = _WAYS[way(arm.place)]
        lines = textwrap.wrap(label(arm), 20 if dx else 22, max_lines=2, placeholder=" …")
        top = y + 23 if dx else y - 96 if dy < 0 else y + 124 - 15 * len(lines)
        for row, line in enumerate(lines):
            left = x + dx * _REACH[0] if dx else x + 14
            add(root, "text", line, x=left, y=top + 15 * row, font_size=13, text_anchor="end" if dx > 0 else "start")
        for side, neighbour in zip(arm.sides, (arm.place - 1, arm.place + 1), strict=True):
            across = _WAYS[way(neighbour)]
            if arm.component and rooms:
                spaces[dx + across[0], dy + across[1]] = side
    shown = set()
    for (dx, dy), side in spaces.items():
        if side not in shown and side != "other":
            shown.add(side)
            name = words(f"report.{side}") if side in UNMODELLED else called(side)
            style = {"fill": "#666666" if side in UNMODELLED else INK, "font_weight": "bold", "text_anchor": "middle"}
            for row, line in enumerate(name.split("\n")):
                top = y + (60 if dy > 0 else -44) + 15 * row
                add(root, "text", _short(line, 18), x=x + dx * 88, y=top, font_size=12 if row else 15, **style)
    add(root, "rect", x=0.5, y=0.5, width=_WIDTH - 1, height=_HEIGHT - 1, fill="none", stroke=FAINT)
    return as_text(root)

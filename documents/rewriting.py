"""Makes a project's text say another document, and leaves its comments and layout where nothing changed."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from .faults import Faults, InputError, fault
from .matching import former_keys, former_positions, order_counts, same
from .overlays import Place
from .spans import MERGE, Entry, Span, spans
from .yaml_text import WIDTH, after_key, as_entry, as_key, as_text, count_mappings, in_one_line, is_register, parts
from .yaml_tree import Fields, Items, Node, parse_document

_SOUND_COMMENT = r"#[^\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]*"
_NO_CONTENT = re.compile(rf"(?:(?:(?:---|\.\.\.)(?=\s))?[ \xa0]*(?:{_SOUND_COMMENT})?\n)*+")
_COMMENT = re.compile(r"\s+#.*")
_COMMA = re.compile(r"\A((?:\s|#.*\n)*+),")


class NotRewritten(InputError):
    """The change cannot be made in this text. `plain_text` says the document all the same, without the comments."""

    def __init__(self, plain_text: str) -> None:
        super().__init__(fault(None, "not_rewritten")._problems)
        self.plain_text = plain_text


def rewritten(text: str, document: Fields, file: str = "") -> str:
    """The text, made to say the whole document and nothing else. It may be empty, YAML in any style, or JSON.

    A renamed or moved entry keeps its comments. A change under an anchor or an alias holds for that place alone.
    The result is read back and compared: it is right, or NotRewritten is raised. `file` names the text in its faults.
    """
    mark = "\ufeff" * text.startswith("\ufeff")
    line_end = next((each for each, _ in Counter(re.findall(r"\r\n|\r|\n", text)).most_common(1)), "\n")
    body = re.sub(r"\r\n?", "\n", text.removeprefix(mark))
    ended = body + "\n" * (body[-1:] not in ("", "\n"))
    former = None if _NO_CONTENT.fullmatch(ended) else _read(body, file)
    if former is not None and same(former, document):
        return text
    if former is not None and ended != body:  # the added line end may belong to a last value after | or >
        former = _read(ended, file)
    for attempt in _attempts(ended, former, document):
        with suppress(InputError):
            if same(_read(result := mark + attempt.replace("\n", line_end), file), document):
                return result
    plain = as_text(document, as_json=_is_json(body))
    raise NotRewritten(plain) if same(_read(plain, file), document) else fault(None, "not_rewritten")


def _read(text: str, file: str) -> Node:
    document = parse_document(text, file, faults := Faults())
    faults.raise_if_any()
    return document


def _is_json(text: str) -> bool:
    try:
        return isinstance(json.loads(text), dict)
    except (ValueError, RecursionError):
        return False


def _attempts(text: str, former: Node | None, document: Fields) -> Iterator[str]:
    """`former` is what the text reads as, or None if it has no content."""
    if former is None:
        end = marker.start() if (marker := re.search(r"^\.\.\.", text, re.M)) else len(text)
        yield text[:end] + as_text(document) + text[end:]
        return
    if not isinstance(former, Fields):
        raise fault(former.at, "not_a_project")
    root = spans(text, former)
    for spell_out in (False, True):
        yield _Editor(text, root, spell_out).whole(document)


class _Planned(NamedTuple):
    """An entry of the new text."""

    key: str | int
    value: Node | None  # None for a merge key that stays
    was: int | None  # its position in the old text


class _Editor:
    """Goes through the new text from top to bottom, so it knows at each alias what that would stand for.

    With `spell_out`, it replaces all that depends on its neighbours: aliases, merge keys and values after | or >.
    """

    def __init__(self, text: str, root: Span, spell_out: bool) -> None:
        self._text, self._root, self._spell_out, self._is_json = text, root, spell_out, _is_json(text)
        self._anchors: dict[str, Node] = {}
        nested = (each.value for each in root.entries if isinstance(each.value.node, Fields))
        first = next((each for each in nested if each.form == "block"), root)
        self._step = max(2, self._column(first.start) - self._column(root.start))

    def whole(self, document: Fields) -> str:
        text, root = self._text, self._root
        if root.form != "block" or not self._can_become(root, document):
            return text[: root.start] + self._inline(root, document, ()) + text[root.end :]
        top = root.start - self._column(root.start)
        return text[:top] + self._block(root, document, (), top) + text[self._line_end(root.end) :]

    def _column(self, at: int) -> int:
        return at - self._text.rfind("\n", 0, at) - 1

    def _line_end(self, at: int) -> int:
        return self._text.index("\n", min(at, len(self._text) - 1))

    def _stays(self, span: Span, new: Node, place: Place) -> bool:
        if span.is_linked or span.node is None or (self._spell_out and span.form in ("lines", "block")):
            return False
        return same(span.node, new, place)

    def _can_become(self, span: Span, new: Node) -> bool:
        return span.form in ("block", "flow") and type(span.node) is type(new) and bool(span.entries and parts(new))

    def _note_anchor(self, span: Span, new: Node) -> None:
        if span.anchor and span.form != "alias":
            self._anchors[span.anchor] = new

    # Which entries a mapping or a list will have

    def _plan(self, span: Span, new: Node, place: Place) -> list[_Planned]:
        if isinstance(new, Items):
            assert isinstance(span.node, Items)
            former = former_positions(span.node.items, new.items)
            return [_Planned(position, item, former.get(position)) for position, item in enumerate(new.items)]
        assert isinstance(new, Fields) and isinstance(span.node, Fields)
        positions = {str(entry.key): position for position, entry in enumerate(span.entries)}
        merge = positions.pop(MERGE, None)
        inherited = None if merge is None else self._inherited(span.entries[merge].value, new, place)
        wanted = {
            key: node
            for key, node in new.fields.items()
            if key in positions
            or not inherited
            or key not in inherited
            or not same(inherited[key], node, (*place, key))
        }
        was = former_keys({key: span.node.fields[key] for key in positions}, wanted, place)
        plan = [_Planned(key, node, positions[was[key]] if key in was else None) for key, node in wanted.items()]
        if not order_counts(place):
            plan = _in_former_order(plan)
        if inherited and merge is not None:
            plan.insert(sum(each.was is not None and each.was < merge for each in plan), _Planned(MERGE, None, merge))
        return plan

    def _inherited(self, source: Span, new: Fields, place: Place) -> dict[str, Node] | None:
        """What a merge of these aliases brings, or None if it would bring what is not wanted."""
        fields: dict[str, Node] = {}
        for alias in [each.value for each in reversed(source.entries)] or [source]:
            node = self._anchors.get(alias.anchor or "") if alias.form == "alias" else None
            if self._spell_out or not isinstance(node, Fields):
                return None
            fields |= node.fields
        if order_counts(place) and list(fields) != list(new.fields)[: len(fields)]:
            return None
        return fields if fields.keys() <= new.fields.keys() else None

    def _head(self, entry: Entry, planned: _Planned) -> str:
        """The key with its colon, or the dash."""
        head = self._text[entry.start : entry.head_end]
        if isinstance(planned.key, int):
            return head
        if planned.key != entry.key or not head.endswith(":") or head.startswith("?"):
            return as_key(planned.key, as_json=self._is_json)
        return head

    # Values within a line or within brackets

    def _inline(self, span: Span, new: Node, place: Place) -> str:
        if span.form == "alias":
            return self._alias(span, new, place) or in_one_line(new)
        if self._stays(span, new, place) or (span.form == "scalar" and span.node and same(span.node, new)):
            result = self._text[span.start : span.end]
        elif span.form == "flow" and self._can_become(span, new):
            result = self._flow(span, new, place)
        else:
            result = in_one_line(new, as_json=self._is_json)
        self._note_anchor(span, new)
        return result

    def _alias(self, span: Span, new: Node, place: Place) -> str | None:
        """The alias, alone or merged with what differs, if it is still of use."""
        if self._spell_out or (meant := self._anchors.get(span.anchor or "")) is None:
            return None
        if same(meant, new, place):
            return f"*{span.anchor}"
        if not isinstance(new, Fields) or not (inherited := self._inherited(span, new, place)):
            return None
        own = {
            key: node
            for key, node in new.fields.items()
            if key not in inherited or not same(inherited[key], node, (*place, key))
        }
        if len(own) == len(new.fields):
            return None
        return f"{{{MERGE}: *{span.anchor}, {in_one_line(Fields(new.at, own))[1:]}"

    def _inline_entry(self, entry: Entry, planned: _Planned, place: Place) -> str:
        span = entry.value
        if planned.value is None:
            return self._text[entry.start : span.end]
        head, value = self._head(entry, planned), self._inline(span, planned.value, place)
        if not value and planned.key == entry.key:
            return self._text[entry.start : span.end]
        value, between = value or "null", self._text[entry.head_end : span.start]
        if (head or between) and not between[-1:].isspace():
            is_tight = self._is_json or (value == self._text[span.start : span.end] and planned.key == entry.key)
            between += " " * (not is_tight)
        return head + between + value

    def _flow(self, span: Span, new: Node, place: Place) -> str:
        text, entries, plan = self._text, span.entries, self._plan(span, new, place)
        bodies = [self._flow_entry(span, each, (*place, each.key)) for each in plan]
        ends, starts = [span.start + 1, *(each.value.end for each in entries)], [each.start for each in entries]
        gaps = [text[end:start] for end, start in zip(ends, [*starts, span.end - 1], strict=True)]
        opening, closing = text[span.start], text[span.end - 1]
        is_reordered = [each.was for each in plan] != list(range(len(entries)))
        if len(plan) == len(entries) and not (is_reordered and "#" in "".join(gaps)):
            return opening + "".join(map(str.__add__, gaps, bodies)) + gaps[-1] + closing
        halves = [_split_gap(gap) for gap in gaps]
        remarks, leads = [remark for remark, _ in halves], [lead for _, lead in halves]
        line = "\n" + " " * self._column(starts[0])
        usual = leads[-2] if len(entries) > 1 or "\n" in leads[0] else " "
        usual = usual[usual.rindex("\n") :] if "\n" in usual else usual
        result, remark = opening, remarks[0]
        for position, (each, body) in enumerate(zip(plan, bodies, strict=True)):
            lead = usual if each.was is None or (each.was == 0 and "#" not in leads[0]) else leads[each.was]
            if position == 0 and "#" not in lead:
                lead = line if "#" in leads[0] else leads[0]
            result += remark + (line if remark and "\n" not in lead else lead) + body
            result += "," * (position < len(plan) - 1 or bool(_COMMA.match(gaps[-1])))
            remark = "" if each.was is None else remarks[each.was + 1]
        return result + remark + (line if remark and "\n" not in leads[-1] else leads[-1]) + closing

    def _flow_entry(self, parent: Span, planned: _Planned, place: Place) -> str:
        if planned.was is not None:
            return self._inline_entry(parent.entries[planned.was], planned, place)
        assert planned.value is not None
        head = f"{as_key(planned.key, as_json=self._is_json)} " if isinstance(planned.key, str) else ""
        return head + in_one_line(planned.value, as_json=self._is_json)

    # Entries on lines of their own

    def _block(self, span: Span, new: Node, place: Place, top: int) -> str:
        """Whole lines, from `top` to the end of the last value's line."""
        column, plan = self._column(span.start), self._plan(span, new, place)
        tops = [top, *(self._line_end(each.value.end) + 1 for each in span.entries[:-1])]
        above = [
            self._text[at : each.start - self._column(each.start)] for at, each in zip(tops, span.entries, strict=True)
        ]
        is_spaced = len(above) > 1 and all(each.startswith("\n") for each in above[1:])
        first, leads, last = _leads(above, {each.was for each in plan}, column)
        lines: list[str] = []
        for each in plan:
            if each.was is not None:
                lead, body = leads[each.was], self._block_entry(span.entries[each.was], each, (*place, each.key))
            else:
                assert each.value is not None
                body = as_entry(each.value, (*place, each.key), column, self._step)
                lead = "\n" * (is_spaced or (not place and "\n" in body))
            if not lines:
                lead = first + lead.lstrip("\n")
            elif is_spaced and not lead.startswith("\n"):
                lead = "\n" + lead
            lines.append(lead + " " * column + body)
        return "\n".join([*lines, last.rstrip("\n")] if last else lines)

    def _block_entry(self, entry: Entry, planned: _Planned, place: Place) -> str:
        text, span, new = self._text, entry.value, planned.value
        column, line_end = self._column(entry.start), self._line_end(span.end)
        if new is None:
            return text[entry.start : line_end]
        head, rest = self._head(entry, planned), text[span.end : line_end]
        kept_as_lines = span.form == "lines" and not self._spell_out and span.node and same(span.node, new)
        if kept_as_lines or self._stays(span, new, place):
            self._note_anchor(span, new)
            return head + text[entry.head_end : line_end]
        if span.form == "block" and self._can_become(span, new):
            top = min(self._line_end(span.opening) + 1, span.start)
            lines = self._block(span, new, place, top)
            self._note_anchor(span, new)
            if top == span.start and self._column(top):  # it began on the line of its dash
                return head + text[entry.head_end : top] + lines.lstrip(" ")
            return head + text[entry.head_end : top] + lines
        if span.form in ("block", "lines"):
            at = span.opening if span.form == "block" else span.start + len(text[span.start : line_end].split()[0])
            rest = remark[0] if (remark := _COMMENT.match(text, at, self._line_end(at))) else ""
        elif not parts(new) or span.form == "alias" or self._can_become(span, new):
            body = self._inline_entry(entry, planned, place)
            if not self._has_outgrown_its_line(span, new, place, column + len(body)):
                return body + rest
        self._note_anchor(span, new)
        written = after_key(new, place, column, self._step)
        anchor = f" &{span.anchor}" if span.anchor and span.form != "alias" else ""
        if anchor and "\n" in written and not written.startswith(("\n", " [")):
            written = f"\n{' ' * (column + 1)}{written}"  # or the anchor would be that of the first key
        first, line_break, others = written.partition("\n")
        return head + anchor + first + rest + line_break + others

    def _has_outgrown_its_line(self, span: Span, new: Node, place: Place, width: int) -> bool:
        if span.form == "alias":
            return width > WIDTH and self._alias(span, new, place) != f"*{span.anchor}"
        if span.is_linked or span.node is None or "\n" in self._text[span.start : span.end]:
            return False
        has_more_roles = "roles" in place[-2:-1] and len(parts(new)) > len(parts(span.node))
        has_grown = has_more_roles or count_mappings(new) > count_mappings(span.node)
        return has_grown and (width > WIDTH or (is_register(new, place) and not is_register(span.node, place)))


def _in_former_order(plan: list[_Planned]) -> list[_Planned]:
    """A new entry follows the one that it follows in the document."""
    ranks, rank = {}, -1
    for each in plan:
        ranks[each.key] = rank = rank if each.was is None else each.was
    return sorted(plan, key=lambda each: ranks[each.key])


def _split_gap(gap: str) -> tuple[str, str]:
    """Between two entries in brackets: the comment on the line of the first, and what leads up to the second."""
    remark, line_break, rest = _COMMA.sub(r"\1", gap).partition("\n")
    if not line_break:
        return "", remark
    return (" " * remark.startswith("#") + remark if "#" in remark else ""), line_break + rest


def _leads(above: list[str], staying: set[int | None], column: int) -> tuple[str, dict[int, str], str]:
    """Shares out the comments and blank lines above the entries: those at the top, of each entry, and left over.

    A comment right above an entry goes where that goes, unless it may be the heading of the next one too.
    """
    own = re.compile(rf"(?:^ {{{column}}}#.*\n)*\Z", re.M)
    first, leads, carried = "", {}, ""
    for position, lines in enumerate(above):
        cut = found.start() if (found := own.search(lines)) else len(lines)
        if position == 0:
            first, lines, cut = lines[:cut], lines[cut:], 0
        if position in staying:
            leads[position], carried = carried + lines if "#" in carried else lines or carried, ""
        else:
            lines = lines if above[position + 1 : position + 2] == [""] else lines[:cut]
            carried = carried + lines if "#" in carried else lines or carried
    return first, leads, carried * ("#" in carried)

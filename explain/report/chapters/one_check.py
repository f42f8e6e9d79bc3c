"""The pages of one check: requirement, method, paths, junctions, inputs and the working."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from flanke.building.model import Arm, Junction
from flanke.explain.pictures.sketches import junction_sketch, share_chart
from flanke.explain.reasons.why import reasons_by_phrase
from flanke.explain.report.calculation import Calculation
from flanke.explain.report.cells import limit_name, number_cell
from flanke.explain.report.document import Block, Cell, Figures, Heading, Number, Paragraph, Table
from flanke.explain.report.proof import Report, linked
from flanke.explain.words.layout import capitalised
from flanke.explain.words.notation import operand_names
from flanke.explain.words.notes import CAVEATS
from flanke.explain.words.symbols import handed_on
from flanke.explain.words.titles.paths import PATH_KINDS
from flanke.explain.words.wording import RELATIONS
from flanke.kb.terms.expressions import Formula
from flanke.solver.inference.trace import Step, Subject
from flanke.solver.outcome import Outcome

_MOST_SKETCHES, _MOST_BARS = 12, 6
_IN_RESERVATIONS = {"why.not_covered", "why.on_the_way", *(f"note.{kind}" for kind in CAVEATS)}
_BUILDS = ("layer", "construction", "lining")
_COLUMNS = ("Ri", "Rj", "Dn,f,w", "Dn,e,w", "ΔRij", "Kij", "lf", "Si", "KLPB")


class CheckInFull:
    def __init__(self, outcome: Outcome, report: Report) -> None:
        self.outcome, self._report, self._words = outcome, report, report.words
        words = report.words
        quantity = words.choice(outcome, "quantity")
        names = {outcome[term].term: quantity for term in ("value", "judged")}
        names[outcome["limit"].term] = limit_name(outcome, words)
        is_worked_out = outcome.number("margin") is not None
        self.calculation = Calculation(
            [outcome["margin"]] * is_worked_out,
            report,
            self._owner,
            lambda step: step.subject.kind.id in _BUILDS,
            names,
            {outcome["value"]: f"{RELATIONS[outcome.bound]} ", outcome["margin"]: "≥ "} if outcome.bound else None,
        )
        shown = outcome.contributions if is_worked_out and not outcome.is_measured else []
        self._paths = sorted(shown, key=lambda path: (not path.name.endswith("/Dd"), words.title(path)))
        subjects = [*(each.step.subject for each in self._paths), *self.calculation.subjects]
        self._tags = {
            subject: words("report.path_tag", number=number)
            for number, subject in enumerate(dict.fromkeys(it for it in subjects if it.kind.id in PATH_KINDS), 1)
        }

    @cached_property
    def _junctions(self) -> dict[str, str]:
        """The tags of those that are drawn, by their names."""
        used = [each for path in self._tags for it in (path, *linked(path, "path")) for each in linked(it, "junction")]
        check = self.outcome.subject
        if check.kind.id == "impact" and not (used or linked(check, "between")):
            used = linked(check, "junctions")
        names = list(dict.fromkeys(each.name for each in used))[:_MOST_SKETCHES]
        return {name: self._words("report.junction_tag", number=number) for number, name in enumerate(names, 1)}

    def _owner(self, subject: Subject) -> str:
        if subject is self.outcome.subject:
            return ""
        if subject.kind.id == "flank_end" and (tag := self._tags.get(linked(subject, "path")[0])):
            return tag
        if subject.kind.id == "spectrum":  # its name is that of a file
            return capitalised(self._words.text(subject.kind.label))
        if subject.kind.id == "junction":
            return self._junctions.get(subject.name) or self._words.title(subject, short=True)
        return self._tags.get(subject) or capitalised(self._words.title(subject))

    def blocks(self, reservations: str) -> Iterator[Block]:
        outcome, words, report = self.outcome, self._words, self._report
        yield Heading(2, words.title(outcome), mark=words("report.numbered", number=report.number(outcome)))
        yield from self._reasons(reservations)
        if self._tags:
            yield Heading(3, words("report.paths"))
            yield self._path_table()
        if len(self._paths) > 2:
            bars = [
                (self._path_label(each.step.subject, words.title(each)), each.share) for each in outcome.contributions
            ]
            yield Figures([(share_chart(bars, words, _MOST_BARS), words("report.shares"))])
        if self._junctions:
            yield Heading(3, words("report.junctions"))
            yield Figures(
                list(self._sketches()), across=4 if len(self._junctions) in (4, 7, 8) or len(self._junctions) > 9 else 3
            )
        for title, blocks in (("inputs", [*self.calculation.inputs()]), ("working", [*self.calculation.working()])):
            yield from [Heading(3, words(f"report.{title}")), *blocks] * bool(blocks)

    def _reasons(self, reservations: str) -> Iterator[Block]:
        outcome, words = self.outcome, self._words
        parts: dict[str, list[str]] = {}
        for heading, texts in reasons_by_phrase(outcome, words, keys=False, shares=False):
            if heading not in _IN_RESERVATIONS:
                parts[heading] = list(dict.fromkeys([*parts.get(heading, ()), *texts]))
        verdict, *more = parts.pop("why.result")
        yield Paragraph(verdict, outcome.verdict, f"{words(outcome.verdict).capitalize()}.")
        built = [capitalised(self._report.constructions(outcome))] * bool(outcome.heading[2])
        parts = {"report.separating": built} | parts
        parts |= {"why.result": more, "report.reservations": [reservations] * bool(reservations)}
        yield Table((), [[words(heading), "\n".join(texts)] for heading, texts in parts.items() if texts], (0, 1))

    def _path_label(self, subject: Subject, title: str) -> str:
        return f"{self._tags.get(subject, '')} {capitalised(title)}".strip()

    def _operands(self, step: Step) -> dict[str, Step]:
        last = handed_on(step)[-1]
        if not isinstance(formula := last.term.origin, Formula):
            return {}
        named = dict(zip(operand_names(formula.expression, self._words), last.operands, strict=True))
        for inner in ("RDd", "Re,i,w"):
            named |= self._operands(named[inner]) if inner in named else {}
        named |= {"Ri": named["Rw"]} if "Rw" in named else {}
        return {name: each for name, each in named.items() if isinstance(each.value, float)}

    def _path_table(self) -> Table:
        """The usual overview. The paths of the rooms on the way have no share, and follow with their tags."""
        words, operands = self._words, [self._operands(path.step) for path in self._paths]
        units = {name: step.term.unit for each in operands for name, step in each.items()}
        names = [name for name in _COLUMNS if name in units]

        def junction(path: Subject) -> str:
            found = (each for it in (path, *linked(path, "path")) for each in linked(it, "junction"))
            return "".join(self._junctions.get(each.name, "") for each in found)

        rows: list[list[Cell]] = [
            [
                self._tags.get(path.step.subject, ""),
                capitalised(words.title(path)),
                junction(path.step.subject),
                *(number_cell(each[name], words) if name in each else "" for name in names),
                number_cell(path.step, words),
                Number(f"{100 * path.share:.0f}", 100 * path.share),
            ]
            for path, each in zip(self._paths, operands, strict=True)
        ]
        listed, check = {path.step.subject for path in self._paths}, None
        for subject, tag in self._tags.items():
            if subject not in listed:
                owner = next(iter(linked(subject, "check")), self.outcome.subject)
                if owner is not check and owner is not self.outcome.subject:
                    rows.append([words.title(check := owner)])
                blank = [""] * (len(names) + 2 if self._paths else 0)
                rows.append([tag, capitalised(words.title(subject)), junction(subject), *blank])
        heading = [words("report.path"), "", words("report.junction") * bool(self._junctions)]
        if self._paths:
            heading += [f"{'Rw' if name == 'Ri' and 'Rj' not in names else name}\n{units[name]}" for name in names]
            heading += [f"{words('report.value')}\ndB", f"{words('report.share')}\n%"]
        return Table(heading, rows, (0, 1, *[0] * (len(heading) - 2)), role="paths")

    def _sketches(self) -> Iterator[tuple[str, str]]:
        outcome, words, report = self.outcome, self._words, self._report
        separating = {part.name for link in ("parts", "part") for part in linked(outcome.subject, link)}
        rooms = report.titles.rooms
        junctions = {each.name: each for each in report.building.every(Junction) if each.name in self._junctions}

        # What tells the two rooms of the check apart tells the others apart too.
        place = next((each for each in (rooms.storey_of, rooms.unit) if len(set(map(each, outcome.rooms))) > 1), None)

        def label(arm: Arm) -> str:
            return capitalised(report.titles.builds.of(arm.construction))

        def room(name: str) -> str:
            short, beside = rooms.short(name), place(name) if place and name in report.building.rooms else ""
            return short if short in beside else f"{short}\n{beside}".strip()

        for name, tag in self._junctions.items():
            title = capitalised(report.titles.parts.junction(name))
            sketch = junction_sketch(
                junctions[name], lambda arm: arm.name in separating, label, words, called=room, title=title
            )
            yield sketch, f"{tag}: {title}"

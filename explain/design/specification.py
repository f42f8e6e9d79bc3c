"""The values to specify as data. The terminal, the workbook, the workbench and the report all show this."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from flanke.building.project import ProjectFile
from flanke.documents.overlays import as_data, difference
from flanke.documents.yaml_tree import Fields
from flanke.explain.data.serialise import quantity_of
from flanke.explain.reasons.overview import tally
from flanke.explain.words.notes import needs
from flanke.explain.words.wording import RELATIONS, Words
from flanke.solver.design.required.open_values import OpenValue, waiting_for_products
from flanke.solver.design.required.specification import Required, Specification, Unreachable, specify
from flanke.solver.outcome import Outcome
from flanke.solver.solve import Solution

from .product_titles import ProductTitles

Data = dict[str, Any]
_NAMED = 3


def count_waiting(solution: Solution, shown: Iterable[Outcome]) -> int:
    """The undetermined checks that wait for product values."""
    undetermined = solution.models.undetermined(shown)
    return sum(undetermined[each] for each in waiting_for_products(undetermined))


def pointer_to_require(solution: Solution, shown: Iterable[Outcome], words: Words) -> str:
    """Empty unless undetermined checks wait for product values."""
    count = count_waiting(solution, shown)
    return words("require.pointer", count=count) if count else ""


def specification_if_open(file: ProjectFile, document: Fields, solution: Solution, words: Words) -> Data | None:
    """For a proof of that solution. None, and no search, unless a check waits for a product value."""
    if not count_waiting(solution, solution.outcomes):
        return None
    return specification_data(specify(file, document), file.root, words)


def specification_data(found: Specification, root: Fields, words: Words) -> Data:
    """`variant` is the overlay on `root`, so it includes the variant and level that the search started from."""
    teller, solution = _Teller(found, words), found.solution
    overlay = difference(root, found.document) if found.required else None
    return {
        "format": 1,
        "name": words.project_name(solution.building),
        "required": [teller.required(each) for each in teller.in_reading_order()],
        "variant": as_data(overlay) if overlay else {},
        "verdict": solution.verdict,
        "settled": found.settled,
        "summary": teller.summary(),
        "unreachable": [teller.unreachable(each) for each in found.unreachable],
        "unconfirmed": [{"id": each.id, "title": words.title(each)} for each in found.unconfirmed],
        "undecided": [teller.product(each) for each in found.undecided],
        "still_open": list(teller.still_open()),
        "notes": list(dict.fromkeys(teller.notes())),
    }


def _plain(value: float) -> float:
    return int(value) if value.is_integer() else value


class _Teller:
    def __init__(self, found: Specification, words: Words) -> None:
        self._found, self._words = found, words
        self.titles = ProductTitles(found.solution.building, words)

    def in_reading_order(self) -> list[Required]:
        entries = self._found.solution.building.rules.specifiables.entries
        return sorted(self._found.required, key=lambda each: entries.index(each.open.entry))

    def summary(self) -> str:
        found, words = self._found, self._words
        if found.required:
            return words("require.intro", count=found.settled)
        return "" if found.unreachable or found.undecided else words("require.nothing_open")

    def product(self, value: OpenValue) -> Data:
        term, names = value.entry.term, [record.name for record in value.sites]
        return {
            "subject": names[0],
            "key": term.id,
            "subjects": names,
            "kind": term.kind,
            "product": self.titles.product(value),
            "where": self.titles.where(value),
            "symbol": self._symbol(value),
            "unit": term.unit,
        }

    def _symbol(self, value: OpenValue) -> str:
        """Without the index of a term that takes one number for each layer."""
        term = value.entry.term
        return self._words.name(term).removesuffix("i") if term.is_list else self._words.name(term)

    def _figure(self, value: OpenValue, step: int, sign: str = "") -> str:
        entry = value.entry
        number = self._words.value(entry.steps[step], entry.term)
        return f"{self._symbol(value)} {sign or RELATIONS[entry.direction]} {number}"

    def required(self, required: Required) -> Data:
        value, governing = required.open, required.governing
        data = self.product(value)
        return (
            {"subject": data["subject"], "key": data["key"], value.entry.direction: _plain(required.value)}
            | {"governing": governing.id}
            | data
            | {
                "requirement": self._figure(value, required.step),
                "governing_title": self._words.title(governing),
                "margin_db": governing.margin,
                "beyond_trade": required.beyond_trade,
                "shared_with": [
                    {"subject": next(iter(each.sites)).name, "key": each.entry.term.id} for each in required.shared_with
                ],
                "remarks": list(self._remarks(required)),
            }
        )

    def _remarks(self, required: Required) -> Iterator[str]:
        words, value = self._words, required.open
        if required.beyond_trade:
            best = words.value(value.entry.steps[value.entry.offered - 1], value.entry.term)
            yield words("require.beyond_trade", best=best)
        if capped := sum(len(each.checks) for each in self._found.unreachable if value in each.steps):
            yield words("require.not_enough", count=capped)
        if count := self._found.also_waiting[value]:
            yield words("require.not_final", count=count)
        if required.step == 0 and not (capped or count):
            yield words("require.lowest")
        if required.step > 0 and required.shared_with:
            others = dict.fromkeys(self._beside(each, value) for each in required.shared_with)
            yield words("require.shared", others=", ".join(others))

    def _beside(self, other: OpenValue, value: OpenValue) -> str:
        """Openings go by their kind alone, as the check says which room is meant."""
        words, label = self._words, self._words.text(other.entry.label)
        if other.entry.term.kind != "opening":
            return f"{words('require.named', what=label, name=self.titles.where(other))} ({self._symbol(other)})"
        return words("require.other", product=label) if other.entry is value.entry else label

    def _listed(self, steps: Mapping[OpenValue, int]) -> str:
        return "; ".join(f"{self._figure(each, step, '=')} ({self.titles.full(each)})" for each, step in steps.items())

    def unreachable(self, group: Unreachable) -> Data:
        words, first = self._words, group.checks[0]
        least = self._found.solution.building.rules.specifiables.sharing.capping_share
        loudest = [path for path in group.paths[:_NAMED] if path.share >= least] or group.paths[:_NAMED]
        capping = [f"{words.title(path)} ({words.share(path.share)})" for path in loudest]
        side = first.choice("bound") if group.on_bound else None
        figures = {"value": words.result(group.value, side), "shortfall": words.level(group.shortfall)}
        texts = [
            words("require.at_best", values=self._listed(group.steps), quantity=quantity_of(first), **figures),
            words("require.capped", paths="; ".join(capping)) if capping else "",
            *dict.fromkeys(words.text(end) for each in group.steps if (end := each.entry.at_the_end) and not capping),
            words("require.on_bound") if group.on_bound else "",
            words("require.alike", count=len(group.checks) - 1) if group.checks[1:] else "",
        ]
        return {
            "checks": [each.id for each in group.checks],
            "title": words.title(first),
            "products": [self.product(each) for each in group.steps],
            "best_db": group.value,
            "shortfall_db": group.shortfall,
            "capped_by": [{"name": each.name, "share": round(each.share, 3)} for each in group.paths[:_NAMED]],
            "message": " ".join(filter(None, texts)),
        }

    def still_open(self) -> Iterator[Data]:
        """Each thing that is lacking stands once, with its checks."""
        alike: dict[object, Data] = {}
        for outcome in self._found.still_open:
            for need in needs(outcome, self._words):
                text = f"{Path(need.at.file).name}:{need.at.line}: {need.text}"
                found = alike.setdefault(need.cause, {"message": text, "checks": []})
                found["checks"] += [outcome.id] * (outcome.id not in found["checks"][-1:])
        return iter(alike.values())

    def notes(self) -> Iterator[str]:
        found, words = self._found, self._words
        if found.required:
            yield words("require.with_them", tally=tally(found.solution, words))
        if any(each.shared_with and each.step for each in found.required):
            yield words.text(found.solution.building.rules.specifiables.sharing.because)
        entries = dict.fromkeys(each.open.entry for each in self.in_reading_order())
        yield from (words.text(each.caveat) for each in entries if each.caveat)
        if entries:
            cited: dict[str, dict[str, None]] = {}
            for each in entries:
                cited.setdefault(words.source(each.source), {})[words.text(each.label)] = None
            yield words("require.steps", sources="; ".join(f"{', '.join(names)} {at}" for at, names in cited.items()))
            yield words("require.no_proof")

"""Advice on one check, with each proposal as the ops that work it in."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from flanke.documents.matching import same
from flanke.documents.overlays import Place, as_data
from flanke.documents.yaml_tree import Fields, Items, Node
from flanke.explain.design.advice import advice_data
from flanke.explain.reasons.overview import comparison
from flanke.explain.words.notes import caveats, needs
from flanke.explain.words.wording import Words
from flanke.rules.engine.model import BOUND
from flanke.solver.design.advice import proposals as search
from flanke.solver.outcome import PASS, Outcome

from .messages import Advice, DeleteOp, Proposal, SetOp
from .partial.sheets import Sheet
from .reasons import outcome_in
from .settling import Settling
from .text.drafts import place_at
from .text.structure import children
from .text.tree import text_of


def advise(sheet: Sheet, check: str, words: Words) -> Advice:
    outcome, labels, document = outcome_in(sheet, check), sheet.labels(words.lang), sheet.mended.parts.document
    assert sheet.solution
    if Settling(sheet).waits_for_mending(outcome):
        return Advice(proposals=[], text=labels.say("reasons.waits"))
    if outcome.verdict == PASS:
        return Advice(proposals=[], text=labels.say("advice.passes"))
    found = search.advise(sheet.file, document, sheet.solution, [outcome], lambda: None)
    data = advice_data(found, document, words)
    offered = list(zip(found.proposals, data["proposals"], strict=True))
    if not offered and found.within_reach and found.within_reach.changes:
        offered = [(found.within_reach, data["within_reach"])]
    proposals = []
    for proposal, said in offered:
        ops = list(_ops(document, proposal.document, ()))
        if not any(_touches_a_stand_in(each, sheet) for each in ops):
            after = search.worst_first(proposal, found.goals)
            lines = [
                f"{words.verdict(it)}: {' '.join(comparison(it, words).split())} ({words.margin(it) or '?'} dB)"
                for it in after
            ]
            title = "; ".join(map(_without_catalog_key, said["measures"]))
            proposals.append(
                Proposal(
                    title=title, lines=[*lines, *_burden(said, words), *_notes(proposal, outcome, words)], ops=[*ops]
                )
            )
    texts = [each.text for each in needs(outcome, words, keys=False)]
    if outcome.is_measured:
        texts.insert(0, words("advise.measured"))
    elif found.goals and not (found.proposals and proposals):
        texts.insert(0, words("advise.nothing_suffices"))
    return Advice(proposals=proposals, text=" ".join(texts))


def _without_catalog_key(measure: dict[str, Any]) -> str:
    """The key is for those who type the change themselves."""
    return re.sub(rf"{re.escape(str(measure['option']))} \((.*)\)", r"\1", str(measure["message"]))


def _notes(proposal: search.Proposal, before: Outcome, words: Words) -> list[str]:
    """What comes with the measures, and was not said of the check before."""
    known = caveats(before, words, keys=False)
    after = (note for each in search.worst_first(proposal, [before]) for note in caveats(each, words, keys=False))
    notes = [words.text(change.measure.caveat) for change in proposal.changes if change.measure.caveat]
    notes += [note.text for note in after if note not in known and note.kind in ("caveat", "assumption", BOUND)]
    return list(dict.fromkeys(notes))


def _burden(said: dict[str, Any], words: Words) -> Iterator[str]:
    thickness, mass = said["added_thickness_mm"], said["added_mass_kg_m2"]
    if said["price"] is not None:
        yield words("advise.price", price=words.number(said["price"], 0))
    if thickness is not None and mass is not None:
        yield words("advise.adds", thickness=words.number(thickness, 0), mass=words.number(mass, 0))


def _ops(old: Node | None, new: Node, place: Place) -> Iterator[SetOp | DeleteOp]:
    if isinstance(old, Fields) and isinstance(new, Fields):
        yield from (DeleteOp(op="delete", place=[*place, key]) for key in old.fields if key not in new.fields)
        for key, node in new.fields.items():
            yield from _ops(old.fields.get(key), node, (*place, key))
    elif isinstance(old, Items) and isinstance(new, Items) and len(old.items) == len(new.items):
        for position, (before, after) in enumerate(zip(old.items, new.items, strict=True)):
            # A faulty item before it may have been left out.
            yield from _ops(before, after, (*place, (place_at(before.at) or (position,))[-1]))
    elif old is None or not same(old, new):
        yield SetOp(op="set", place=list(place), value=as_data(new))


def _touches_a_stand_in(op: SetOp | DeleteOp, sheet: Sheet) -> bool:
    parts, place = sheet.mended.parts, sheet.shape.proper(tuple(op.place))
    if any(each.place[: len(place)] == place for each in sheet.mended.flaws):
        return True
    is_made = any(place[: len(each)] == each for each in parts.made)
    return is_made or not {parts.unassigned, parts.unknown}.isdisjoint({*place, *_texts(parts.get(place))})


def _texts(node: Node | None) -> Iterator[str | None]:
    yield text_of(node)
    for _, each in children(node):
        yield from _texts(each)

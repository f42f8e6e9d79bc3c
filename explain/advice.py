"""Advice as data, and as text made from that data."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import yaml

from ..building.overlays import as_data, difference
from ..building.project import FORMAT
from ..kb.document import Fields
from ..kb.language import printable
from ..solver.design.advice import Advice, Proposal
from ..solver.design.headroom import Headroom, number_of
from ..solver.design.levers import Change, Lever
from ..solver.outcome import PASS, UNDETERMINED, Outcome
from .layout import columns, wrap
from .notes import caveats, needs
from .serialise import check_in_brief, plain
from .wording import Words

Data = dict[str, Any]
_SHOWN = 4


def change_in_words(change: Change, words: Words) -> str:
    owner, _, target = change.subject.name.rpartition("/")
    owner = ", ".join([owner, *(each.name.rpartition("/")[0] for each in change.also)])
    if change.measure.kind == "opening":
        target = change.subject.name
    old, new = (each if isinstance(each, str) else words.text(each) for each in (change.old, change.new))
    return words.text(change.measure.label).format(target=target, owner=owner, old=old, new=new)


def _check(outcome: Outcome) -> Data:
    paths = outcome.contributions if outcome.verdict != UNDETERMINED else []
    return {
        **check_in_brief(outcome),
        "paths": [{"name": path.name, "share": round(path.share, 4)} for path in paths[:_SHOWN]],
    }


def _total(amounts: Iterable[float | None]) -> Any:
    listed = list(amounts)
    return None if None in listed else plain(math.fsum(each for each in listed if each), 2)


def _proposal(proposal: Proposal, advice: Advice, root: Fields, words: Words) -> Data:
    goals, changes = {goal.id for goal in advice.goals}, proposal.changes
    outcomes = [each for each in proposal.solution.outcomes if each.id in goals][:_SHOWN]
    old = {note for goal in advice.goals if goal.id in [each.id for each in outcomes] for note in caveats(goal, words)}
    notes = [words.text(change.measure.caveat) for change in changes if change.measure.caveat]
    notes += [
        note.text
        for each in outcomes
        for note in caveats(each, words)
        if note not in old and note.kind in ("caveat", "assumption")
    ]
    overlay = difference(root, proposal.document)
    return {
        "measures": [
            {
                "measure": each.measure.id,
                "subject": each.subject.name,
                "option": each.option or None,
                "message": change_in_words(each, words),
            }
            for each in changes
        ],
        "variant": as_data(overlay) if overlay else {},
        "added_thickness_mm": _total(each.thickness_mm for each in changes),
        "added_mass_kg_m2": _total(each.mass_kg_m2 for each in changes),
        "price": _total(each.price for each in changes) if changes else None,
        "verdict": proposal.solution.verdict,
        "still_failing": sum(each.id in goals and each.verdict != PASS for each in proposal.solution.outcomes),
        "checks": [_check(each) for each in outcomes],
        "notes": list(dict.fromkeys(notes)),
    }


def _useless(lever: Lever, gain: float, words: Words) -> Data:
    change = lever.changes[-1]
    what = (
        words("advise.any_of", name=change.subject.name, group=change.measure.key)
        if change.measure.action == "swap_for"
        else change_in_words(change, words)
    )
    phrase = "advise.harms" if gain <= -0.05 else "advise.gains_little"
    message = words(phrase, what=what, gain=words.number(abs(gain), 1))
    if lever.share is not None and lever.share < 0.5 and gain > -0.05:
        message += " " + words("advise.small_share", share=f"{lever.share:.0%}")
    share = None if lever.share is None else round(lever.share, 4)
    return {
        "measure": change.measure.id,
        "subject": change.subject.name,
        "gain_db": round(gain, 1) + 0.0,
        "share": share,
        "message": message,
    }


def _headroom(each: Headroom) -> Data:
    step = each.input
    figures = {"value": plain(number_of(step)), "last": plain(each.last), "unit": step.term.unit or None}
    return {"subject": step.subject.name, "key": step.term.id, **figures, "then": each.then}


def advice_data(advice: Advice, root: Fields, words: Words) -> Data:
    """Each `variant` is an overlay on `root`, the project as its file has it."""
    reach = advice.within_reach
    return {
        "format": FORMAT,
        "name": advice.solution.building.name,
        "checks": [_check(goal) for goal in advice.goals],
        "proposals": [_proposal(each, advice, root, words) for each in advice.proposals],
        "within_reach": _proposal(reach, advice, root, words) if reach else None,
        "useless": [_useless(lever, gain, words) for lever, gain in advice.useless],
        "headroom": [
            _check(outcome) | {"inputs": [_headroom(each) for each in found]} for outcome, found in advice.headrooms
        ],
        "beyond_advice": [
            {
                "id": each.id,
                "verdict": each.verdict,
                "messages": [f"{need.at}: {need.text}" for need in needs(each, words)] or [words("advise.measured")],
            }
            for each in advice.beyond_advice
        ],
    }


def _state(check: Data, words: Words) -> str:
    figures = {"value": words.level(check["value_db"]), "margin": words.signed(check["margin_db"])}
    return words("advise.state", id=check["id"], quantity=check["quantity"], **figures)


def _loudest(check: Data) -> str:
    return ", ".join(f"{path['name']} {path['share']:.0%}" for path in check["paths"])


def _proposal_lines(proposal: Data, mark: str, notes: dict[str, int], words: Words, width: int) -> list[str]:
    lines = []
    for place, measure in enumerate(proposal["measures"]):
        lines += wrap(measure["message"] + ".", width, f"{'+' if place else mark:>3}  ")
    thickness, mass = proposal["added_thickness_mm"], proposal["added_mass_kg_m2"]
    facts = [words("advise.price", price=words.number(proposal["price"], 0))] if proposal["price"] is not None else []
    if thickness is None or mass is None:
        facts.append(words("advise.adds_unknown"))
    else:
        facts.append(words("advise.adds", thickness=words.number(thickness, 0), mass=words.number(mass, 0)))
    marks = ", ".join(str(notes.setdefault(note, len(notes) + 1)) for note in proposal["notes"])
    lines += [line for check in proposal["checks"] for line in wrap(_state(check, words), width, " " * 7)]
    return lines + wrap(" ".join(facts) + f" [{marks}]" * bool(marks), width, " " * 7)


def _headroom_lines(check: Data, words: Words, width: int) -> list[str]:
    rows = [[words(f"advise.{each}") for each in ("input", "now", "last", "then")]]
    for each in check["inputs"]:
        figures = [f"{words.number(each[end])} {each['unit'] or ''}" for end in ("value", "last")]
        then = (
            words(each["then"])
            if each["then"] in ("fail", UNDETERMINED)
            else words("advise.method", method=each["then"])
        )
        rows.append([f"{each['subject']} {each['key']}", *figures, then])
    table = ["  " + line for line in columns(rows)] if check["inputs"] else []
    return [
        *wrap(f"{_state(check, words)} {words('advise.headroom' if table else 'advise.no_headroom')}", width),
        *table,
    ]


def advice_text(data: Data, words: Words, width: int) -> str:
    blocks = [[data["name"]]]
    for check in data["checks"][:_SHOWN]:
        loudest = f" {words('why.paths', paths=_loudest(check))}" if check["paths"] else ""
        blocks.append(wrap(_state(check, words) + loudest, width))
    if (more := len(data["checks"]) - _SHOWN) > 0:
        blocks.append([words("advise.more_failing", count=more)])
    notes: dict[str, int] = {}
    if proposals := data["proposals"]:
        blocks.append(wrap(words("advise.proposals"), width))
        blocks += [_proposal_lines(each, f"{number}.", notes, words, width) for number, each in enumerate(proposals, 1)]
    if reach := data["within_reach"]:
        worst = reach["checks"][0]
        capped = (
            words("advise.capped", path=worst["paths"][0]["name"], share=f"{worst['paths'][0]['share']:.0%}")
            if worst["paths"]
            else ""
        )
        blocks.append(wrap(f"{words('advise.nothing_suffices')} {_state(worst, words)} {capped}", width))
        blocks.append(_proposal_lines(reach, "", notes, words, width) if reach["measures"] else [])
    blocks.append([line for note, mark in notes.items() for line in wrap(note, width, f"{f'[{mark}]':>4} ")])
    if useless := data["useless"]:
        shown = [each["message"] for each in useless[: 2 * _SHOWN]]
        shown += [words("compare.more", count=len(useless) - len(shown))] * (len(useless) > len(shown))
        blocks.append([words("advise.useless"), *(line for each in shown for line in wrap(each, width, "  ", "    "))])
    blocks += [_headroom_lines(check, words, width) for check in data["headroom"]]
    for each in data["beyond_advice"][:_SHOWN]:
        blocks.append(
            [
                f"{each['id']}: {words(each['verdict'])}",
                *(line for text in each["messages"] for line in wrap(text, width, "  ", "    ")),
            ]
        )
    if proposals:
        overlay = yaml.safe_dump(
            {"variants": {"proposal_1": proposals[0]["variant"]}},
            allow_unicode=True,
            sort_keys=False,
            default_flow_style=None,
            width=width,
        )
        blocks.append([*wrap(words("advise.paste"), width), "", *map(printable, overlay.splitlines())])
    if len([block for block in blocks if block]) == 1:
        blocks.append([words("table.nothing")])
    return "\n\n".join("\n".join(block) for block in blocks if block)

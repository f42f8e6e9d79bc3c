"""What a construction or a lining comes to by itself, and the catalogue's entries to choose from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from flanke.building.plans.builds import thickness_of
from flanke.building.sections.constructions import read_constructions, read_linings
from flanke.building.sections.context import Context
from flanke.documents.faults import Faults, InputError, fault
from flanke.documents.language import Lang
from flanke.documents.overlays import Place
from flanke.documents.yaml_tree import Fields
from flanke.explain.reference import products
from flanke.explain.words.layout import capitalised
from flanke.explain.words.notes import need, said
from flanke.explain.words.wording import RELATIONS, Words
from flanke.kb.terms.catalog import Product
from flanke.kb.terms.records import Record
from flanke.rules.engine.rule_base import RuleBase
from flanke.solver.design.bound_sides import side_of
from flanke.solver.design.catalog_entries import on_its_own
from flanke.solver.inference.caveats import Remark, caveats_of
from flanke.solver.inference.evaluator import evaluator_of
from flanke.solver.inference.trace import walk
from flanke.solver.outcome import Obstacle

from . import messages
from .partial.flaws import flaw_of
from .partial.wording import message_of
from .text.drafts import DraftFile, placed
from .text.labels import Labels
from .text.tree import found, text_of

_FLOORS, _NO_WALLS = ("slab", "timber_floor", "solid_timber_floor"), ("slab", "roof")
_ON_FLOORS = ("floating_screed", "soft_covering")
USES = (
    "wall",
    "floor",
    "roof",
    "finish",
    "construction",
    "lining",
    "screed",
    "wall_lining",
    "covering",
    "window",
    "door",
    "opening",
    "stair",
)
_CALCULATED = {"massive": ("mass", "rw"), "floating_screed": ("mass", "reduction")}


def fits(product: Product, use: str) -> bool:
    kind, own_type = product.record.kind, product.record.get("type")
    match use:
        case "wall":
            return kind == "construction" and own_type != "timber_floor" and product.group not in _NO_WALLS
        case "floor" | "roof":
            return own_type == "timber_floor" or product.group in (_FLOORS if use == "floor" else _NO_WALLS)
        case "screed" | "covering":
            return own_type == _ON_FLOORS[use == "covering"]
        case "finish":
            return own_type in _ON_FLOORS
        case "wall_lining":
            return kind == "lining" and own_type not in _ON_FLOORS
    return use in ("", kind, own_type)


@lru_cache(maxsize=1024)
def _entry(name: str, rules: RuleBase, lang: Lang) -> messages.CatalogEntry:
    product, words = rules.catalog[name], Words(lang)
    return messages.CatalogEntry(
        name=name,
        title=words.text(product.label),
        group=product.group,
        figures=products.values_of(product, rules, words, labelled=False),
        thickness_m=(size := thickness_of(product.record)) and round(size, 4),
    )


def catalog(rules: RuleBase, use: str, query: str, lang: Lang) -> messages.Catalog:
    if use not in ("", *USES, *rules.knowledge.choices["opening_type"]):
        raise fault(None, "bad_request", name="for")
    listed: list[Product] = []
    with suppress(InputError):  # nothing fits the words
        listed = products.search(rules, query.split(), [])
    return messages.Catalog(entries=[_entry(each.name, rules, lang) for each in listed if fits(each, use)])


def calculated(file: DraftFile, variant: str | None, place: Place, words: Words) -> messages.Calculated:
    """The place is that of a construction or lining, of something in it, or of a role or wall that names one."""
    document, shape, rules = file.editable(variant), file.shape, file.rules
    place, labels = shape.proper(place), Labels(document, rules, words.lang)
    if place[:1] not in (("constructions",), ("linings",)) or len(place) < 2:
        own, name = (
            shape.at(place),
            text_of(found(document, shape, (*place, "construction")) or found(document, shape, place)),
        )
        if not own or not (own.short or own.refers in ("construction", "lining")):
            raise fault(None, "no_such_place")
        place = ("linings" if own.refers == "lining" else "constructions", name or "")
    section, name = str(place[0]), str(place[1])
    context = Context(rules, Faults())
    with suppress(InputError):
        if isinstance(entries := found(document, shape, (section,)), Fields):
            read = read_constructions if section == "constructions" else read_linings
            read(placed(entries, shape.at((section,)), (section,)), context)
    flaws = [each for each in map(flaw_of, context.faults.problems) if each.place[:2] == place[:2]]
    notes = [message_of(each, shape, labels) for each in flaws]
    names, product = getattr(context, section), rules.catalog.get(name)
    record: Record | None = names.valid.get(name) or (
        product.record if product and name not in names.declared else None
    )
    title = words.text(product.label) if product and name not in names.declared else name
    if record is None:
        return messages.Calculated(title=title, figures=[], notes=notes)
    if flaws:
        # What a half-typed stack comes to so far would be taken for its result.
        return messages.Calculated(title=title, figures=list(_thickness(record, labels, words)), notes=notes)
    figures, remarks = _figures(record, rules, words)
    # Outside a building, a layer has no title yet.
    layer = re.compile(rf"{re.escape(name)}/(\d+)")
    remarks = [layer.sub(lambda it: f"{labels.say('label.layer')} {it[1]}", each) for each in remarks]
    return messages.Calculated(title=title, figures=[*_thickness(record, labels, words), *figures], notes=remarks)


def _thickness(record: Record, labels: Labels, words: Words) -> Iterator[messages.Figure]:
    if size := thickness_of(record):
        yield messages.Figure(
            symbol="d", label=labels.say("label.thickness"), value=f"{words.number(1000 * size, 1)} mm"
        )


def _figures(record: Record, rules: RuleBase, words: Words) -> tuple[list[messages.Figure], list[str]]:
    evaluator, subject = evaluator_of(rules), on_its_own(record, rules)
    worked_out = [evaluator.ask(subject, term) for term in _CALCULATED.get(str(record.get("type")), ())]
    given = [evaluator.ask(subject, key) for key in record.values if subject.kind.inputs[key].unit in ("dB", "kg/m²")]
    figures = {
        step.term.symbol: messages.Figure(
            symbol=step.term.symbol,
            label=capitalised(words.text(step.term.label)),
            value=(f"{RELATIONS[side]} " if (side := side_of(step)) else "") + words.of_step(step),
        )
        for step in (*given, *worked_out)
        if isinstance(step.value, float)
    }
    unknown = [step for step in worked_out if not isinstance(step.value, float) and step.blockers]
    blocking = (step for step in walk(unknown, lambda step: step.blockers) if not step.blockers)
    notes = [need(Obstacle(step, None), evaluator, words, keys=False).text for step in blocking]
    remarks = [each for each in caveats_of(worked_out, evaluator) if isinstance(each, Remark)]
    notes += [note.text for note in said(remarks, evaluator, words, keys=False)]
    notes += [
        words.text(each.listing.caveat) for each in record.values.values() if each.listing and each.listing.caveat
    ]
    for leaf in record.parts.get("leaves", ()):
        for mass in (each for each in _figures(leaf, rules, words)[0] if each.value.endswith("kg/m²")):
            title = words.text(rules.catalog[leaf.name].label) if leaf.name in rules.catalog else leaf.name
            figures[leaf.name] = mass.model_copy(update={"label": f"{mass.label}: {title}"})
    return list(figures.values()), list(dict.fromkeys(notes))

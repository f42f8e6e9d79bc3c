"""Reads a project file with its variants, and reports all its faults at once."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from flanke.documents.expecting import word
from flanke.documents.faults import Faults, InputError, Location, fault, nearest
from flanke.documents.files import read_text
from flanke.documents.language import folded, printable
from flanke.documents.matching import same
from flanke.documents.overlays import (
    Place,
    as_data,
    as_node,
    difference,
    extended,
    key_in,
    node_at,
    plain_name,
    with_value,
)
from flanke.documents.rewriting import rewritten
from flanke.documents.yaml_tree import MAX_DOCUMENT_MB, Fields, Node, is_null, parse_document
from flanke.kb.terms.records import known_fields
from flanke.rules.engine.rule_base import RuleBase, office_rules, standard_rules

from .assembly import assemble
from .excerpt import LeftOut
from .model import Building
from .sections.context import FaultInRepeats
from .sections.spellings import keyed, with_proper_keys
from .variants import in_variant, overlaid, read_variants

FORMAT = 1
SECTIONS = (
    "format",
    "name",
    "office",
    "building",
    "constructions",
    "linings",
    "rooms",
    "components",
    "junctions",
    "stairs",
    "services",
    "per_check",
    "statements",
    "storeys",
    "roles",
    "outdoors",
    "variants",
    "prices",
    "imported",
)


class ProjectFile:
    """A project's document, from which its own building and those of its variants are made."""

    def __init__(self, path: Path, text: str | None = None, may_name: Collection[str] | None = None) -> None:
        """Raises InputError for a fault in the project or in any variant.

        `text` stands in for the file's content. `may_name` are the only files and folders that it may then refer to.
        """
        self.path, self._may_name = path, may_name
        self._offices: dict[Path, RuleBase] = {}
        faults = Faults()
        with faults:
            self.text = read_text(path, MAX_DOCUMENT_MB) if text is None else text
            root = parse_document(self.text, str(path), faults)
            if not isinstance(root, Fields):
                raise fault(root.at, "not_a_project")
            _check_format(root, faults)
            self.whole, fields = root, dict(root.fields)
            keyed({key: node for key, node in fields.items() if folded(key) == "variants"})  # refuses two of them
            variants = fields.pop(key_in(fields, "variants"), None)
            self.root = Fields(root.at, fields)
            self.base = self.build(self.root)
        faults.raise_if_any()
        with faults:
            self.variants = read_variants(variants, self.root, faults)
            for name in self.variants:
                with faults:
                    self.building(name)
        faults.raise_if_any()

    def document(self, variant: str | None, level: str | None = None) -> Fields:
        if variant is not None and plain_name(variant) not in self.variants:
            raise fault(None, "unknown_variant", name=variant, hint=nearest(variant, self.variants))
        document = self.root if variant is None else self.variants[plain_name(variant)]
        own = node_at(document, ("building", "level"))
        if level is None or (own and as_data(own) == level):
            return document
        return with_value(document, ("building", "level"), as_node(level, Location("--level")))

    def with_variant(self, name: str | None, document: Fields) -> Fields:
        """The whole file's document, with that variant, or else the project itself, made to give this one."""
        at, key = self.root.at, key_in(self.whole.fields, "variants")
        written = self.whole.fields.get(key)
        if name is None:
            return Fields(at, document.fields | ({key: written} if written else {}))
        variants = written.fields if isinstance(written, Fields) else {}
        name = key_in(variants, name, is_name=True)
        overlay = difference(self.root, document) or Fields(at, {})
        if isinstance(former := variants.get(name), Fields):
            # What the planner wrote stays, also where it repeats the project.
            change = difference(self.document(name), document)
            amended = extended(former, change) if isinstance(change, Fields) else former
            with suppress(InputError):
                overlay = amended if same(overlaid(self.root, amended), document) else overlay
        return Fields(at, self.whole.fields | {key: Fields(at, variants | {name: overlay})})

    def building(self, variant: str | None) -> Building:
        if variant is None:
            return self.base
        document = self.document(variant)
        with in_variant(variant):
            building = self.build(document)
        building.variant = plain_name(variant)
        return building

    def build(self, document: Fields, left_out: LeftOut | None = None, *, in_full: bool = False) -> Building:
        """`in_full` writes out and reads even the tiers of a plan that repeat others, so that `sections` has them."""
        if not in_full:
            with suppress(FaultInRepeats):
                return self._build(document, left_out or {}, in_full=False)
        return self._build(document, left_out or {}, in_full=True)

    def _build(self, document: Fields, left_out: LeftOut, in_full: bool) -> Building:
        faults = Faults()
        with faults:
            sections = known_fields(with_proper_keys(document, faults), self.path.name, SECTIONS, faults)
            for _, node in named_files(document) if self._may_name is not None else ():
                if word(node, "path") not in (self._may_name or ()):
                    raise fault(node.at, "file_not_allowed")
            rules = self._rules(sections.get("office"))
            building = assemble(sections, rules, self.path, document.at, left_out, in_full, faults)
        faults.raise_if_any()
        building.name = printable(building.name)  # it may be that of the file
        return building

    def _rules(self, office: Node | None) -> RuleBase:
        if office is None:
            return standard_rules()
        if (folder := self.path.parent / word(office, "office")) not in self._offices:
            self._offices[folder] = office_rules(folder, office.at)
        return self._offices[folder]


def named_files(document: Fields) -> Iterator[tuple[Place, Node]]:
    """Each place where a project refers to another file or a folder, however it spells the keys."""

    def under(node: Node, key: str | None) -> Iterator[tuple[str, Node]]:
        entries = node.fields.items() if isinstance(node, Fields) else ()
        return ((name, each) for name, each in entries if key in (None, folded(name)) and not is_null(each))

    yield from (((key,), node) for key, node in under(document, "office"))
    for section, settings in under(document, "building"):
        yield from (((section, key), node) for key, node in under(settings, "logo"))
    for section, checks in under(document, "per_check"):
        for name, check in under(checks, None):
            yield from (((section, name, key), node) for key, node in under(check, "spectrum"))


def seen_from(folder: Path, document: Fields, project: Path) -> Fields:
    """The files that a project names are found from the project file, so their paths move with it."""
    for place, node in named_files(document):
        # Without links, since `..` leads out of the folder that a link points to.
        target, start = Path(os.path.realpath(project.parent / word(node, "path"))), Path(os.path.realpath(folder))
        if not Path(word(node, "path")).is_absolute() and start != Path(os.path.realpath(project.parent)):
            path = os.path.relpath(target, start) if target.drive == start.drive else target
            document = with_value(document, place, as_node(Path(path).as_posix(), node.at))
    key = key_in(document.fields, "variants")
    variants = document.fields.get(key)
    for name, overlay in variants.fields.items() if isinstance(variants, Fields) else ():
        if isinstance(overlay, Fields):
            document = with_value(document, (key, name), seen_from(folder, overlay, project))
    return document


def moved_to(folder: Path, text: str, project: Path) -> str:
    """The text of a project, for a file in another folder."""
    document = parse_document(text, str(project), Faults())
    return rewritten(text, seen_from(folder, document, project)) if isinstance(document, Fields) else text


def read_project(path: Path, variant: str | None = None) -> Building:
    return ProjectFile(path).building(variant)


def _check_format(root: Fields, faults: Faults) -> None:
    """A file of a newer format gets that one message, instead of a fault for each key that is new."""
    written = next((node for key, node in root.fields.items() if key.strip().casefold() == "format"), None)
    if written is None:
        if root.fields.keys().isdisjoint(SECTIONS):
            raise fault(root.at, "not_a_project")
        faults.add(fault(root.at, "missing_key", key="format: 1", name=Path(root.at.file).name))
    elif (text := word(written, "format")) not in (str(FORMAT), f"{FORMAT}.0"):
        raise fault(written.at, "newer_format" if text.isdigit() and text != "0" else "not_a_project", value=text)

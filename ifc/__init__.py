"""Turns an IFC model into a project. Only `model` and `solids` need IfcOpenShell and its meshes."""

from pathlib import Path

from ..explain.wording import BOOKS
from ..kb.language import Phrases

BOOKS["ifc"] = Phrases(Path(__file__).with_name("phrases.yaml"))

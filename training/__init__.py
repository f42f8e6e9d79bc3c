"""The tutor and the consultation. Both work from the same rules and traces as a real check."""

from pathlib import Path

from ..explain.wording import BOOKS
from ..kb.language import Phrases

BOOKS["train"] = Phrases(Path(__file__).with_name("phrases.yaml"))

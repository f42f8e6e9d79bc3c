"""Writes a document as a PDF, with Typst."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import typst

from .document import Block, Cell, Document, Figures, Heading, Paragraph, Run, Table, Verdict

# Typst breaks no line inside a word, so a long name gets places where it may.
_LONG_WORD = re.compile(r"\S{18,}")
_BREAKS = re.compile(r"[/-]|[^/-]{18}(?=[^/-]{4})")
_SIZE = re.compile(r'viewBox="0 0 (\d+) (\d+)"')


def _breakable(text: str) -> str:
    return _LONG_WORD.sub(
        lambda word: (
            word[0] if word[0].strip(".,:;()").isalpha() and len(word[0]) < 36 else _BREAKS.sub("\\g<0>\u200b", word[0])
        ),
        text,
    )


def _ratio(svg: str) -> float:
    size = _SIZE.search(svg)
    return int(size[1]) / int(size[2]) if size else 1.0


def _data(block: Block, document: Document, *, sticky: bool) -> dict[str, Any]:
    def runs(cell: Cell) -> list[Run]:
        return [(style, _breakable(text)) for style, text in document.runs(cell)]

    match block:
        case Heading(level, text, new_page):
            return {"kind": "heading", "level": level, "text": runs(text), "new_page": new_page}
        case Paragraph(text, style, label):
            return {"kind": "paragraph", "text": runs(text), "style": style, "label": runs(label), "sticky": sticky}
        case Table(heading, rows, widths):
            cells = [
                [{"runs": runs(cell), "verdict": cell.verdict if isinstance(cell, Verdict) else ""} for cell in row]
                for row in rows
            ]
            return {
                "kind": "table",
                "heading": [*map(runs, heading)],
                "rows": cells,
                "widths": widths,
                "numeric": sorted(block.numeric),
            }
        case Figures(drawings, across):
            return {
                "kind": "figures",
                "across": across,
                "drawings": [(svg, _breakable(caption), _ratio(svg)) for svg, caption in drawings],
            }


def as_pdf(document: Document) -> bytes:
    data = {
        "lang": document.lang,
        "title": document.title,
        "subtitle": _breakable(document.subtitle),
        "contents": document.contents,
        "front": [_data(block, document, sticky=False) for block in document.front],
        "blocks": [_data(block, document, sticky=True) for block in document.blocks],
    }
    template = Path(__file__).with_name("page.typ")
    pdf = typst.compile(str(template), root=str(template.parent), sys_inputs={"document": json.dumps(data)})
    assert isinstance(pdf, bytes)
    return pdf

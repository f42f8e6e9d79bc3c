"""Writes a document as one HTML page that needs no other file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from .document import Block, Cell, Document, Figures, Heading, Paragraph, Table, Verdict

_TAGS = {"sub": "sub", "super": "sup"}


def as_html(document: Document) -> bytes:
    style = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
    writer = _Writer(document)
    body = "\n".join(line for block in document.blocks for line in writer.block(block))
    front = "\n".join(line for block in document.front for line in writer.block(block))
    contents = (
        f"<nav><h2>{escape(document.contents)}</h2>\n" + "\n".join(writer.entries) + "</nav>"
        if document.contents
        else ""
    )
    return f"""<!DOCTYPE html>
<html lang="{document.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{escape(document.title)}: {escape(document.subtitle)}</title>
<style>
{style}</style>
</head>
<body>
<header><h1>{escape(document.title)}</h1><p>{escape(document.subtitle)}</p></header>
{front}
{contents}
<main>
{body}
</main>
</body>
</html>
""".encode(errors="replace")


class _Writer:
    def __init__(self, document: Document) -> None:
        self._document, self._numbers = document, [0, 0]
        self.entries: list[str] = []

    def _text(self, cell: Cell) -> str:
        runs = self._document.runs(cell)
        return "".join(
            f"<{_TAGS[style]}>{escape(text)}</{_TAGS[style]}>" if style in _TAGS else escape(text)
            for style, text in runs
        ).replace("\n", "<br>")

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case Heading():
                yield self._heading(block)
            case Paragraph(text, style, label):
                lead = f'<span class="label">{self._text(label)}</span> ' if label else ""
                yield f'<p class="{style}">{lead}{self._text(text)}</p>'
            case Table():
                yield from self._table(block)
            case Figures(drawings, across):
                figures = (
                    f"<figure>{svg}<figcaption>{escape(caption)}</figcaption></figure>" for svg, caption in drawings
                )
                yield f'<div class="figures across-{across}">{"".join(figures)}</div>'

    def _heading(self, heading: Heading) -> str:
        tag, text = f"h{heading.level + 1}", self._text(heading.text)
        if heading.level > 2 or not self._document.contents:
            return f'<{tag} class="{"new-page" * heading.new_page}">{text}</{tag}>'
        self._numbers = [self._numbers[0] + 1, 0] if heading.level == 1 else [self._numbers[0], self._numbers[1] + 1]
        number = ".".join(map(str, self._numbers[: heading.level]))
        self.entries.append(f'<a class="level-{heading.level}" href="#s{number}">{number} {text}</a>')
        return f'<{tag} id="s{number}" class="{"new-page" * heading.new_page}">{number} {text}</{tag}>'

    def _table(self, table: Table) -> Iterator[str]:
        numeric = table.numeric

        def row(cells: Sequence[Cell], tag: str) -> str:
            classes = (
                "number"
                if place in numeric
                else cell.verdict
                if isinstance(cell, Verdict)
                else ""
                if table.widths[place]
                else "narrow"
                for place, cell in enumerate(cells)
            )
            return (
                "<tr>"
                + "".join(
                    f'<{tag} class="{name}">{self._text(cell)}</{tag}>'
                    for name, cell in zip(classes, cells, strict=True)
                )
                + "</tr>"
            )

        yield f'<div class="table"><table class="{"" if table.heading else "facts"}">'
        yield from [f"<thead>{row(table.heading, 'th')}</thead>"] * bool(table.heading)
        yield from (row(cells, "td") for cells in table.rows)
        yield "</table></div>"

// Lays a document out. All its text arrives as JSON strings, which Typst never reads as markup.
#let doc = json(bytes(sys.inputs.document))
#let blue = rgb("#0b3d66")
#let grey = rgb("#4a4a4a")
#let tones = (
  pass: (rgb("#1b6b32"), rgb("#eef7f0")),
  fail: (rgb("#b01527"), rgb("#fcefef")),
  undetermined: (rgb("#805500"), rgb("#fdf6e5")),
)
#let typeset(runs) = for (style, words) in runs {
  if style == "sub" { sub(typographic: false, size: 0.72em, words) }
  else if style == "super" { super(typographic: false, size: 0.72em, words) }
  else { words }
}

#set document(title: doc.title + ": " + doc.subtitle)
#set text(font: "Libertinus Serif", size: 10pt, lang: doc.lang)
#set par(spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 22mm),
  header: context if counter(page).get().first() > 1 {
    set text(8pt, fill: grey)
    grid(columns: (auto, 1fr), gutter: 2em, align: (left, right), doc.title, doc.subtitle)
    v(-0.6em)
    line(length: 100%, stroke: 0.4pt + grey)
  },
  footer: context align(right, text(8pt, fill: grey, counter(page).display("1 / 1", both: true))),
)
#set heading(numbering: if doc.contents != "" { (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) } })
#show heading: set text(fill: blue)
#show heading.where(level: 2): set block(above: 2em)
#show heading.where(level: 3): it => block(above: 1.2em, below: 0.6em, sticky: true, it.body)

#let paragraph(it) = {
  let (label, body) = (typeset(it.label), typeset(it.text))
  if it.style in tones {
    let (line, ground) = tones.at(it.style)
    block(width: 100%, inset: 7pt, fill: ground, stroke: (left: 3pt + line), breakable: false, sticky: it.sticky, [#strong(label) #body])
  } else if it.style == "formula" {
    block(breakable: false, spacing: 0.8em, [#text(8pt, fill: grey, label) #v(-0.5em) #pad(left: 1.2em, text(9.5pt, body))])
  } else if it.style == "signature" {
    v(16mm)
    block(width: 60%, stroke: (top: 0.5pt), inset: (top: 3pt), text(8pt, body))
  } else if it.style == "lead" {
    block(sticky: true, emph(body))
  } else if it.style == "note" {
    block(text(8.5pt, fill: grey, body))
  } else {
    block([#if it.label.len() > 0 [#strong(label) ]#body])
  }
}

#let listing(it) = {
  let headed = it.heading.len() > 0
  set text(8.5pt)
  table(
    columns: it.widths.map(share => if share == 0 { auto } else { share * 1fr }),
    align: (x, _) => if x in it.numeric { right } else { left },
    inset: (x: 4pt, y: 3.5pt),
    stroke: (_, y) => (bottom: if headed and y == 0 { 0.6pt + blue } else { 0.3pt + luma(205) }),
    fill: (_, y) => if headed and y == 0 { rgb("#eaf0f6") },
    ..if headed { (table.header(..it.heading.map(runs => strong(typeset(runs)))),) },
    ..it.rows.map(row => row.enumerate().map(((x, cell)) => table.cell(breakable: false, {
      let body = typeset(cell.runs)
      if cell.verdict != "" { text(fill: tones.at(cell.verdict).first(), weight: if cell.verdict == "pass" { 400 } else { 700 }, body) }
      else if not headed and x == 0 { strong(body) }
      else { body }
    }))).flatten(),
  )
}

#let figures(it) = grid(
  columns: (1fr,) * it.across,
  gutter: 7pt,
  ..it.drawings.map(((svg, caption, ratio)) => grid.cell(breakable: false, align(center, layout(room => {
    image(bytes(svg), format: "svg", width: calc.min(room.width, 112mm * ratio))
    v(-0.5em)
    text(8pt, fill: grey, caption)
  })))),
)

#let show-all(blocks) = for it in blocks {
  if it.kind == "heading" {
    if it.new_page { pagebreak(weak: true) }
    heading(level: it.level, typeset(it.text))
  } else if it.kind == "paragraph" { paragraph(it) }
  else if it.kind == "table" { listing(it) }
  else { figures(it) }
}

#if doc.contents != "" { v(14mm) }
#text(23pt, weight: "bold", fill: blue, doc.title)
#v(-0.6em)
#text(14pt, doc.subtitle)
#line(length: 100%, stroke: 1.5pt + blue)
#show-all(doc.front)
#if doc.contents != "" {
  pagebreak(weak: doc.blocks.len() == 0)
  show outline.entry.where(level: 1): strong
  outline(title: doc.contents, depth: 2)
}
#show-all(doc.blocks)

// Sets the data that pdf.py makes. Strings are only ever shown: nothing here may `eval` one or open it as a path.
#let data = json(bytes(sys.inputs.document))
#let grey = luma(80)
#let inks = (passed: rgb("1b6b34"), failed: rgb("b3261e"), warning: rgb("8a5300"), source: grey)
#let fills = (used: rgb("ffe9a8"), passed: rgb("e6f4ea"), failed: rgb("fce8e6"), warning: rgb("fff4e0"))

#set document(title: data.title, date: none)
// The underscore of the main font is too wide for names and for lines to sign on.
#let fonts = ((name: "Libertinus Serif", covers: regex("_")), "New Computer Modern", "Libertinus Serif")
#set text(font: fonts, size: 11pt, lang: data.lang, hyphenate: false)
#set par(leading: 0.58em, spacing: 0.9em)
#set list(marker: [–])
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 15mm, y: 20mm),
  footer: context {
    set text(size: 8pt, fill: grey)
    let number = text(size: 10pt, fill: black, counter(page).display("1 / 1", both: true))
    grid(columns: (1fr, auto), gutter: 1em, align: horizon, data.footer, number)
  },
)

#let thick = 1.4pt
#let at(x, y, body) = place(top + left, dx: x * 1mm, dy: y * 1mm, body)
#let title-block(it) = grid(
  columns: it.widths.map(width => width * 1mm),
  rows: it.heights.map(height => height * 1mm),
  ..it.boxes.map(box => grid.cell(
    x: box.column, y: box.row, colspan: box.columns, rowspan: box.rows,
    align: horizon + if box.align == "l" { left } else { center },
    inset: (x: 0.45mm),
    stroke: (x: thick, top: if "t" in box.thin { 0.5pt } else { thick }, bottom: if "b" in box.thin { 0.5pt } else { thick }),
    text(size: box.size * 1pt, {
      set par(leading: 0.45em)
      if box.counts == "sheet" { str(here().page()) }
      else if box.counts == "sheets" { str(counter(page).final().first()) }
      else { box.text }
    }),
  )),
)
#let framed(frame) = context {
  let (x, y, width, height) = frame.place
  let (titled, blank) = frame.side-widths
  at(x, y, rect(width: width * 1mm, height: height * 1mm, stroke: thick))
  for (start, length, title) in frame.side {
    let upwards = align(center + horizon, rotate(-90deg, reflow: true, box(width: length * 1mm, text(size: 8pt, title))))
    at(x - blank - titled, start, rect(width: titled * 1mm, height: length * 1mm, inset: 0pt, stroke: thick, upwards))
    at(x - blank, start, rect(width: blank * 1mm, height: length * 1mm, stroke: thick))
  }
  let first = locate(<start:text>).page()
  if here().page() >= first {
    let form = if here().page() == first { frame.first } else { frame.later }
    at(x, y + height - form.heights.sum(), title-block(form))
    at(frame.margins.left, y + height + 1.2, box(width: 160mm, text(size: 7pt, data.footer + h(1fr) + frame.format)))
  }
}
#set page(
  margin: data.frame.margins.pairs().map(((side, length)) => (side, length * 1mm)).to-dict(),
  footer: none,
  background: framed(data.frame),
) if data.frame != none

#show heading: it => block(above: 1.45em, below: 0.85em, sticky: true, it.body)
#show heading: set text(size: 11pt)
#show heading.where(level: 1): set text(size: 13.5pt)
#show heading.where(level: 2): set text(size: 12pt)

// A word too long for a line may be broken between the boxes, which add nothing to the text that is copied.
#let words(string, longest: 40) = {
  if string.len() <= longest { return string }
  let breakable(word) = if word.clusters().len() > longest { word.clusters().map(box).join() } else { word }
  string.split(" ").map(breakable).join(" ")
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let marked(mark, body) = {
  if mark == "" { return body }
  set text(fill: inks.at(mark, default: black))
  set text(weight: "bold") if mark in ("strong", "used", "passed", "failed")
  set text(size: 0.9em) if mark == "source"
  set text(font: "DejaVu Sans Mono", size: 0.8em) if mark == "code"
  body
}

#let letter(cluster) = {
  let (base, ..marks) = cluster.codepoints()
  marks.fold(math.italic(base), math.accent)
}

#let maths(node, in-script: false) = {
  if node == none { return none }
  let (script, maths) = (maths.with(in-script: true), maths.with(in-script: in-script))
  let (kind, ..parts) = node
  if kind == "letter" { parts.at(0).clusters().map(letter).join() }
  else if kind == "sign" { [#symbol(parts.at(0))] }
  // The bare root sign of the maths font hangs below the line.
  else if node == ("words", "√") { box(text(font: "Libertinus Serif", "√")) }
  else if kind in ("number", "words") { math.class("normal", math.upright(parts.at(0))) }
  else if kind == "row" { parts.map(maths).join() }
  else if kind == "fraction" { (if in-script { math.script } else { math.display })(math.frac(..parts.map(maths))) }
  else if kind == "root" { math.sqrt(maths(parts.at(0))) }
  else if kind == "script" { math.attach(maths(parts.at(0)), br: script(parts.at(1)), tr: script(parts.at(2))) }
  else if kind == "brackets" { math.lr([#symbol(parts.at(1))] + maths(parts.at(0)) + [#symbol(parts.at(2))]) }
  else if kind == "linked" { link(label(parts.at(1)), maths(parts.at(0))) }
  else { panic("unknown maths", kind) }
}

#let line-of(parts, longest: 40) = for part in parts {
  if type(part) == str {
    words(part, longest: longest)
  } else if "maths" in part {
    // Otherwise a fraction reaches into the lines above and below.
    set text(top-edge: "bounds", bottom-edge: "bounds") if "fraction" in part.maths.flatten()
    part.maths.map(piece => math.equation(maths(piece))).join(linebreak())
  } else {
    let body = marked(part.mark, words(part.text, longest: longest))
    if part.link == "" { body } else { link(label(part.link), body) }
  }
}

// The lines were broken by an estimate of their width. One that is still too wide is made smaller.
#let fitting(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
})

#let paragraph(it) = {
  let body = anchor(it.anchor) + line-of(it.line)
  if it.style == "lead" { block(sticky: true, above: 1.15em, body) }
  else if it.style == "item" { list(body) }
  else if it.style == "note" { block(text(size: 9.5pt, body)) }
  else if it.style == "notice" { block(width: 100%, inset: 7pt, stroke: 0.7pt + inks.warning, body) }
  else { block(body) }
}

#let equation(it) = {
  show math.equation: set align(left)
  for (index, line) in it.lines.enumerate() {
    let is-last = index == it.lines.len() - 1
    // With something before it, a repeated sign is spaced as an operation.
    let start = if index > 0 { math.class("normal", box()) }
    block(spacing: 0.75em, sticky: not is-last and it.lines.len() < 6, grid(
      columns: (if index == 0 { 18pt } else { 30pt }, 1fr, it.width * 1pt),
      align: (left, left + horizon, right + horizon),
      [], fitting(math.equation(block: true, start + maths(line))), if is-last { it.number },
    ))
  }
}

#let table-of(it) = {
  let cell(cell, fill: none) = table.cell(
    fill: fills.at(cell.mark, default: fill),
    breakable: it.tall,
    // The frame shows a used cell in a print without colour.
    ..if cell.mark == "used" { (stroke: 1.3pt + black) },
    marked(cell.mark, line-of(cell.line, longest: cell.longest)) + if fill == none { anchor(cell.anchor) },
  )
  let sides = it.align.map(side => (l: left, c: center, r: right).at(side))
  if it.caption != () { block(sticky: true, above: 1.2em, below: 0.55em, text(size: 10pt, line-of(it.caption))) }
  set text(size: it.size * 0.95pt)
  set par(leading: 0.5em)
  block(breakable: not it.short, below: 12pt, {
    anchor(it.anchor)
    // An anchor cannot stand in the head, which is repeated.
    for cell in it.head { anchor(cell.anchor) }
    table(
      columns: it.widths.map(width => width * 1pt),
      align: sides.map(side => side + if it.ruled { horizon } else { top }),
      inset: (x: it.padding * 1pt, y: if it.ruled { 4pt } else { 2.8pt }),
      stroke: if it.ruled { 0.4pt + luma(90) },
      ..if it.head != () { (table.header(..it.head.map(head => cell(head, fill: luma(238)))),) },
      ..it.cells.map(cell),
    )
  })
}

#let picture(it) = block(breakable: false, width: 100%, spacing: 1.3em, align(center, {
  anchor(it.anchor)
  image(bytes(it.svg), format: "svg", width: it.width * 1pt, alt: it.caption)
  text(size: 10pt, words(it.caption))
}))

#let contents(it) = {
  block(above: 1.45em, below: 0.85em, sticky: true, text(size: 13.5pt, weight: "bold", it.title))
  for entry in it.entries {
    let target = label(entry.anchor)
    block(spacing: 0.65em, inset: (left: (entry.level - 1) * 14pt), link(target, grid(
      columns: (1fr, 2em),
      align: (left, right + bottom),
      words(entry.text) + [ ] + box(width: 1fr, repeat(gap: 2pt)[.]), context str(locate(target).page()),
    )))
  }
}

#if data.title-page != none {
  let it = data.title-page
  let large(size, string, weight: "regular") = block(spacing: 9mm, text(size: size, weight: weight, words(string, longest: 28)))
  page(footer: none, align(center, {
    v(6mm)
    large(13pt, it.organisation)
    v(2fr)
    large(16pt, it.object, weight: "bold")
    large(16pt, it.title, weight: "bold")
    large(14pt, it.kind)
    large(14pt, it.code)
    v(2fr)
    grid(
      columns: (55mm, 45mm, 55mm), column-gutter: 4mm, row-gutter: 8mm, align: left + bottom,
      ..it.signers.map(((role, name)) => (role, line(length: 100%, stroke: 0.5pt), words(name, longest: 20))).flatten(),
    )
    v(1fr)
    it.year
  }))
}
#metadata(none)<start:text>
// The first title block is higher than the others.
#if data.frame != none {
  let extra = data.frame.first.heights.sum() - data.frame.later.heights.sum()
  place(bottom, float: true, clearance: 0pt, block(height: extra * 1mm))
}
#if data.title-page == none { align(center, {
  if data.kind != "" { block(text(size: 12pt, fill: grey, words(data.kind))) }
  block(below: 1.5em, text(size: 16pt, weight: "bold", words(data.title, longest: 28)))
}) }

#for it in data.blocks {
  if it.kind == "heading" {
    if it.new { pagebreak(weak: true) }
    heading(level: it.level, words(it.text, longest: 32) + anchor(it.anchor))
  }
  else if it.kind == "contents" { contents(it) }
  else if it.kind == "paragraph" { paragraph(it) }
  else if it.kind == "equation" { equation(it) }
  else if it.kind == "table" { table-of(it) }
  else { picture(it) }
}

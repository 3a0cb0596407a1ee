// The look of everything on a page or a slide. The generated source calls these functions.
{% if options.black_and_white %}
#let (accent, muted, hairline) = (black, luma(20%), luma(60%))
#let (tint, tint-edge, warn, warn-tint) = (none, black, black, none)
{% else %}
#let (accent, muted, hairline) = (rgb("17497a"), rgb("59626d"), rgb("c3cad2"))
#let (tint, tint-edge, warn, warn-tint) = (rgb("eaf1f8"), rgb("aebfd0"), rgb("a85a00"), rgb("fdf5e7"))
{% endif %}

#let basics(size, head, body) = {
  set document(title: head.title, author: if head.author == "" { () } else { head.author }, date: none)
  set text(font: "New Computer Modern", weight: 450, size: size, lang: "en", hyphenate: false, ligatures: false)
  set par(leading: 0.58em, spacing: 0.9em)
  set list(indent: 0.4em, spacing: 0.8em, marker: text(accent)[•])
  set enum(indent: 0.4em, spacing: 0.8em)
  set strong(delta: 250)
  show heading: set text(size: size)
  body
}

// Mathematics. Spacing is given outright, so that a row may start with an operator.
#let sign(symbol) = math.class("normal", math.upright(symbol))
#let word(letters) = math.class("normal", box(text(font: "New Computer Modern", letters)))
#let between(symbol, gap) = h(gap) + sign(symbol) + h(gap)

// Headings
#let with-points(title, points) = grid(
  columns: (1fr, auto), column-gutter: 1em, align: bottom,
  title, text(muted, weight: 450, points),
)
#let problem-title(title, points) = block(above: 3em, below: 1em, sticky: true,
  with-points(heading(level: 1, text(1.3em, title)), points))
#let section-title(title) = block(
  above: 1.5em, below: 0.8em, sticky: true, width: 100%,
  inset: (bottom: 0.4em), stroke: (bottom: 0.5pt + hairline),
  heading(level: 2, text(1.15em, accent, title)),
)
#let step-title(number, title) = block(above: 1.4em, below: 0.75em, sticky: true,
  heading(level: 3, { if number != "" { text(accent, number) + h(0.5em) }; title }))

// Blocks
#let together(above, body) = block(breakable: false, width: 100%, above: above, body)
#let paragraph(title, stays, body) = block(
  sticky: stays, width: 100%, above: if title == "" { 0.9em } else { 1.3em },
  par(if title != "" { text(accent, strong(title + ".")) + h(0.6em) } + body))
#let aside(edge, fill, body) = block(
  width: 100%, inset: (x: 0.8em, y: 0.6em), stroke: (left: 2pt + edge), fill: fill, par(body))
#let remark(body) = aside(hairline, none, body)
#let warning(body) = aside(warn, warn-tint, [*Warning.* #body])

#let equation(math, continues, tag, outcome) = {
  if continues { h(2em) }
  math
  if tag != "" { h(2em) + text(muted, tag) }
  if outcome != none {
    h(0.8em) + text(muted, $=>$) + h(0.45em)
    box(fill: tint, stroke: 0.5pt + tint-edge, radius: 2pt, inset: (x: 0.4em), outset: (y: 0.32em), outcome)
  }
}

// `column` is the width kept for labels; with none they stand above their equations.
#let working(labels, column, rows, breakable) = block(breakable: breakable, above: 1em, below: 1.15em, {
  set par(leading: 0pt, spacing: 0.62em, justify: false) // no leading: a row is as tall as its fractions
  if column == 0em {
    for label in labels { par(text(accent, label)) }
  }
  for (index, row) in rows.enumerate() {
    let label = if index == 0 and column > 0em { labels.join() }
    par(box(width: calc.max(column, 1em), text(accent, label)) + row)
  }
})

#let gap(label, lines) = block(breakable: false, width: 100%, above: 0.4em, for index in range(lines) {
  block(height: 2.2em, spacing: 0pt, align(bottom, {
    if index == 0 and label != none { text(accent, label) + h(0.8em) }
    box(width: 1fr, line(length: 100%, stroke: (paint: muted, thickness: 0.5pt, dash: "dotted")))
  }))
})

#let ruled(columns, aligns, row-gap, breakable, header, rows) = block(breakable: breakable, {
  set par(justify: false)
  show math.equation: it => box({ set par(leading: 0pt); it })
  table(
    columns: columns, align: aligns.map(each => each + horizon), stroke: none, inset: (x: 0.6em, y: 0.38em + row-gap / 2),
    table.header(table.hline(stroke: 0.8pt), ..header.map(strong), table.hline(stroke: 0.5pt)),
    ..rows.flatten(),
    table.hline(stroke: 0.8pt),
  )
})
#let spread(alignment, row) = grid(
  columns: (1fr, auto) * row.len() + (1fr,), align: alignment, [], ..row.intersperse([]), [])
#let tables(..row) = block(width: 100%, above: 1.1em, below: 1.1em, spread(top, row.pos()))

// Figures
#let squeeze = 1 // their scale in a document too long for `paged`
#let sketch(picture, width, caption) = block(width: width, breakable: false, align(center, {
  picture
  if caption != none { block(above: 0.6em, par(justify: false, text(0.88em, muted, caption))) }
}))
#let sketches(..row) = block(width: 100%, breakable: false, above: 1em, below: 1em,
  spread(horizon, row.pos()))
#let beside(width, gutter, sketches, body) = block(breakable: false, above: 1.25em, grid(
  columns: (width, 1fr), column-gutter: gutter, align: (center + horizon, left + horizon),
  stack(spacing: 0.8em, ..sketches), { set par(justify: false); body },
))

// Pages. Each unit is a function from the scale of its sketches to its content. The sketches of a
// page are set a little smaller where that saves it from ending in a wide gap.
#let paged(..units) = {
  let (units, least) = (units.pos(), 0.85)
  let full = units.map(unit => unit(1))
  [#place(top)[#metadata(none)<page-top>]]
  block(above: 1.3em, width: 100%, layout(size => {
    let tops = query(<page-top>).map(each => each.location().position().y)
    if tops == () { return full.join() } // the first pass, when no place is known yet
    // One at a time: Typst keeps all that it has measured in memory.
    let measured(content) = measure(width: size.width, content).height
    let space(index, side) = full.at(index).at(side, default: par.spacing).to-absolute()
    let above(index) = calc.max(space(index - 1, "below"), space(index, "above"))
    let heights = full.map(measured)
    // Where a page ends that starts at `start`, and the room that is left on it.
    let filled(start, room, height) = {
      let (end, left) = (start, room)
      for index in range(start, units.len()) {
        room -= height(index) + if index > start { above(index) } else { 0pt }
        if room < 0pt { break }
        if not full.at(index).at("sticky", default: false) { (end, left) = (index + 1, room) }
      }
      (end, left)
    }
    let (start, room) = (0, size.height - here().position().y + tops.first())
    while start < units.len() {
      let (end, gap) = filled(start, room, index => heights.at(index))
      let (squeeze, next-room) = (1, size.height)
      if end < units.len() and (gap > 0.12 * size.height or units.len() - end <= 2) {
        for share in (1 / 3, 2 / 3, 1) {
          let (further, _) = filled(start, room, index =>
            (1 - share) * heights.at(index) + share * measured(units.at(index)(least)))
          if further > end { (squeeze, end) = (1 - share * (1 - least), further) }
        }
      }
      if end == start { // it runs over the end of the page
        end += 1
        next-room *= 1 - calc.fract(calc.max(0, (heights.at(start) - room) / size.height))
      }
      units.slice(start, end).map(unit => unit(squeeze)).join()
      (start, room) = (end, next-room)
    }
  }))
}

// Slides
#let slide(title, lead, body) = {
  pagebreak(weak: true)
  block(width: 100%, inset: (bottom: 0.5em), below: 0.9em, stroke: (bottom: 0.8pt + accent),
    heading(level: 1, text(1.3em, accent, title)))
  lead
  v(1fr)
  body
  v(2fr)
}

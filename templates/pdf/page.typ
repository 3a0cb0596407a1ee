// The page, and the heading of the first one. Figures are laid out for a line of 50 em.
#import "style.typ": *

#let pages(head, body) = {
  show: basics.with(10pt, head)
  let running = (head.title, head.subtitle).filter(each => each != "").join(" · ")
  set page(
{% if options.paper == "letter" %}
    paper: "us-letter", margin: (x: (8.5in - 502pt) / 2, top: 18mm, bottom: 21mm),
{% else %}
    paper: "a4", margin: (x: (210mm - 502pt) / 2, top: 18mm, bottom: 21mm),
{% endif %}
    footer: context text(0.85em, muted, grid(
      columns: (1fr, auto), column-gutter: 2em,
      if here().page() > 1 { running },
      counter(page).display("1 / 1", both: true),
    )),
  )
  let byline = (head.course, head.author, head.date).filter(each => each != "")
  if head.values().any(each => each != "") {
    block(width: 100%, inset: (bottom: 0.8em), stroke: (bottom: 1.2pt + accent), {
      if byline != () { block(below: 1.5em, width: 100%, text(muted, byline.join(h(1em) + h(1fr)))) }
      if head.title != "" { with-points(text(1.8em, weight: "bold", head.title), head.points) }
      if head.subtitle != "" { par(text(1.2em, muted, head.subtitle)) }
      if head.instructions != "" { par(head.instructions) }
    })
  }
  set par(justify: true)
  body
}

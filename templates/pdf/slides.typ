// The slide, and the title slide. What is on a slide is laid out for 49 em by 24.2 em.
#import "style.typ": *

#let pages(head, body) = {
  show: basics.with(8.5pt, head)
  set page(
    width: 160mm, height: 90mm, margin: (x: 6.5mm, top: 5.5mm, bottom: 6mm), footer-descent: 1.5mm,
    footer: context if here().page() > 1 {
      text(0.65em, muted, head.course + h(1fr) + counter(page).display("1 / 1", both: true))
    },
  )
  align(horizon, pad(x: 2em, {
    block(width: 100%, inset: (bottom: 0.9em), stroke: (bottom: 1.2pt + accent),
      text(2em, accent, weight: "bold", head.title))
    if head.subtitle != "" { par(text(1.3em, head.subtitle)) }
    for field in (head.instructions, head.course, head.author, head.date) {
      if field != "" { par(text(muted, field)) }
    }
  }))
  body
}

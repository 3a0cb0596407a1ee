// Keys turn the slides. Without this script they are one page to scroll through.
{
  const slides = [...document.querySelectorAll(".slide")];
  const top = (slide) => slide.getBoundingClientRect().top;
  const next = () => slides.find((slide) => top(slide) > 2);
  const previous = () => slides.findLast((slide) => top(slide) < -2);
  const targets = {
    ArrowRight: next, PageDown: next, " ": next,
    ArrowLeft: previous, PageUp: previous,
    Home: () => slides[0], End: () => slides.at(-1),
  };
  addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const target = event.key === " " && event.shiftKey ? previous : targets[event.key];
    if (!target) return;
    event.preventDefault();
    target()?.scrollIntoView();
  });
}

// MathML has no links of its own in most browsers.
const hinted = (event) => event.target.closest("[data-hint]");
document.addEventListener("click", (event) => {
  const link = hinted(event)?.dataset.link;
  if (link) location.hash = link;
});
document.addEventListener("mouseover", (event) => {
  document.body.title = hinted(event)?.dataset.hint ?? "";
});

// A table of a code, as it is printed.

import { h } from "./dom.js";
import { say } from "./language.js";

export const badge = ({ evidence, evidence_text: text, reason }) =>
  evidence && h("span.badge", { class: evidence, title: reason }, text);

/** `marks` are `{place, kind, title}`, with the place as [row, column]. */
export function printedGrid({ grid, second_heading: over }, marks) {
  const byPlace = new Map(marks.map((mark) => [String(mark.place), mark]));
  const cell = (text, row, column) => {
    const mark = byPlace.get(`${row},${column}`);
    const shown = say(text, text.replace(/(\d)\.(\d)/g, "$1,$2"));
    if (mark) return h("td", { class: mark.kind, title: mark.title }, h("mark", {}, shown));
    return row ? h("td", {}, shown) : h("th", { scope: "col" }, shown);
  };
  const rows = grid.map((texts, row) =>
    h(
      "tr",
      {},
      texts.map((text, column) => cell(text, row, column)),
    ),
  );
  const words = over.map((text) => h("th", { scope: "col" }, text));
  if (words.length) rows.unshift(h("tr", {}, words));
  return h("div.scroll", { tabindex: 0 }, h("table.printed", {}, h("tbody", {}, rows)));
}

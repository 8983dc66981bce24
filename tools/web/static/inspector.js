// One step of a result: its rule, formula, numbers and table cells, and the way down to what it uses.

import { latestInto, post } from "./api.js";
import { button, fill, h, list, symbol, table } from "./dom.js";
import { badge, printedGrid } from "./grid.js";
import { say } from "./language.js";
import { number } from "./results.js";

export class Inspector {
  /** `subject` gives the request that names the case. `action` may give a step a button: its title and handler. */
  constructor(subject, action) {
    Object.assign(this, { subject, action, trail: [] });
    this.body = h("div");
    this.show = latestInto(this.body);
    this.crumbs = h("nav.trail", { "aria-label": say("Way down", "Путь") });
    this.element = h(
      "section.card.inspector",
      {
        hidden: true,
        tabindex: -1,
        "aria-label": say("How it was found", "Как получено"),
        onkeydown: (e) => e.key === "Escape" && this.close(),
      },
      h(
        "div.spread",
        {},
        this.crumbs,
        button("×", () => this.close(), { class: "icon", "aria-label": say("Close", "Закрыть") }),
      ),
      this.body,
    );
  }

  open(step, caption = "") {
    this.caption = caption;
    this.opener = document.activeElement;
    return this.follow([{ step }]);
  }

  close() {
    this.trail = [];
    if (this.element.contains(document.activeElement)) this.opener?.focus();
    this.element.hidden = true;
  }

  async follow(trail) {
    this.trail = trail;
    this.element.hidden = false;
    this.element.focus({ preventScroll: true });
    if (await this.refresh()) this.element.scrollIntoView({ block: "nearest" });
  }

  /** The inputs have changed: what is shown, or is on its way, no longer holds. */
  expire() {
    this.show(() => new Promise(() => {}));
  }

  async refresh() {
    const last = this.trail.at(-1);
    if (!last) return false;
    return this.show(async () => {
      const step = await post("explain", { ...this.subject(), step: last.step });
      last.symbol = step.symbol_text;
      const crumb = (entry, place) =>
        button(symbol(entry.symbol ?? entry.step), () => this.follow(this.trail.slice(0, place + 1)), {
          class: "link",
        });
      fill(
        this.crumbs,
        this.caption && `${this.caption}: `,
        this.trail.map((entry, place) => [place > 0 && " › ", crumb(entry, place)]),
      );
      return this.page(step);
    });
  }

  page(step) {
    const down = (id) => this.follow([...this.trail, { step: id }]);
    const action = this.action(step);
    const edition = `?edition=${step.editions}`;
    const use = (used) => [
      used.title,
      symbol(used.symbol_text),
      h("td.value", {}, number(used.text, used.id, down)),
      h("td.unit", {}, used.unit_text),
    ];
    const cells = step.table?.cells.map((cell) => ({ place: cell.place, kind: "used", title: cell.text }));
    return [
      h(
        "h3",
        {},
        symbol(step.symbol_text),
        `${typeof step.value === "boolean" ? ":" : " ="} ${step.text} ${step.unit_text}`,
      ),
      h("p", {}, step.title),
      h("p.hint", {}, step.source, " ", badge(step)),
      step.evidence === "unconfirmed" && list([step.reason], "warning"),
      step.equations.map((tree) => h("div.equation", {}, mathml(tree, down))),
      list(step.details),
      step.table && [
        h("p", {}, h("a", { href: `#/tables/${step.table.id}${edition}` }, step.table.title), " ", badge(step.table)),
        printedGrid(step.table, cells),
      ],
      step.uses.length > 0 && [
        h("h4", {}, say("It rests on", "Использует")),
        h("div.uses", {}, table(null, step.uses.map(use), { class: "results" })),
      ],
      step.more_uses > 0 && h("p.hint", {}, `… ${say("and", "и ещё")} ${step.more_uses}`),
      h(
        "div.tools",
        {},
        step.rule &&
          h(
            "a",
            { href: `#/rules/${step.rule.replace(/\.[^.]+$/, "")}${edition}&rule=${step.rule}` },
            say("The whole rule", "Правило целиком"),
          ),
        action && button(...action),
      ),
    ];
  }
}

/** MathML from `[tag, attributes, ...children]`. The keyboard reaches the same steps in the list below it. */
function mathml(tree, onopen) {
  if (typeof tree === "string") return tree;
  const [tag, attributes, ...children] = tree;
  const { style = "", ...others } = attributes;
  const element =
    tag === "span" || tag === "wbr" ? h(tag) : document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  for (const [key, value] of Object.entries(others)) element.setAttribute(key, value);
  // The Content-Security-Policy forbids a style attribute, but not this.
  element.style.cssText = style;
  if (others["data-link"]) element.addEventListener("click", () => onopen(others["data-link"]));
  return fill(
    element,
    children.map((child) => mathml(child, onopen)),
  );
}

// The form of a calculation. Every value in the case is on it: nothing unseen takes part in a result.

import { faultText } from "./api.js";
import { caption, control, rowName, unknownField } from "./controls.js";
import { button, byKey, fill, h, keepingFocus, select } from "./dom.js";
import { say } from "./language.js";
import { rowsEditor } from "./rows.js";

export class Form {
  constructor(description, draft, onchange) {
    Object.assign(this, { description, draft, onchange });
    this.fields = new Map(description.fields.map((field) => [field.name, field]));
    // By set of rows, with "" for the case: the names in plain view, in their order.
    this.shown = new Map();
    this.messages = new Map();
    this.faults = [];
    this.element = h("div.form");
    this.showGiven("", description.example);
    description.switches.forEach((name) => this.names("").add(name));
    this.showGiven("", draft.case.inputs);
    this.draw();
  }

  field(name, level) {
    return name === "name" && level ? rowName() : (this.fields.get(name) ?? unknownField(name));
  }

  names(level) {
    if (!this.shown.has(level)) this.shown.set(level, new Set());
    return this.shown.get(level);
  }

  showGiven(level, record) {
    for (const [name, value] of Object.entries(record)) {
      this.names(level).add(name);
      if (Array.isArray(value)) value.forEach((row) => this.showGiven(name, row));
    }
  }

  /** The fields that may be added at a level. */
  others(level, isWanted) {
    const fits = (field) => field.places.includes(level) && !this.names(level).has(field.name);
    return this.description.fields.filter((field) => fits(field) && isWanted(field));
  }

  /** After a change of the rows themselves. `focus` is the key of the control to go to. */
  restructure(focus) {
    this.faults = [];
    this.draw();
    if (focus) byKey(this.element, focus)?.focus();
    this.onchange();
  }

  /** Brings a quantity into view where it is given, and goes to it. */
  reveal(name, row = 1) {
    const field = this.fields.get(name);
    const level = field.places.includes(field.per) ? field.per : field.places.at(-1);
    this.names(level).add(name);
    this.draw();
    const found = [...this.element.querySelectorAll("[data-name]")].filter((x) => x.dataset.name === name);
    const inRows = found.filter((element) => element.closest("table"));
    (level ? inRows[level === field.per ? row - 1 : 0] : found.find((x) => !x.closest("table")))?.focus();
  }

  adder(level, title, fields, onadd) {
    const unit = (field) => (field.unit_text ? `, ${field.unit_text}` : "");
    const options = fields.map((field) => [field.name, `${field.title} (${field.symbol || field.name}${unit(field)})`]);
    const chooser = select([["", title], ...options], "", { "aria-label": title });
    const add = () => {
      if (!chooser.value) return chooser.focus();
      this.names(level).add(chooser.value);
      this.draw();
      onadd(chooser.value);
    };
    const label = { "aria-label": `${say("Add", "Добавить")}: ${title}` };
    return options.length > 0 && h("span.adder", {}, chooser, button(say("Add", "Добавить"), add, label));
  }

  draw() {
    const inputs = this.draft.case.inputs;
    const entry = (field) => (field.type === "rows" ? rowsEditor(this, field, inputs, field.name) : this.line(field));
    const first = [...this.names("")].map((name) => this.field(name, ""));
    const folded = this.others("", (field) => !field.derived && !field.per);
    const goTo = (name) => byKey(this.element, name).focus();
    const inOrder = (fields) =>
      [false, true].map((rows) => fields.filter((f) => (f.type === "rows") === rows).map(entry));
    const isOpen = this.fold?.open;
    this.count = h("span.muted");
    this.folded = folded;
    this.fold = h(
      "details",
      { open: isOpen },
      h("summary", {}, say("Other inputs", "Прочие данные"), this.count),
      inOrder(folded),
    );
    const adders = [
      this.adder(
        "",
        say("Give a derived value…", "Задать расчётную величину…"),
        this.others("", (f) => f.derived),
        goTo,
      ),
      this.adder(
        "",
        say("One value for all rows…", "Одно значение на все строки…"),
        this.others("", (f) => !f.derived && f.per && f.type !== "rows"),
        goTo,
      ),
    ];
    keepingFocus(this.element, () =>
      fill(this.element, inOrder(first), folded.length > 0 && this.fold, h("div.tools", {}, adders)),
    );
    this.markFaults();
  }

  line(field) {
    const id = `input-${field.name}`;
    const attributes = { id, "data-name": field.name, "aria-describedby": `${id}-hint ${id}-fault` };
    const hint = [
      field.derived && say("in place of its rule", "вместо расчёта"),
      field.per && say("for all rows", "для всех строк"),
      ["number", "integer"].includes(field.type) && field.allowed,
    ];
    return h(
      "div.field",
      { class: field.derived && "derived" },
      h("label", { for: id }, caption(field)),
      control(field, this.draft.case.inputs, field.name, this.onchange, attributes),
      h("span.unit", {}, field.unit_text),
      h("span.hint", { id: `${id}-hint` }, hint.filter(Boolean).join("; ")),
      h("div.faults", { id: `${id}-fault`, "data-faults": field.name }),
    );
  }

  /** A column or a missing input that a fault names comes into view. The fold opens for a wrong value in it. */
  showFaults(faults) {
    this.faults = faults.filter((fault) => fault.field);
    let isWider = false;
    for (const { field } of this.faults) {
      const [name, level = ""] = field
        .replace(/\[\d+\]/g, "")
        .split(".")
        .reverse();
      const isAskedFor = level || !(name in this.draft.case.inputs || document.activeElement.dataset.key === name);
      if (isAskedFor && this.fields.get(name)?.places.includes(level) && !this.names(level).has(name)) {
        isWider = Boolean(this.names(level).add(name));
      }
    }
    if (isWider) this.draw();
    else this.markFaults();
  }

  markFaults() {
    const given = this.folded.filter((field) => field.name in this.draft.case.inputs).length;
    this.count.textContent = ` (${this.folded.length}${given ? `; ${say("given", "задано")}: ${given}` : ""})`;
    for (const marked of this.element.querySelectorAll("[aria-invalid]")) marked.removeAttribute("aria-invalid");
    const places = new Map([...this.element.querySelectorAll("[data-faults]")].map((x) => [x.dataset.faults, fill(x)]));
    for (const fault of this.faults) {
      byKey(this.element, fault.field)?.setAttribute("aria-invalid", "true");
      const own = places.get(fault.field);
      const place = own ?? places.get(fault.field.replace(/\[\d+\][^[]*$/, ""));
      place?.append(
        h(
          "p",
          {},
          own
            ? faultText({ ...fault, field: "" })
            : `${this.describe(fault.field)}: ${faultText({ ...fault, field: "" })}`,
        ),
      );
      if (place && this.fold.contains(place)) this.fold.open = true;
    }
  }

  /** `layers[2].soil` as "Row 2, Soil". */
  describe(path) {
    const parts = path.split(".").map((part) => {
      const [name, row] = part.split(/[[\]]/);
      return row ? `${say("Row", "Строка")} ${row}` : (this.fields.get(name)?.title ?? name);
    });
    return parts.join(", ");
  }

  goTo(path) {
    const target = byKey(this.element, path) ?? byKey(this.element, `${path.replace(/\[\d+\]$/, "")}+`);
    if (target) target.focus();
    else if (this.fields.has(path)) this.reveal(path);
  }
}

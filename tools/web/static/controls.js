// One input of a form. Values are kept as they are typed: the server alone reads numbers and units.

import { h, select, symbol } from "./dom.js";
import { decimal, say } from "./language.js";

export const rowName = () => ({ name: "name", title: say("Name", "Название"), type: "text", symbol: "" });

/** A key that the calculation does not know is shown all the same, so that it can be cleared. */
export const unknownField = (name) => ({ name, title: name, type: "text", symbol: "" });

export function caption(field) {
  const isSymbol = /^(?!is_|no_|on_|in_)[^_]{1,2}(_|$)/.test(field.symbol);
  return [field.title, isSymbol && ["\u00a0", symbol(field.symbol)]];
}

export function control(field, record, key, onchange, attributes = {}) {
  const common = { "data-key": key, title: field.allowed, ...attributes };
  const blank = field.derived ? say("computed", "по расчёту") : (field.default_text ?? "");
  const isChoice = field.type === "word" || field.type === "boolean";
  const element = (isChoice ? choice : text)(field, record[field.name], blank, common);
  // The unit beside a field is that of a bare number.
  const markUnit = () => element.classList.toggle("with-unit", /\d\s*[^\d\s.,eEеЕ+-]/.test(element.value));
  markUnit();
  element.addEventListener("input", () => {
    const typed = element.value.trim();
    markUnit();
    if (typed === "") delete record[field.name];
    else record[field.name] = stored(field, typed);
    onchange();
  });
  return element;
}

function stored(field, typed) {
  if (field.type === "boolean" && ["true", "false"].includes(typed)) return typed === "true";
  if (field.type !== "number" && field.type !== "integer") return typed;
  // 1,200 may mean 1200 to a reader of English, and the server will ask. On a Russian page it is a decimal.
  const plain = say(typed, typed.replace(",", "."));
  return /^-?\d{1,15}(\.\d{1,15})?$/.test(plain) ? Number(plain) : typed;
}

function text(field, value, blank, attributes) {
  const element = h("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: blank,
    ...attributes,
  });
  element.value = typeof value === "number" && field.type !== "text" ? decimal(value) : (value ?? "");
  return element;
}

function choice(field, value, blank, attributes) {
  const known = field.options?.map((option) => [option.value, option.title]) ?? [
    ["true", say("yes", "да")],
    ["false", say("no", "нет")],
  ];
  const given = String(value ?? "");
  const stray = given && !known.some(([option]) => option === given) ? [[given, given]] : [];
  return select([["", blank ? `(${blank})` : "—"], ...known, ...stray], given, attributes);
}

// Elements are made node by node, and text only ever becomes text nodes: nothing here parses markup.

export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key === "class") element.classList.add(...[value].flat().filter(Boolean));
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) if (child) fragment.append(child);
  element.replaceChildren(fragment);
  return element;
}

export const button = (text, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, text);

export const labelled = (text, control) => h("label.stacked", {}, h("span", {}, text), control);

export const list = (texts, kind) =>
  texts.length > 0 &&
  h(
    "ul.notes",
    { class: kind },
    texts.map((x) => h("li", {}, x)),
  );

export const card = (title, ...children) => h("section.card", {}, title && h("h2", {}, title), children);

export const counted = (title, items, content, open = false) =>
  items.length > 0 && h("details", { open }, h("summary", {}, `${title} (${items.length})`), content);

/** `options` are pairs of a value and its title. */
export function select(options, value, attributes = {}) {
  const element = h(
    "select",
    attributes,
    options.map(([option, title]) => h("option", { value: option }, title)),
  );
  if (options.some(([option]) => option === value)) element.value = value;
  return element;
}

export function table(head, rows, attributes = {}) {
  const cell = (content) => (content instanceof HTMLTableCellElement ? content : h("td", {}, content));
  const top =
    head &&
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        head.map((title) => h("th", { scope: "col" }, title)),
      ),
    );
  const body = h(
    "tbody",
    {},
    rows.map((row) => h("tr", {}, row.map(cell))),
  );
  return h("div.scroll", {}, h("table", attributes, top, body));
}

/** γ_cR with its index lowered. A name of words, such as tip_depth, stays as it is. */
export function symbol(text) {
  const parts = /^(?!is_|no_|on_|in_)([^_]{1,2})_([^[]+)(.*)$/.exec(text);
  return parts ? h("var", {}, parts[1], h("sub", {}, parts[2].replaceAll("_", ",")), parts[3]) : h("var", {}, text);
}

export function filePicker(text, onfiles, attributes = {}) {
  const input = h("input", { type: "file", hidden: true, ...attributes });
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) onfiles(files);
  });
  return h(
    "span",
    {},
    button(text, () => input.click()),
    input,
  );
}

/** Redraws without taking the keyboard's place away. Controls are known by their `data-key`. */
export function keepingFocus(container, redraw) {
  const { dataset, selectionStart, selectionEnd } = document.activeElement;
  const wasInside = container.contains(document.activeElement);
  redraw();
  const same = wasInside && dataset.key && byKey(container, dataset.key);
  if (!same) return;
  same.focus({ preventScroll: true });
  if (selectionStart != null) same.setSelectionRange?.(selectionStart, selectionEnd);
}

export const byKey = (container, key) => container.querySelector(`[data-key="${CSS.escape(key)}"]`);

// A list of rows as a table, with the lists inside its rows, and pasting from a spreadsheet.

import { faultList, post } from "./api.js";
import { caption, control, rowName } from "./controls.js";
import { button, byKey, h, list } from "./dom.js";
import { say } from "./language.js";

export function rowsEditor(form, field, owner, path) {
  const level = field.name;
  const rows = owner[level] ?? [];
  if (!form.names(level).size) {
    for (const other of form.others(level, (f) => f.per === level && !f.derived && !("default" in f)))
      form.names(level).add(other.name);
  }
  const shown = [...form.names(level)].map((name) => form.field(name, level));
  const columns = shown.filter((column) => column.type !== "rows");
  const inner = shown.filter((column) => column.type === "rows");

  const setRows = (changed, focus) => {
    form.draft.checkpoint();
    if (changed.length) owner[level] = changed;
    else delete owner[level];
    form.messages.delete(path);
    form.restructure(focus);
  };
  const cellKey = (place, column) => `${path}[${place + 1}].${column?.name}`;
  const insert = (place) => setRows(rows.toSpliced(place, 0, {}), cellKey(place, columns[0]));

  async function paste(event, place, position) {
    const text = event.clipboardData.getData("text/plain");
    const isOneCell = !/[\t\n]/.test(text.replace(/\r?\n$/, ""));
    if (isOneCell && document.activeElement.matches("input")) return;
    event.preventDefault();
    const { calculation, edition } = form.draft.case;
    const names = columns.slice(position).map((column) => column.name);
    try {
      const read = await post("paste", { calculation, edition, rows: level, columns: names, text });
      read.rows.forEach((row) => form.showGiven(level, row));
      form.draft.checkpoint();
      owner[level] = read.header ? read.rows : laidOver(owner[level] ?? [], read.rows, place);
      const title = say("How the columns were read", "Как прочитаны столбцы");
      form.messages.set(path, [
        list(read.warnings, "warning"),
        read.notes.length > 0 && h("details", {}, h("summary", {}, title), list(read.notes)),
      ]);
      form.restructure();
    } catch (error) {
      form.messages.set(path, [h("p.bad", {}, say("Nothing was pasted.", "Ничего не вставлено.")), faultList(error)]);
      form.draw();
    }
  }

  function line(row, place) {
    const number = `${say("row", "строка")} ${place + 1}`;
    const cell = (column, position) =>
      control(column, row, cellKey(place, column), form.onchange, {
        "data-name": column.name,
        "aria-label": `${column.title}, ${number}`,
        "aria-describedby": `faults-${path}`,
        onfocus: () => (target = [place, position]),
        onkeydown: (event) => {
          if (event.key !== "Enter" || !event.target.matches("input")) return;
          byKey(form.element, cellKey(place + (event.shiftKey ? -1 : 1), column))?.focus();
        },
      });
    const action = (sign, title, onclick) =>
      button(sign, onclick, { class: "icon", title, "aria-label": `${title}: ${number}` });
    const actions = [
      action("+", say("Insert a row above", "Вставить строку выше"), () => insert(place)),
      action("×", say("Remove", "Удалить"), () => setRows(rows.toSpliced(place, 1), `${path}+`)),
    ];
    const nested = inner.map((list) => rowsEditor(form, list, row, `${path}[${place + 1}].${list.name}`));
    return [
      h(
        "tr",
        {},
        h("th", { scope: "row" }, `${place + 1}`),
        columns.map((c, i) => h("td", {}, cell(c, i))),
        h("td.actions", {}, actions),
      ),
      nested.length > 0 && h("tr", {}, h("td"), h("td", { colspan: columns.length + 1 }, nested)),
    ];
  }

  // Where a paste begins: at the cell with the focus, or under the last row.
  let target = [rows.length, 0];
  const heading = (column) =>
    h("th", { scope: "col", title: column.allowed }, caption(column), column.unit_text && `, ${column.unit_text}`);
  const addable = [
    ...(form.names(level).has("name") ? [] : [rowName()]),
    ...form.others(level, (f) => !f.derived),
    ...form.others(level, (f) => f.derived),
  ];
  const goTo = (name) => (byKey(form.element, cellKey(0, { name })) ?? byKey(form.element, `${path}+`)).focus();
  const add = button(say("Add a row", "Добавить строку"), () => insert(rows.length), {
    "data-key": `${path}+`,
    onfocus: () => (target = [rows.length, 0]),
  });
  const element = h(
    "fieldset.rows",
    {},
    h("legend", {}, field.title),
    rows.length > 0 &&
      h(
        "div.scroll",
        {},
        h(
          "table",
          {},
          h("thead", {}, h("tr", {}, h("td"), columns.map(heading), h("td"))),
          h("tbody", {}, rows.map(line)),
        ),
      ),
    h("div.faults", { id: `faults-${path}`, "data-faults": path }),
    h("div.tools", {}, add, form.adder(level, say("Another column…", "Другой столбец…"), addable, goTo)),
    path === level &&
      h(
        "p.hint",
        {},
        say(
          "Paste from Excel into any cell (Ctrl+V). With a header row, the paste replaces the table.",
          "Вставьте данные из Excel в любую ячейку (Ctrl+V). Со строкой заголовков вставка заменяет всю таблицу.",
        ),
      ),
    h("div.pasted", { role: "status" }, form.messages.get(path)),
  );
  pasters.set(element, (event) => paste(event, ...target));
  return element;
}

// A paste into a list box or a button is sent to the document, not to the control.
const pasters = new WeakMap();
document.addEventListener("paste", (event) => pasters.get(document.activeElement.closest("fieldset.rows"))?.(event));

/** As a spreadsheet pastes: cell over cell from `start` down, with new rows as needed. */
function laidOver(rows, pasted, start) {
  const changed = [...rows];
  pasted.forEach((row, offset) => {
    const merged = Object.entries({ ...changed[start + offset], ...row });
    changed[start + offset] = Object.fromEntries(merged.filter(([, value]) => value !== ""));
  });
  return changed;
}

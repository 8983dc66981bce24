// Searching the calculations, and reading tables and rules by edition.

import { attempt, download, get, latestInto } from "./api.js";
import { button, card, h, labelled, list, select, symbol } from "./dom.js";
import { badge, printedGrid } from "./grid.js";
import { say } from "./language.js";
import { importCard } from "./revising.js";
import { remembered } from "./storage.js";

/** A search box over a list. Enter opens the first item, and the down arrow goes to it. */
function searchPage({ title, route, page, edition = "", chooser, placeholder }) {
  const found = h("div.found");
  const show = latestInto(found);
  const search = remembered(`search:${route}`, h("input", { type: "search", placeholder, "data-autofocus": true }));
  const suffix = edition && `?edition=${edition}`;
  const item = (row) =>
    h(
      "li",
      {},
      h(
        "a",
        { href: `#/${page}/${row.id}${suffix}` },
        h("span", {}, row.title),
        h("span.muted", {}, row.source),
        h("code", {}, row.id),
      ),
    );
  let shown;
  const find = () =>
    (shown = show(async () => {
      const rows = (await get(route, { search: search.value, edition }))[route];
      return [
        h("p.hint", { role: "status" }, `${say("Found", "Найдено")}: ${rows.length}`),
        h("ul", {}, rows.map(item)),
      ];
    }));
  search.addEventListener("input", find);
  search.addEventListener("keydown", async (event) => {
    if (event.key === "ArrowDown") found.querySelector("a")?.focus();
    if (event.key === "Enter" && (await shown)) found.querySelector("a")?.click();
  });
  find();
  return h(
    "div.narrow",
    {},
    h("h1", {}, title),
    card(null, h("div.tools.heading", {}, labelled(say("Search", "Поиск"), search), chooser), found),
  );
}

async function editionChooser(page, current, item = "") {
  const { editions } = await get("editions");
  const fit = editions.filter((edition) => !item || item.startsWith(`${edition.family}.`));
  const options = fit.map((edition) => [edition.id, `${edition.document} (${edition.id})`]);
  const chosen =
    fit.find((edition) => current.split(",").includes(edition.id)) ?? (item && fit.find((edition) => edition.default));
  const onchange = (event) => (location.hash = `#/${page}/${item}?edition=${event.target.value}`);
  const all = item ? [] : [["", say("All documents", "Все документы")]];
  return labelled(
    say("Edition", "Редакция"),
    select([...all, ...options], chosen?.id, { onchange, "data-key": "edition" }),
  );
}

export const calculationsPage = () =>
  searchPage({
    title: say("Calculations", "Расчёты"),
    route: "calculations",
    page: "calculations",
    placeholder: say("driven pile, settlement, punching…", "забивная, осадка, продавливание…"),
  });

export const tablesPage = async (edition) =>
  searchPage({
    title: say("Tables", "Таблицы"),
    route: "tables",
    page: "tables",
    edition,
    chooser: await editionChooser("tables", edition),
  });

export const topicsPage = async (edition) =>
  searchPage({
    title: say("Rules", "Правила"),
    route: "topics",
    page: "rules",
    edition,
    chooser: await editionChooser("rules", edition),
  });

export async function tablePage(id, edition) {
  const path = `tables/${encodeURIComponent(id)}`;
  const table = await get(path, { edition });
  const marks = table.marks.map((mark) => ({
    place: mark.place,
    kind: mark.evidence,
    title: `${mark.evidence_text}. ${mark.reason}`,
  }));
  const axes = table.axes.map(
    (axis) => `${axis.name}: ${[axis.title, axis.unit_text].filter(Boolean).join(", ") || "—"}`,
  );
  const save = (title, format) =>
    button(
      title,
      attempt(() => download("GET", `${path}/file`, { edition, format })),
    );
  return h(
    "div.narrow",
    {},
    h("h1", {}, table.title, table.unit_text && `, ${table.unit_text}`),
    card(
      null,
      h(
        "div.spread",
        {},
        await editionChooser("tables", edition, id),
        h("div.tools", {}, say("Download", "Скачать"), save("Excel", "xlsx"), save("CSV", "csv")),
      ),
      h("p", {}, `${table.source}; ${table.edition} v${table.version} `, badge(table)),
      h("p.hint", {}, table.reason),
      table.lost ? list([table.lost], "warning") : printedGrid(table, marks),
      list([...axes, ...new Set(marks.map((mark) => mark.title))], "muted"),
    ),
    importCard(path, edition),
  );
}

export async function topicPage(id, edition, opened) {
  const topic = await get(`topics/${encodeURIComponent(id)}`, { edition });
  const fold = (rule) => {
    const text = h("div");
    const read = async () => h("pre", {}, (await get(`rules/${rule.id}`, { edition })).text);
    const summary = h(
      "summary",
      { "data-autofocus": rule.id === opened },
      symbol(rule.symbol),
      ` ${rule.title} `,
      h("span.muted", {}, rule.source),
      " ",
      badge(rule),
    );
    return h(
      "details.rule",
      { open: rule.id === opened, ontoggle: () => text.firstChild || latestInto(text)(read) },
      summary,
      text,
    );
  };
  const link = (used) => [" ", h("a", { href: `#/rules/${used}?edition=${edition}` }, used)];
  return h(
    "div.narrow",
    {},
    h("h1", {}, topic.title),
    card(
      null,
      h(
        "div.spread",
        {},
        await editionChooser("rules", edition, id),
        topic.is_calculation && h("a", { href: `#/calculations/${id}` }, say("Calculate", "Рассчитать")),
      ),
      h("p", {}, `${topic.source}. ${topic.about}`),
      topic.uses.length > 0 && h("p", {}, say("Uses:", "Использует:"), topic.uses.map(link)),
      topic.rules.map(fold),
    ),
  );
}

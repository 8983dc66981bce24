// A whole site: the verdict on each foundation, its checks, and the tree of any of them.

import { attempt, download, encoded, get, latestInto, post, reportButtons } from "./api.js";
import { button, card, counted, filePicker, h, labelled, list, select, table } from "./dom.js";
import { openCase } from "./draft.js";
import { Inspector } from "./inspector.js";
import { decimal, say } from "./language.js";
import { number, pictureCard, utilisationText } from "./results.js";
import { recall, remember, remembered } from "./storage.js";

const distinct = (items) => [...new Set(items)];
const rounded = (value) => (value == null ? "" : decimal(Number(value.toFixed(3))));

export function sitePage() {
  const outcome = h("div.site");
  const show = latestInto(outcome);
  const search = remembered(
    "site:search",
    select([
      ["", say("Check the project as it is", "Проверить проект как есть")],
      ["length", say("Find the shortest piles", "Подобрать наименьшую длину свай")],
      ["concrete", say("Find the least concrete", "Подобрать наименьший объём бетона")],
    ]),
  );
  const run = (files) =>
    show(async () => {
      remember("site:id", null);
      const site = await post("sites", { files: await encoded(files), search: search.value });
      remember("site:id", site.id);
      return siteCards(site);
    });
  const kept = recall("site:id");
  if (kept) show(async () => siteCards(await get(`sites/${kept}`)));
  return [
    h("h1", {}, say("Site", "Площадка")),
    card(
      null,
      h(
        "p.hint",
        {},
        say(
          "Choose the project file together with its workbooks of boreholes and loads.",
          "Выберите файл проекта вместе с книгами скважин и нагрузок.",
        ),
      ),
      h(
        "div.tools",
        {},
        h("span", {}, labelled(say("Task for the next upload", "Задача для следующей загрузки"), search)),
      ),
      filePicker(say("Choose the files…", "Выбрать файлы…"), run, { multiple: true, "data-key": "site" }),
    ),
    outcome,
  ];
}

function siteCards(site) {
  const detail = h("div");
  const showDetail = latestInto(detail);
  let cell = null;
  const inspector = new Inspector(
    () => cell,
    () => [say("Open as a calculation", "Открыть как расчёт"), () => openCase(cell.case)],
  );
  let latest = 0;
  const openCell = attempt(async (foundation, combination, check) => {
    const own = ++latest;
    inspector.close();
    const found = await get(`sites/${site.id}/case`, { foundation, combination: combination ?? "-", check });
    if (own !== latest) return;
    cell = found;
    await inspector.open(cell.step, cell.case.name);
  });
  const choose = async (name, combination = "") => {
    await showDetail(async () => {
      const found = await get(`sites/${site.id}/foundation`, { name, combination });
      return foundationCard(site, name, combination, found, choose, openCell);
    });
    detail.querySelector("select")?.focus();
  };
  const line = ({ name, governing, ...foundation }) => [
    button(name, () => choose(name), { class: "link" }),
    foundation.borehole,
    `${foundation.piles.length}`,
    rounded(foundation.pile.d),
    rounded(foundation.pile.tip_depth),
    governing && site.legend[governing.check].title,
    h(
      "td.value",
      { class: governing?.status },
      governing &&
        number(utilisationText(governing.utilisation, governing.status === "passed"), governing.check, (check) =>
          openCell(name, governing.combination, check),
        ),
    ),
    h(
      "td",
      { class: foundation.status },
      foundation.verdict,
      foundation.search?.found === false && say("; no candidate passes", "; ни один вариант не проходит"),
    ),
  ];
  const head = say(
    "Foundation|Borehole|Piles|d, m|Tip, m|Governing check|Utilisation|Verdict",
    "Фундамент|Скважина|Свай|d, м|Конец, м|Определяющая проверка|Использование|Итог",
  );
  const reasons = (entries) =>
    entries.map(({ reason, cells }) => {
      const checks = distinct(cells.map((x) => site.legend[x.check].title)).join("; ");
      return `${checks} (${distinct(cells.map((x) => x.foundation)).join(", ")}) — ${reason}`;
    });
  const folded = (title, texts, kind, open) => counted(title, texts, list(texts, kind), open);
  const save = (format) => download("GET", `sites/${site.id}/file`, { format });
  const overview = card(
    null,
    h(
      "div.spread",
      {},
      h("h2", {}, site.name),
      h(
        "div.tools",
        {},
        say("Download", "Скачать"),
        button(
          "Excel",
          attempt(() => save("xlsx")),
        ),
        button(
          say("Plan in DXF", "План в DXF"),
          attempt(() => save("dxf")),
        ),
        reportButtons(save),
      ),
    ),
    h("div.long", {}, table(head.split("|"), site.foundations.map(line), { class: "foundations" })),
    folded(say("Refused, and so not passed", "Отказы (проверка не пройдена)"), reasons(site.refusals), "bad", true),
    folded(
      say("Required, but not run", "Обязательные проверки, которые не выполнены"),
      reasons(site.not_run),
      "warning",
      true,
    ),
    folded(
      say(
        "Not checked: these have loads but are not in the project",
        "Не проверены: есть в нагрузках, но отсутствуют в проекте",
      ),
      site.omitted,
      "warning",
      true,
    ),
    folded(say("Waived by the user", "Снято пользователем"), reasons(site.waived), "warning", true),
    folded(say("Not needed", "Не требуется"), reasons(site.not_applicable)),
    folded(
      say("Warnings", "Предупреждения"),
      site.warnings.map(({ text, foundations }) => [text, foundations.join(", ")].filter(Boolean).join(" — ")),
      "warning",
    ),
    folded(say("Unconfirmed by any source", "Не подтверждено источником"), site.unconfirmed, "warning"),
    folded(
      say("How the files were understood", "Как прочитаны файлы"),
      site.files.flatMap((file) => file.notes),
    ),
  );
  const curves = h("div.curves");
  latestInto(curves)(async () => curveCards(await get(`sites/${site.id}/curves`)));
  return h("div.panes.wide", {}, h("div", {}, overview, detail, curves), h("div.outcome", {}, inspector.element));
}

function curveCards({ pictures, refused }) {
  const unit = say("m", "м");
  const texts = distinct(refused.map((x) => `${x.borehole}, ${rounded(x.tip_depth)} ${unit} — ${x.reason}`));
  const title = say("Refused depths, where a curve breaks", "Глубины с отказом (разрывы кривых)");
  return [pictureCard(pictures), texts.length > 0 && card(null, counted(title, texts, list(texts, "warning")))];
}

function foundationCard(site, name, combination, { combinations, checks, values }, choose, openCell) {
  const opener = (text, item, at) => number(text, item, () => openCell(name, at, item));
  const check = (x) => [
    site.legend[x.check].title,
    x.combination,
    x.sides_text.join(" / "),
    h(
      "td.value",
      { class: x.status },
      opener(
        x.utilisation === null ? x.status_text : utilisationText(x.utilisation, x.status === "passed"),
        x.check,
        x.combination,
      ),
    ),
    h("td", { class: x.status }, x.status_text),
  ];
  const value = (x) => [site.legend[x.name].title, h("td.value", {}, opener(x.text, x.name, x.combination))];
  const options = [
    ["", say("The worst for each check", "Худшее для каждой проверки")],
    ...combinations.map((x) => [x, x]),
  ];
  const chooser = select(options, combination, { onchange: () => choose(name, chooser.value) });
  const head = say(
    "Check|Combination|Demand / limit|Utilisation|Verdict",
    "Проверка|Сочетание|Воздействие / предел|Использование|Итог",
  );
  return card(
    null,
    h("div.spread", {}, h("h2", {}, name), labelled(say("Combination", "Сочетание"), chooser)),
    table(head.split("|"), checks.map(check), { class: "checks" }),
    counted(
      say("Values passed from step to step", "Величины, передаваемые между шагами"),
      values,
      table(null, values.map(value)),
    ),
  );
}

// The bar, and the page that the address names.

import { announce, attempt, encoded, latestInto, post } from "./api.js";
import { calculationPage } from "./calculation.js";
import { button, byKey, filePicker, fill, h } from "./dom.js";
import { openCase } from "./draft.js";
import { lang, say, setLanguage } from "./language.js";
import { calculationsPage, tablePage, tablesPage, topicPage, topicsPage } from "./library.js";
import { editionsPage } from "./revising.js";
import { sitePage } from "./site.js";

const view = document.getElementById("view");
const show = latestInto(view);

const sections = (id, query, edition = query.get("edition") ?? "") => ({
  calculations: [say("Calculations", "Расчёты"), () => (id ? calculationPage(id) : calculationsPage())],
  site: [say("Site", "Площадка"), sitePage],
  tables: [say("Tables", "Таблицы"), () => (id ? tablePage(id, edition) : tablesPage(edition))],
  rules: [say("Rules", "Правила"), () => (id ? topicPage(id, edition, query.get("rule")) : topicsPage(edition))],
  editions: [say("Editions", "Редакции"), () => editionsPage(query)],
});

// The verdict on a record speaks of the file, so it stays only until the user changes the page or the inputs.
let verdict = null;

async function openFile(files) {
  const [file] = await encoded(files);
  const { case: opened, verification } = await post("open", { file });
  const afresh = say(
    "The numbers below are calculated afresh from its inputs.",
    "Числа ниже пересчитаны заново по её исходным данным.",
  );
  verdict =
    verification &&
    h(
      "div.verdict",
      { class: verification.status },
      h("strong", {}, file.name),
      h("pre", {}, verification.text),
      afresh,
    );
  openCase(opened);
}

function drawBar(pages, current) {
  const link = ([name, [title]]) => h("a", { href: `#/${name}`, "aria-current": name === current && "page" }, title);
  const other = say("ru", "en");
  fill(
    document.getElementById("bar"),
    h("strong", {}, "pilecode"),
    h("nav", {}, Object.entries(pages).map(link)),
    filePicker(say("Open a case or record…", "Открыть расчёт или запись…"), attempt(openFile), {
      accept: ".yaml,.yml,.json",
      "data-key": "open",
    }),
    button(say("Русский", "English"), () => (setLanguage(other), route()), { lang: other, "data-key": "language" }),
  );
}

let lastPath = null;

async function route() {
  const [path, search] = location.hash.slice(2).split("?");
  const [section, id = ""] = path.split("/");
  const pages = sections(id, new URLSearchParams(search));
  const current = Object.hasOwn(pages, section) ? section : "calculations";
  const focused = document.activeElement.dataset.key;
  document.documentElement.lang = lang;
  drawBar(pages, current);
  announce(...(verdict ? [verdict] : []));
  verdict = null;
  if (!(await show(async () => pages[current][1]()))) return;
  document.title = `${view.querySelector("h1")?.textContent ?? ""} · pilecode`;
  const isSamePage = path === lastPath;
  lastPath = path;
  if (!isSamePage) scrollTo(0, 0);
  const target = (isSamePage && focused && byKey(document.body, focused)) || view.querySelector("[data-autofocus]");
  if (target) target.focus();
  else view.focus({ preventScroll: true });
}

view.addEventListener("input", () => document.querySelector(".verdict") && announce());
addEventListener("hashchange", route);
route();

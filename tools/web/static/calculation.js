// One calculation: its form, and beside it the answer to exactly what the form holds.

import { attempt, download, faultList, faultsOf, get, post, reportButtons } from "./api.js";
import { button, fill, h, labelled, select } from "./dom.js";
import { draftOf } from "./draft.js";
import { Form } from "./form.js";
import { Inspector } from "./inspector.js";
import { lang, say } from "./language.js";
import { waiverList } from "./required.js";
import { pictureCard, refusalCard, resultCards } from "./results.js";
import { recall, remember } from "./storage.js";

const redraw = () => dispatchEvent(new Event("hashchange"));

export async function calculationPage(id) {
  const draft = draftOf(id);
  const { editions } = await get("editions");
  const lost = (draft.case.edition ?? []).filter((name) => !editions.some((edition) => edition.id === name));
  if (lost.length) return lostEdition(draft, lost);
  // New work starts under the editions in force; a case that was stored keeps its own.
  const isNew = !draft.case.inputs;
  const named = isNew ? editions.filter((x) => x.in_force).map((x) => x.id) : (draft.case.edition ?? "");
  const description = await get(`calculations/${encodeURIComponent(id)}`, { edition: named });
  if (isNew) Object.assign(draft.case, { edition: description.editions, inputs: structuredClone(description.example) });

  const subject = () => ({ case: draft.case, strict: recall("strict", false) });
  const answer = h("div.answer", { "aria-live": "polite" });
  const pictures = h("div");
  const undo = button(say("Undo", "Отменить"), () => (draft.undo(), redraw()));
  const form = new Form(description, draft, changed);
  const inspector = new Inspector(subject, (step) => {
    const field = form.fields.get(step.name);
    const give = () => form.reveal(step.name, step.row ?? 1);
    return field && field.type !== "rows" && [say("Give this value", "Задать это значение"), give];
  });
  let version = 0;
  let isAsking = false;

  function changed() {
    draft.save();
    recalculate();
  }

  function waive(check, reason) {
    draft.checkpoint();
    const waivers = Object.entries({ ...draft.case.waive, [check]: reason }).filter(([, text]) => text);
    if (waivers.length) draft.case.waive = Object.fromEntries(waivers);
    else delete draft.case.waive;
    changed();
  }

  // One request at a time, always for the latest inputs. An answer to earlier ones is dropped unseen.
  async function recalculate() {
    version += 1;
    undo.disabled = !draft.earlier.length;
    for (const part of [answer, pictures]) part.setAttribute("aria-busy", "true");
    inspector.expire();
    if (isAsking) return;
    isAsking = true;
    for (let asked = 0; asked !== version;) {
      asked = version;
      const outcome = await post("calculate", subject()).catch((error) => ({ faults: faultsOf(error) }));
      if (asked !== version) continue;
      form.showFaults(outcome.faults ?? []);
      settle(
        answer,
        outcome.faults
          ? [refusalCard(outcome.faults, form), waiverList(draft.case.waive, waive)]
          : resultCards(outcome, (step) => inspector.open(step), waive),
      );
      inspector.element.hidden = Boolean(outcome.faults) || !inspector.trail.length;
      if (!outcome.faults) inspector.refresh();
      const drawn =
        !outcome.faults && (await post("pictures", subject()).then((x) => pictureCard(x.pictures), faultList));
      if (asked === version) settle(pictures, drawn);
    }
    isAsking = false;
  }

  // A waiver answers for one design, and does not pass to the next.
  const startFrom = (inputs) => () => {
    const { waive: _, ...rest } = draft.case;
    draft.replace({ ...rest, inputs: structuredClone(inputs) });
    redraw();
  };
  const inputs = h(
    "section.card",
    {},
    h(
      "div.spread",
      {},
      h("h2", {}, say("Inputs", "Исходные данные")),
      h(
        "div.tools",
        {},
        undo,
        button(say("Example", "Пример"), startFrom(description.example)),
        button(say("Clear", "Очистить"), startFrom({})),
      ),
    ),
    h(
      "div.tools.heading",
      {},
      caseText(say("Name", "Название"), draft, "name", changed),
      editionChoosers(description, editions, draft),
    ),
    form.element,
    settings(draft, changed),
  );
  recalculate();
  return [
    h(
      "div.spread.title",
      {},
      h(
        "div",
        {},
        h("h1", {}, description.title),
        h("p.muted", {}, `${description.source}. ${description.about} `, bookLink(description)),
      ),
      saving(subject),
    ),
    h("div.panes", {}, inputs, h("div.outcome", {}, answer, inspector.element, pictures)),
  ];
}

function bookLink({ id, editions }) {
  const href = `/api/v1/calculations/${encodeURIComponent(id)}/book?${new URLSearchParams({ edition: editions, lang })}`;
  return h("a", { href, download: "" }, say("All formulas and tables", "Все формулы и таблицы"));
}

function settle(part, content) {
  // Lists of rows stay open or folded as the user left them.
  const folds = [...part.querySelectorAll("details")].map((fold) => fold.open);
  fill(part, content).removeAttribute("aria-busy");
  part.querySelectorAll("details").forEach((fold, place) => (fold.open = folds[place] ?? fold.open));
}

/** Another edition is never put in its place unasked. */
function lostEdition(draft, lost) {
  const drop = () => (
    draft.set(
      "edition",
      draft.case.edition.filter((name) => !lost.includes(name)),
    ),
    draft.save(),
    redraw()
  );
  const text = say(
    `This case uses ${lost}, which the server no longer has.`,
    `Расчёт использует редакцию ${lost}, которой на сервере больше нет.`,
  );
  return h(
    "section.card",
    {},
    h("p", {}, text),
    button(say("Use the default edition", "Взять редакцию по умолчанию"), drop),
  );
}

function caseText(title, draft, key, changed, parse = (text) => text) {
  const value = [draft.case[key] ?? ""].flat().join(", ");
  const oninput = (event) => (draft.set(key, parse(event.target.value)), changed());
  return labelled(title, h("input", { type: "text", value, oninput, "data-key": `case ${key}` }));
}

function editionChoosers(description, editions, draft) {
  return description.editions.map((current) => {
    const { family, document } = editions.find((edition) => edition.id === current);
    const rivals = editions.filter((edition) => edition.family === family).map((edition) => edition.id);
    const onchange = attempt(async () => {
      const edition = [...(draft.case.edition ?? []).filter((name) => !rivals.includes(name)), chooser.value];
      // An edition may lack this calculation; the case then keeps the one that it has.
      chooser.value = current;
      await get(`calculations/${encodeURIComponent(description.id)}`, { edition });
      draft.set("edition", edition);
      draft.save();
      redraw();
    });
    const chooser = select(
      rivals.map((name) => [name, name]),
      current,
      { onchange, title: document, "data-key": `edition ${family}` },
    );
    return rivals.length > 1 && labelled(say("Edition", "Редакция"), chooser);
  });
}

function toggle(title, key, onchange = () => {}) {
  const box = h("input", {
    type: "checkbox",
    checked: recall(key, false),
    onchange: () => (remember(key, box.checked), onchange()),
  });
  return h("label.toggle", {}, box, title);
}

function settings(draft, changed) {
  const names = (text) => text.split(/[\s,;]+/).filter(Boolean);
  return h(
    "details",
    { open: Boolean(draft.case.want) || recall("strict", false) },
    h("summary", {}, say("Settings", "Настройки")),
    caseText(
      say("Find only these, by name (R, f_i)", "Найти только эти величины (R, f_i)"),
      draft,
      "want",
      changed,
      names,
    ),
    toggle(
      say(
        "Refuse a result that rests on anything unconfirmed",
        "Не принимать результат, опирающийся на неподтверждённое",
      ),
      "strict",
      changed,
    ),
  );
}

function saving(subject) {
  const save = (title, path) =>
    button(
      title,
      attempt(() => download("POST", path, subject())),
    );
  const report = (format) => download("POST", "report", { ...subject(), format, full: recall("full", false) });
  const group = (title, ...controls) =>
    h("div.tools", { role: "group", "aria-label": title }, h("span.muted", {}, title), controls);
  return h(
    "div.tools.saving",
    {},
    group(say("Save", "Сохранить"), save(say("Case", "Данные"), "case"), save(say("Record", "Запись"), "record")),
    group(say("Report", "Отчёт"), reportButtons(report), toggle(say("full", "полный"), "full")),
  );
}

import { button, fill, h, list } from "./dom.js";
import { lang, say } from "./language.js";

// Base64 makes this the server's limit of 48 MB.
const MAX_UPLOAD_MB = 35;

export class Refusal extends Error {
  constructor(faults) {
    super(faults[0].message);
    this.faults = faults;
  }
}

export async function request(method, path, fields = {}) {
  const hasBody = method === "POST";
  const query = new URLSearchParams({ ...(hasBody ? {} : fields), lang });
  const body = hasBody ? { headers: { "Content-Type": "application/json" }, body: JSON.stringify(fields) } : {};
  const response = await fetch(`/api/v1/${path}?${query}`, { method, ...body }).catch(() => {
    const message = say("No answer: is `pilecode serve` running?", "Нет ответа: запущен ли `pilecode serve`?");
    throw new Refusal([{ message }]);
  });
  if (!response.ok) throw new Refusal((await response.json()).faults);
  return response;
}

export const get = async (path, fields) => (await request("GET", path, fields)).json();

export const post = async (path, fields) => (await request("POST", path, fields)).json();

export async function download(method, path, fields) {
  const response = await request(method, path, fields);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("UTF-8''")[1]);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Files as the API takes them. */
export function encoded(files) {
  if (files.reduce((size, file) => size + file.size, 0) > MAX_UPLOAD_MB * 2 ** 20) {
    const message = say(`The files are over ${MAX_UPLOAD_MB} MB.`, `Файлы больше ${MAX_UPLOAD_MB} МБ.`);
    throw new Refusal([{ message }]);
  }
  const read = (file) =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve({ name: file.name, content: reader.result.split(",")[1] ?? "" });
      reader.onerror = () => reject(new Refusal([{ file: file.name, message: reader.error.message }]));
      reader.readAsDataURL(file);
    });
  return Promise.all(files.map(read));
}

export function faultText({ file, line, field, message, source }) {
  const place = file && line ? `${file}:${line}` : file;
  return [place, field, message].filter(Boolean).join(": ") + (source ? ` [${source}]` : "");
}

export const faultsOf = (error) => error.faults ?? [{ message: String(error) }];

export const faultList = (error) => list(faultsOf(error).map(faultText), "bad");

export function announce(...content) {
  const alerts = document.getElementById("alerts");
  fill(
    alerts,
    content.length > 0 &&
      h(
        "div.alert",
        {},
        content,
        button(say("Close", "Закрыть"), () => fill(alerts)),
      ),
  );
}

/** A handler whose refusal is shown at the top of the page. */
export const attempt =
  (work) =>
  async (...given) => {
    announce();
    document.body.classList.add("working");
    try {
      await work(...given);
    } catch (error) {
      announce(faultList(error));
    } finally {
      document.body.classList.remove("working");
    }
  };

/** Gives a function that fills `container` with what its latest call makes. An earlier call's answer is dropped. */
export function latestInto(container) {
  let latest = 0;
  return async (make) => {
    const own = ++latest;
    container.setAttribute("aria-busy", "true");
    const content = await make().catch(faultList);
    if (own !== latest) return false;
    fill(container, content).removeAttribute("aria-busy");
    return true;
  };
}

export const reportButtons = (send) =>
  [
    ["html", "HTML"],
    ["docx", "Word"],
    ["pdf", "PDF"],
  ].map(([format, title]) =>
    button(
      title,
      attempt(() => send(format)),
    ),
  );

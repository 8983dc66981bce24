import { recall, remember } from "./storage.js";

export let lang = recall("lang", navigator.language.startsWith("ru") ? "ru" : "en");

export function setLanguage(chosen) {
  remember("lang", (lang = chosen));
}

export const say = (en, ru) => (lang === "ru" ? ru : en);

export const decimal = (number) => (lang === "ru" ? String(number).replace(".", ",") : String(number));

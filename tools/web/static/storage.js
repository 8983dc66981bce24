// What the user has typed, kept in the browser so that a reload loses none of it.

const PREFIX = "pilecode:";

export function recall(key, otherwise = null) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

/** False if the browser's storage is full or forbidden. */
export function remember(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function remembered(key, control) {
  control.value = recall(key, control.value);
  control.addEventListener("input", () => remember(key, control.value));
  return control;
}

export const keysUnder = (start) =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));

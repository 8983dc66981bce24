// The case being typed for one calculation.

import { announce } from "./api.js";
import { say } from "./language.js";
import { keysUnder, recall, remember } from "./storage.js";

const drafts = new Map();
const MAX_UNDONE = 30;

export function draftOf(calculation) {
  if (!drafts.has(calculation)) drafts.set(calculation, new Draft(calculation));
  return drafts.get(calculation);
}

class Draft {
  constructor(calculation) {
    this.key = `case:${calculation}`;
    // `inputs` is null until the form supplies its example.
    this.case = recall(this.key, { format: 1, calculation, inputs: null });
    this.earlier = [];
  }

  /** Sets a key of the case itself; an empty value takes it away. */
  set(key, value) {
    if (value.length) this.case[key] = value;
    else delete this.case[key];
  }

  save() {
    const kept = remember(this.key, this.case);
    if (!kept && !this.hasWarned) {
      announce(
        say(
          "The browser cannot keep this case: save it to a file.",
          "Браузер не может хранить расчёт: сохраните его в файл.",
        ),
      );
    }
    this.hasWarned = !kept;
  }

  /** Called before a change that typing cannot take back. */
  checkpoint() {
    if (this.case.inputs) this.earlier = [...this.earlier.slice(-MAX_UNDONE), structuredClone(this.case)];
  }

  replace(other) {
    this.checkpoint();
    this.case = other;
    this.save();
  }

  undo() {
    this.case = this.earlier.pop();
    this.save();
  }
}

/** Puts a case into its form, and goes there. */
export function openCase(opened) {
  draftOf(opened.calculation).replace(opened);
  const address = `#/calculations/${opened.calculation}`;
  if (location.hash === address) dispatchEvent(new Event("hashchange"));
  else location.hash = address;
}

export const keptCases = () =>
  keysUnder("case:")
    .sort()
    .map((key) => recall(key));

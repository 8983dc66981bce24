"""From a keystroke to a pile's numbers and pictures in Chromium, against the same calculation with no server or page.

Needs the `test` extra, and chromium on PATH.
"""

import shutil
import statistics
import threading
import time

from playwright.sync_api import sync_playwright

import pilecode
from pilecode.tools.report.pictures import pictures
from pilecode.tools.web.server import listening

DEPTHS = [round(6.5 + step / 20, 2) for step in range(60)]
KEYSTROKE = """async (depth) => {
  const settled = (part) => new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!part.hasAttribute("aria-busy")) observer.disconnect(), resolve(performance.now() - start);
    }).observe(part, { attributes: true });
  });
  const parts = [".answer", ".outcome > :last-child"].map((selector) => settled(document.querySelector(selector)));
  const input = document.querySelector("#input-tip_depth");
  const start = performance.now();
  input.value = depth;
  input.dispatchEvent(new Event("input"));
  const times = await Promise.all(parts);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return [...times, performance.now() - start];
}"""


def alone(inputs: dict[str, object]) -> float:
    start = time.perf_counter()
    pictures(pilecode.calculate("sp24.driven_pile", inputs).trace, "en", inputs)
    return 1000 * (time.perf_counter() - start)


with listening(0) as server, sync_playwright() as playwright:
    (thread := threading.Thread(target=server.run)).start()
    try:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"{server.url}#/calculations/sp24.driven_pile")
        page.locator(".pictures img").first.wait_for()
        example = page.request.get(f"{server.url}api/v1/calculations/sp24.driven_pile").json()["example"]
        times = [[alone(example | {"tip_depth": depth}), *page.evaluate(KEYSTROKE, depth)] for depth in DEPTHS]
    finally:
        server.stop()
        thread.join()

columns = list(zip(*times, strict=True))
for title, column in zip(("in Python alone", "numbers", "numbers and pictures", "painted"), columns, strict=True):
    median, slow = statistics.median(column), statistics.quantiles(column, n=20)[-1]
    print(f"{title:21} median {median:5.1f} ms, 95 % {slow:5.1f} ms, {median / statistics.median(columns[0]):.2f}×")

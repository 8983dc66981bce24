"""The main journeys through the workbench, in Chromium."""

import json
import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from serving import MARKUP, pile, served, small_site

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PILE = "#/calculations/sp24.driven_pile"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture(scope="module")
def api(browser):
    with served() as client:
        yield client


@pytest.fixture
def page(browser, api):
    """It fails the test on a script error, a breach of the policy, or a request to anywhere else."""
    with browser.new_context(base_url=api.url, locale="en-GB", viewport={"width": 1360, "height": 900}) as context:
        page, troubles = context.new_page(), []
        page.set_default_timeout(30_000)
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("console", lambda x: x.type == "error" and "status of 422" not in x.text and troubles.append(x.text))
        page.on("request", lambda x: x.url.startswith((api.url, "data:", "blob:")) or troubles.append(x.url))
        yield page
        assert troubles == []


def field(page, key):
    return page.locator(f'[data-key="{key}"]')


def result(page, step="F_d"):
    return page.locator(f'.answer:not([aria-busy]) .results [data-step="{step}"]')


def press(page, title):
    page.get_by_role("button", name=title, exact=True).click()


def downloaded(page, title, folder):
    with page.expect_download() as download:
        press(page, title)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def paste(page, key, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    field(page, key).press("ControlOrMeta+v")


def give_load(page, load):
    """What the check then lacks comes into view."""
    field(page, "N").fill(load)
    field(page, "n").fill("4")
    field(page, "responsibility").select_option("II")


def open_case(page, case):
    field(page, "open").set_input_files(
        {"name": "a.json", "mimeType": "text/json", "buffer": json.dumps(case).encode()}
    )


def test_search_type_reload_and_change_language(page):
    page.goto("")
    page.get_by_label("Search").fill("sp24.driven_pile jacked friction")
    page.keyboard.press("Enter")
    expect(result(page)).to_have_text("739.2")
    expect(page.locator(".pictures img").first).to_be_visible()
    assert page.evaluate(
        "[...document.querySelectorAll('input[type=text], select')].every(x => x.labels.length || x.ariaLabel)"
    )
    # 4300·0.16 + 1.6·293.5
    page.get_by_label("Side or outer diameter").fill("40 см")
    expect(result(page)).to_have_text("1157.6")
    give_load(page, "900")
    expect(page.locator(".check.failed[data-check]")).to_contain_text("FAILS")
    page.reload()
    expect(field(page, "d")).to_have_value("40 см")
    press(page, "Русский")
    expect(result(page)).to_have_text("1157,6")
    expect(page.get_by_label("Сторона или наружный диаметр")).to_have_value("40 см")


def test_faults_stand_at_their_fields(page):
    page.goto(PILE)
    field(page, "d").fill("7")
    expect(page.locator("#input-d-fault")).to_contain_text("at most 6 m")
    expect(result(page)).to_have_count(0)
    field(page, "d").fill("0,3")
    field(page, "layers[3].I_L").fill("")
    expect(field(page, "layers[3].I_L")).to_have_attribute("aria-invalid", "true")
    field(page, "layers[3].I_L").fill("0,2")
    expect(field(page, "b")).to_be_hidden()
    field(page, "shape").select_option("rectangle")
    field(page, "b").fill("0.3")
    expect(result(page)).to_have_text("739.2")


def test_an_answer_to_older_inputs_is_never_shown(page):
    page.goto(PILE)
    expect(page.locator(".pictures")).to_be_visible()
    held = []
    page.route("**/calculate?*", lambda route: held.append(route))
    with page.expect_request("**/calculate?*"):
        field(page, "d").fill("0.35")
    expect(result(page)).to_have_count(0)
    expect(page.locator(".answer > *")).to_have_css("filter", "blur(6px)")
    field(page, "d").fill("0.4")
    with page.expect_request("**/calculate?*"):
        held.pop().continue_()
    assert result(page).count() == 0 and page.locator('.answer [data-step="F_d"]').inner_text() == "739.2"
    held.pop().continue_()
    expect(result(page)).to_have_text("1157.6")


def test_from_a_number_to_its_cell_by_keyboard_and_override(page):
    page.goto(PILE)
    result(page).press("Enter")
    inspector = page.locator(".inspector")
    expect(inspector).to_contain_text("7.2.4, (7.9)")
    inspector.locator('[data-link="R"]').click()
    inspector.locator('[data-step="R_table"]').press("Enter")
    expect(inspector.locator("td.used")).to_have_text(["4300"])
    field(page, "tip_depth").fill("8")
    expect(inspector.locator("td.used")).to_have_text(["4300", "5000"])
    field(page, "tip_depth").fill("7")
    press(page, "Give this value")
    page.keyboard.type("4400")
    expect(result(page)).to_have_text("748.2")


def test_paste_from_excel(page):
    page.goto(PILE)
    rows = "2,0\tсуглинок\t0,3\r\n6\tсупесь\t0,1\r\n12\tглина\t0,3\r\n"
    paste(page, "layers[1].bottom", rows)
    # R = 3300 and f = 43 kPa in the clay: 3300·0.09 + 1.2·(26.5 + 96 + 112 + 42.5)
    expect(result(page)).to_have_text("629.4")
    expect(field(page, "layers[4].bottom")).to_have_value("20")
    press(page, "Undo")
    expect(result(page)).to_have_text("739.2")
    paste(page, "layers[2].soil", "Подошва слоя, м\tГрунт\tIL\r\n" + rows)
    expect(result(page)).to_have_text("629.4")
    expect(field(page, "layers[4].bottom")).to_have_count(0)


def test_markup_stays_text(page):
    page.goto("")
    case = pile() | {"name": MARKUP}
    case["inputs"]["layers"][0]["name"] = MARKUP
    open_case(page, case)
    result(page).click()
    expect(page.locator(".inspector")).to_contain_text(MARKUP)
    expect(field(page, "case name")).to_have_value(MARKUP)
    field(page, "d").fill("<b>x</b>")
    expect(page.locator("#input-d-fault")).to_contain_text("<b>x</b>")
    assert page.locator("b, img[src=x]").count() == 0 and page.title() != "1"


def test_save_verify_and_report(page, tmp_path):
    page.goto(PILE)
    field(page, "d").fill("0.4")
    record, case = downloaded(page, "Record", tmp_path), downloaded(page, "Case", tmp_path)
    assert "1157.6" in downloaded(page, "HTML", tmp_path).read_text("utf-8")
    press(page, "Example")
    expect(result(page)).to_have_text("739.2")
    field(page, "open").set_input_files(case)
    expect(result(page)).to_have_text("1157.6")
    field(page, "open").set_input_files(record)
    expect(page.locator(".verdict")).to_contain_text("Identical")


def test_revise_a_table_and_see_its_impact(page, tmp_path):
    page.goto("#/calculations/toy.footing")
    field(page, "z").fill("2,0")
    page.goto("#/tables/toy.strength")
    sheet = downloaded(page, "CSV", tmp_path)
    sheet.write_bytes(sheet.read_bytes().replace(b"300", b"340"))
    page.get_by_label("File", exact=True).set_input_files(sheet)
    page.get_by_label("Source").fill("Test")
    press(page, "Import")
    page.get_by_role("link", name="See its impact").click()
    expect(page.locator(".differences")).to_contain_text("300 → 340")
    press(page, "Try on the cases typed here")
    # 200 < 210 < 220 kPa
    expect(page.locator(".impact")).to_contain_text("VERDICT FLIPS")
    page.goto("#/calculations/toy.footing")
    page.get_by_role("combobox", name="Edition").select_option("toy-revised")
    expect(result(page, "R")).to_have_text("220")


def test_a_site_and_the_tree_of_a_cell(page):
    page.goto("#/site")
    files = small_site()
    files["project.yaml"] = files["project.yaml"].replace(b"d: 0.3\n", b"d: 300 mm\n").replace(b"s_u: 100 mm", b"")
    field(page, "site").set_input_files([{"name": n, "mimeType": "text/plain", "buffer": b} for n, b in files.items()])
    expect(page.locator(".foundations td.incomplete")).to_have_text(["NOT FULLY CHECKED"] * 2)
    expect(page.locator(".curves img")).to_have_count(3)
    page.locator(".foundations .link").first.click()
    page.locator(".checks td.passed .number").first.click()
    expect(page.locator(".inspector h3")).to_contain_text("passes")
    page.reload()
    number = page.locator(".foundations .number").first
    utilisation = number.inner_text()
    number.click()
    press(page, "Open as a calculation")
    expect(page.locator("[data-check]")).to_contain_text(utilisation)


def test_nested_rows(page):
    page.goto("#/calculations/sp24.static_load_tests")
    before = result(page).inner_text()
    paste(page, "tests[2].steps[1].load", "200\t5\n300\t11\n400\t20\n500\t36\n")
    # The second test governs, and its loads are now halved.
    expect(result(page)).not_to_have_text(before)
    assert float(result(page).inner_text()) == pytest.approx(float(before) / 2, rel=1e-4)
    field(page, "tests[1].steps+").press("Enter")
    expect(field(page, "tests[1].steps[5].load")).to_be_focused()
    expect(field(page, "tests[1].steps[5].load")).to_have_attribute("aria-invalid", "true")


def test_rules_by_edition(page):
    page.goto("#/rules/sp24.allowed_load?rule=sp24.allowed_load.gamma_n")
    expect(page.locator(".rule[open] pre")).to_contain_text("= 1.2")
    page.goto("#/rules/sp24.allowed_load?edition=sp24-2021&rule=sp24.allowed_load.gamma_n")
    expect(page.locator(".rule[open] pre")).to_contain_text("= 1.1")


def test_a_required_check_is_waived_with_a_reason(page, tmp_path):
    page.goto(PILE)
    expect(page.locator(".overall")).to_contain_text("INCOMPLETE")
    page.get_by_text("Required, but not checked here").click()
    line = page.locator('[data-required="needs_frost"]')
    line.get_by_role("button", name="Waive with a reason").click()
    line.get_by_label("Reason").fill(MARKUP)
    press(page, "Waive")
    expect(line).to_contain_text("WAIVED BY THE USER")
    expect(line).to_contain_text(MARKUP)
    assert json.loads(downloaded(page, "Record", tmp_path).read_text("utf-8"))["waivers"] == {"needs_frost": MARKUP}
    press(page, "Restore the check")
    expect(line).to_contain_text("NOT CHECKED")


def test_a_form_starts_in_force_and_keeps_its_edition_if_another_lacks_the_calculation(page):
    page.goto("#/calculations/sp22.founding_depth")
    chooser = page.get_by_role("combobox", name="Edition")
    expect(chooser).to_have_value("sp22-2016")
    chooser.select_option("sp22-2011")
    expect(page.get_by_text("belongs to the edition sp22-2016")).to_be_visible()
    page.reload()
    expect(chooser).to_have_value("sp22-2016")

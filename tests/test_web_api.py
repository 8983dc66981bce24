"""The workbench's API, through a real socket."""

import io
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from urllib.parse import urlencode

import docx
import pypdf
import pytest
from serving import MARKUP, Client, pile, served, small_site, upload
from support import ROOT, example_site

import pilecode
from pilecode.tools.web import app

SITE = ROOT / "examples/site"
REVISED = "toy-revised"
STRATA = (
    "Глубина подошвы, м\tНаименование грунта\tIL\tφI, град\n"
    "2,5\tСуглинок тугопластичный\t0,3\t12\n9\tПесок мелкий плотный\t\t30\n"
)


@pytest.fixture(scope="module")
def api():
    with served() as client:
        yield client


def paste(text, columns=("bottom", "soil", "I_L")):
    return {"calculation": "sp24.driven_pile", "rows": "layers", "columns": columns, "text": text}


def site_files(loads="loads.csv"):
    files = small_site()
    files["project.yaml"] = files["project.yaml"].replace(b"loads.csv", loads.encode())
    return [upload(*file) for file in files.items()]


def test_the_command_serves_on_loopback_and_refuses_a_taken_port():
    command = [sys.executable, "-m", "pilecode", "serve", "--no-browser", "--port"]
    with subprocess.Popen([*command, "0"], stdout=subprocess.PIPE, text=True) as process:
        try:
            url, port = re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline()).group(0, 1)
            assert b"main.js" in Client(url).send("GET", "/")[1]
            second = subprocess.run([*command, port], capture_output=True, text=True, timeout=60)
        finally:
            process.terminate()
    assert second.returncode == 2 and "--port" in second.stderr


def test_every_route_is_documented():
    page = (ROOT / "docs/guides/workbench.md").read_text("utf-8")
    assert set(re.findall(r"`((?:GET|POST|DELETE) [^`]+)`", page)) == set(app.ROUTES)


def test_a_form_has_units_limits_defaults_and_an_example_that_runs(api):
    form = api.ok("calculations/sp24.driven_pile?lang=ru")
    fields = {field["name"]: field for field in form["fields"]}
    assert (fields["d"]["unit_text"], fields["d"]["allowed"]) == ("м", "число больше 0 м, не более 6 м")
    assert (fields["cut"]["default"], fields["R"]["derived"], fields["soil"]["places"]) == (0, True, ["", "layers"])
    answer = api.ok("calculate?lang=ru", {"case": pile() | {"inputs": form["example"]}})
    assert (answer["results"]["F_d"]["text"], answer["passed"]) == ("739,2", True)


def test_a_refusal_names_every_field(api):
    case = pile(d=-1)
    case["inputs"]["layers"][1]["I_L"] = "wet"
    assert {fault["field"] for fault in api.faults("calculate", {"case": case})} == {"d", "layers[2].I_L"}


def test_a_step_has_its_formula_and_cells(api):
    step = api.ok("explain", {"case": pile(), "step": "F_d"})
    assert step["source"] == "SP 24.13330.2021, 7.2.4, (7.9)" and "4300·0.09" in step["substituted"]
    table = api.ok("explain", {"case": pile(), "step": "R_table"})["table"]
    assert [table["grid"][row][column] for row, column in (cell["place"] for cell in table["cells"])] == ["4300"]


def test_every_step_of_a_result_opens(api):
    steps = api.ok("calculate", {"case": pile(), "trace": True})["trace"]["steps"]
    for name, step in steps.items():
        assert api.ok("explain?lang=ru", {"case": pile(), "step": name})["value"] == step["value"]


def test_paste_with_a_header(api):
    read = api.ok("paste", paste(STRATA))
    assert read["rows"] == [
        {"bottom": 2.5, "soil": "loam", "I_L": 0.3},
        {"bottom": 9, "soil": "sand_fine", "density": "dense"},
    ]
    assert read["header"] and read["warnings"] == ["clipboard: not used: phi_I."]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("2,5\tглина\t0,3\r\n", [{"bottom": "2,5", "soil": "clay", "I_L": "0,3"}]),
        ("2,5\n3,5\n", [{"bottom": "2,5"}, {"bottom": "3,5"}]),
        ("\n3\n\n5", [{"bottom": ""}, {"bottom": "3"}, {"bottom": ""}, {"bottom": "5"}]),
        ("\t\t0,3", [{"bottom": "", "soil": "", "I_L": "0,3"}]),
        ("4\tпесок мелкий плотный\t-", [{"bottom": "4", "soil": "sand_fine", "I_L": "", "density": "dense"}]),
        ("1,250\n3,5", [{"bottom": "1.25"}, {"bottom": "3,5"}]),
        ("4\tсыр", [{"bottom": "4", "soil": "сыр"}]),
    ],
)
def test_paste_without_a_header_keeps_every_cell_in_its_place(api, text, rows):
    assert api.ok("paste", paste(text))["rows"] == rows


def test_a_paste_that_does_not_fit_is_refused(api):
    assert "4 columns" in api.faults("paste", paste("1\tглина\t0,3\t18"))[0]["message"]


def test_a_pasted_number_in_doubt_is_refused(api):
    assert "two ways" in api.faults("paste", paste("1,250\tглина\t0.3"))[0]["message"]


def test_cases_and_records_come_back(api):
    case = pile() | {"name": MARKUP}
    assert api.ok("open", {"file": upload("a.yaml", api.ok("case", {"case": case}))}) == {
        "case": case,
        "verification": None,
    }
    record = api.ok("record", {"case": case})
    assert api.ok("open", {"file": upload("a.json", record)})["verification"]["status"] == "identical"
    edited = record.replace(b"739.2", b"939.2")
    assert api.ok("open", {"file": upload("a.json", edited)})["verification"]["status"] == "edited"


def test_an_opened_case_has_options_by_name(api):
    text = json.dumps(pile(layers=[{"bottom": 9, "soil": "Суглинок", "loess": "да"}]), ensure_ascii=False)
    opened = api.ok("open", {"file": upload("а.yaml", text.encode("cp1251"))})
    assert opened["case"]["inputs"]["layers"] == [{"bottom": 9, "soil": "loam", "loess": True}]


def test_markup_in_a_name_stays_text_in_reports(api):
    request = {"case": pile() | {"name": MARKUP}}
    page = api.ok("report", request | {"format": "html"}).decode()
    assert "&lt;b&gt;bold" in page and "<b>bold" not in page and "739.2" in page
    word = zipfile.ZipFile(io.BytesIO(api.ok("report", request | {"format": "docx"})))
    assert b"&lt;b&gt;bold" in word.read("word/document.xml")
    first = pypdf.PdfReader(io.BytesIO(api.ok("report", request | {"format": "pdf"}))).pages[0]
    assert "".join(MARKUP.split()) in "".join(first.extract_text().split())


def test_a_calculation_has_a_page_of_its_provisions(api):
    assert "Положения норм" in api.ok("calculations/toy.footing/book?lang=ru").decode()
    assert "15800" in api.ok("calculations/sp24.driven_pile/book?edition=sp24-2021").decode()
    assert api.faults("calculations/sp24.nothing/book")


def test_a_revision_counts_only_where_it_is_named(api, tmp_path):
    case, route = {"format": 1, "calculation": "toy.footing", "inputs": {"z": 2}}, "tables/toy.strength"
    sheet = api.ok(f"{route}/file?format=csv").replace(b"300", b"340")
    request = {"file": upload("R.csv", sheet), "source": "Test", "evidence": "unconfirmed"}
    assert not api.ok(f"{route}/import", request | {"dry_run": True})["saved"]
    assert api.faults("calculate", {"case": case | {"edition": REVISED}})
    assert api.ok(f"{route}/import", request)["edition"] == REVISED
    assert api.ok(f"{route}/import", request | {"edition": REVISED})["version"] == 3
    answers = [api.ok("calculate", {"case": case | named}) for named in ({}, {"edition": REVISED})]
    assert [answer["results"]["R"]["value"] for answer in answers] == pytest.approx([200, 220])
    (file,) = api.ok("impact", {"old": "toy", "new": REVISED, "files": [upload("a.json", json.dumps(case))]})["files"]
    assert (file["file"], file["shifts"][0]["text"]) == ("a.json", "R: 200 kPa → 220 kPa")
    assert b"340" in api.ok(f"diff/report?old=toy&new={REVISED}")
    zipfile.ZipFile(io.BytesIO(api.ok(f"revisions/{REVISED}"))).extractall(tmp_path)
    assert pilecode.calculate("toy.footing", {"z": 2}, rules=[api.rules, tmp_path / REVISED])["R"] == pytest.approx(220)
    api.ok(f"revisions/{REVISED}", method="DELETE")
    assert REVISED not in [edition["id"] for edition in api.ok("editions")["editions"]]
    assert api.faults("revisions/sp24-2011", method="DELETE")


def test_a_site_agrees_with_the_library_and_its_cells_open(api):
    expected = example_site()
    site = api.ok("sites", {"files": site_files()})
    assert [found["governing"] for found in site["foundations"]] == [it["governing"] for it in expected.foundations[:2]]
    name, route = site["foundations"][0]["name"], f"sites/{site['id']}"
    checks = api.ok(f"{route}/foundation?{urlencode({'name': name})}")["checks"]
    for check in [check for check in checks if check["utilisation"] is not None][::6]:
        place = {"foundation": name, "combination": check["combination"], "check": check["check"]}
        cell = api.ok(f"{route}/case?{urlencode(place)}")
        assert api.ok("explain", cell)["value"] == (check["status"] == "passed")
        assert api.ok("calculate", cell)["checks"][0]["utilisation"] == pytest.approx(check["utilisation"])
    curves = api.ok(f"{route}/curves")
    assert len(curves["pictures"]) == 3 and {it["borehole"] for it in curves["refused"]} == {"С-2"}
    assert api.ok(f"{route}/file").startswith(b"PK")
    told = json.dumps(site) + api.ok(f"{route}/file?format=html").decode()
    assert "loads.csv" in told and tempfile.gettempdir() not in told


@pytest.mark.parametrize("name", [str(SITE / "loads.csv"), "../loads.csv", "C:loads.csv", "a.csv"])
def test_a_project_reads_only_what_is_uploaded(api, name):
    (fault,) = api.faults("sites", {"files": site_files(name)})
    assert fault["file"] == "project.yaml" and re.search("outside the upload|not among the files", fault["message"])


def test_a_site_takes_its_loads_from_a_word_table(api):
    rows = [line.split(";") for line in (SITE / "loads.csv").read_text("utf-8-sig").splitlines()]
    document, stream = docx.Document(), io.BytesIO()
    for row, texts in zip(document.add_table(len(rows), len(rows[-1])).rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=False):
            cell.text = text
    document.save(stream)
    site = api.ok("sites", {"files": [*site_files("loads.docx"), upload("loads.docx", stream.getvalue())]})
    expected = example_site().foundations[:2]
    assert [found["governing"] for found in site["foundations"]] == [it["governing"] for it in expected]


def test_a_project_may_keep_its_files_in_folders(api):
    assert api.ok("sites", {"files": site_files("./data/loads.csv")})["foundations"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_foreign_headers_are_rejected(api, headers):
    assert api.send("GET", "/api/v1/editions", headers=headers)[0] == 403
    assert api.send("GET", "/api/v1/editions", headers={"Origin": api.url.rstrip("/")})[0] == 200


def test_the_policy_allows_nothing_inline_or_remote(api):
    policy = api.send("GET", "/")[2]["Content-Security-Policy"]
    assert "default-src 'none'" in policy and not re.search(r"unsafe|http|\*", policy)


@pytest.mark.parametrize(
    ("method", "path", "body", "headers", "status"),
    [
        ("GET", "/../pyproject.toml", None, {}, 404),
        ("GET", "/app.py", None, {}, 404),
        ("GET", "/api/v1/calculate", None, {}, 405),
        ("GET", "/api/v1/editions?lang=fr", None, {}, 422),
        ("POST", "/api/v1/calculate", "{}", {"Content-Type": "text/plain"}, 415),
        ("POST", "/api/v1/calculate", None, {"Content-Length": str(2**30)}, 413),
        *[
            pytest.param("POST", "/api/v1/calculate", body, {}, 400, id=repr(body[:12]))
            for body in ("", "[]", b"\xff", '{"a": NaN}', '{"a": 1, "a": 2}', "[" * 100_000)
        ],
    ],
)
def test_bad_requests_get_json(api, method, path, body, headers, status):
    answer = api.send(method, path, body, headers)
    assert answer[0] == status and answer[1]["faults"][0]["message"]


def test_a_body_of_unstated_length_is_limited_too(api, monkeypatch):
    monkeypatch.setattr(app, "MAX_REQUEST_MB", 0)
    assert api.send("POST", "/api/v1/calculate", iter([b"{}"]))[0] == 413


def test_no_wrong_field_is_an_internal_error(api):
    good = paste("1") | {"case": pile(), "step": "R", "format": "html", "old": "toy", "new": "toy"}
    good |= {"file": upload("a.yaml", "a: 1"), "files": [upload("a.yaml", "a: 1")], "edition": [], "source": "s"}
    wrong = [None, 7, "\ud800\0", [[]], {"name": 1, "content": []}, {"name": "a", "content": "é"}]
    requests = [good | dict.fromkeys(good, value) for value in wrong]
    requests += [good | {"case": pile() | {key: value}} for key in ("inputs", "edition", "name") for value in wrong]
    requests += [good | {key: value} for key in ("columns", "text", "file", "files") for value in wrong]
    paths = [route[5:].replace("{id}", "toy.strength") for route in app.ROUTES if route.startswith("POST")]
    for path in paths:
        # A report of a sound case takes long, and is tested above.
        for request in requests[: len(wrong) * 3] if path in ("report", "record") else requests:
            assert api.call(path, request)[0] in (200, 422), (path, request)
    for route in (route for route in app.ROUTES if route.startswith("GET") and "{id}" in route):
        for item in ("x", "sp24.x", "sp24.driven_pile.x", "..", "%00"):
            assert api.faults(route[4:].replace("{id}", item))


@pytest.mark.parametrize("form", [str, lambda path: {"file": str(path)}])
def test_no_file_named_for_rows_is_read(api, tmp_path, form):
    (strata := tmp_path / "strata.csv").write_text("bottom;soil;I_L\n20;clay;0.2\n")
    (local := tmp_path / "case.json").write_text(json.dumps(case := pile(layers=form(strata))))
    assert pilecode.run_case(local)["F_d"] > 0
    file = upload("a.json", json.dumps(case))
    record = json.loads(api.ok("record", {"case": pile()})) | {"case": case}
    for path, request in [
        ("calculate", {"case": case}),
        ("open", {"file": file}),
        ("open", {"file": upload("a.json", json.dumps(record))}),
        ("impact", {"old": "sp24-2011", "new": "sp24-2021", "files": [file]}),
    ]:
        assert "list of rows" in api.faults(path, request)[0]["message"]


def test_no_folder_is_taken_for_an_edition(api, tmp_path):
    (tmp_path / "edition.yaml").write_text("format: 1\nedition: ours\nextends: toy\n")
    assert pilecode.diff("toy", tmp_path, rules=api.rules).new == "ours"
    assert api.faults("impact", {"old": "toy", "new": str(tmp_path)})[0]["field"] == "new"
    assert api.faults(f"diff?old={tmp_path}&new=toy")[0]["field"] == "old"
    assert "unknown edition" in api.faults("calculate", {"case": pile() | {"edition": str(tmp_path)}})[0]["message"]


@pytest.mark.parametrize("name", ["../a.yaml", "a\\b.yaml", "C:a.yaml", "..", "nul.yaml", "a" * 300])
def test_an_upload_has_a_plain_name(api, name):
    request = {"old": "sp24-2011", "new": "sp24-2021", "files": [upload(name, json.dumps(pile()))]}
    assert "file name" in api.faults("impact", request)[0]["message"]


def test_bars_are_typed_as_one_text(api):
    form = api.ok("calculations/sp24.pile_cracks?lang=ru")
    field = next(field for field in form["fields"] if field["name"] == "bars")
    assert (field["type"], field["allowed"]) == ("text", "запись вида 8Ø20 A500")
    case = {"format": 1, "calculation": "sp24.pile_cracks", "inputs": form["example"] | {"bars": "8ф20 А500С"}}
    assert api.ok("calculate?lang=ru", {"case": case})["results"]["sigma_s"]["text"] == "278,52"
    case["inputs"]["steel"] = "A400"
    assert [fault["field"] for fault in api.faults("calculate", {"case": case})] == ["bars"]

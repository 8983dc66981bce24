"""The site project of the release, variants of it, and ways to look into a calculated site."""

import copy
import shutil
from itertools import takewhile

import yaml
from support import RELEASED, write

import pilecode

EXAMPLE = RELEASED / "site"
PROJECT = yaml.safe_load((EXAMPLE / "project.yaml").read_text("utf-8"))
# What the stored project must add to be checked in full.
FACTS = dict.fromkeys(
    ["on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined"], False
)
FACTS |= {"building": "insensitive", "L_neighbour": 12, "s_neighbour": 6}


def project_in(tmp_path):
    """The example with its first foundation alone. A change is a dotted path and its value; None removes it."""
    shutil.copytree(EXAMPLE, tmp_path, dirs_exist_ok=True)
    lines = (EXAMPLE / "loads.csv").read_text("utf-8").splitlines(keepends=True)
    write(tmp_path / "loads.csv", "".join(takewhile(lambda it: not it.startswith("Ф-2"), lines)))
    write(tmp_path / "all.csv", "".join(lines))

    def changed(changes=None):
        document = copy.deepcopy(PROJECT | {"foundations": PROJECT["foundations"][:1]})
        document["defaults"]["design"] |= FACTS
        document["defaults"]["pile"] |= {"d_s": 16}
        document["defaults"]["cap"] |= {"A_s_x": 2400, "A_s_y": 2400}
        for path, value in (changes or {}).items():
            *owners, key = path.split(".")
            owner = document
            for name in owners:
                owner = owner[int(name)] if isinstance(owner, list) else owner.setdefault(name, {})
            if value is None:
                del owner[key]
            else:
                owner[key] = value
        return write(tmp_path / "project.yaml", yaml.safe_dump(document, allow_unicode=True))

    return changed


def edit(path, old, new):
    written = path.read_text("utf-8")
    assert old in written
    path.write_text(written.replace(old, new), "utf-8")


def cell(site, foundation, combination):
    return next(it for it in site.cells(foundation) if it["name"] == combination)


def passed_to(result, name):
    steps = sorted((it for it in result.trace["steps"].values() if it["name"] == name), key=lambda it: it["row"])
    return [step["value"] for step in steps]


def verdicts(site, foundation="Ф-1", combination=None):
    return {it["check"]: it for it in site.checks(foundation, combination)}


HIGH = {"defaults.pile.head_depth": 0, "defaults.pile.l_0": "3 m"}
HIGH |= {"defaults.conditions.seismic.head_fixity": "high_cap_or_lone"}
HEADER = "Фундамент;Сочетание;N, кН;Mx, кН·м;My, кН·м;Qx, кН;Qy, кН\n"


def told(site, words):
    return [it for it in site.warnings if words in it["text"]]


def with_loads(path, rows):
    write(path.parent / "loads.csv", HEADER + "".join(";".join(map(str, row)) + "\n" for row in rows))
    return pilecode.design_site(path)

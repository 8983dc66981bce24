"""Ranking calculations against a query: word forms, the trade's synonyms, slips of typing, and printed numbers."""

import math
import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache, lru_cache
from os.path import commonprefix
from pathlib import Path
from typing import TypedDict, cast

import snowballstemmer

from pilecode.yaml_reader import read_document

# How much each term says about one calculation.
Terms = dict[str, float]

MAX_QUERY_TERMS = 20
_TERM = re.compile(r"(?<!\w)(?:[^\W\d_]\.)?\d+(?:\.\d+)+|(?<!\w)[^\W\d_]\.\d+|[^\W_]+")
_SYNONYM, _SAME_ROOT, _BEGINNING, _SLIP = 0.85, 0.7, 0.6, 0.6
# An answer is shown if it scores this share of the best.
_WORTH_SHOWING = 0.4


class Vocabulary(TypedDict):
    everyday: list[str]
    not_normative: list[str]
    ignored: str
    synonyms: dict[str, str]


@cache
def vocabulary() -> Vocabulary:
    return cast(Vocabulary, read_document(Path(__file__).with_name("vocabulary.yaml")))


def terms_of(text: str) -> list[str]:
    words = _TERM.findall(re.sub(r"(?<=\d),(?=\d)", ".", text.casefold().replace("ё", "е")))
    return [_stem(word) for word in words if word not in _ignored()]


def weighted(texts: Iterable[tuple[str, float]]) -> Terms:
    terms: Terms = {}
    for text, weight in texts:
        for term in terms_of(text):
            terms[term] = max(weight, terms.get(term, 0))
    return terms


def rank(query: str, index: dict[str, Terms], favour: dict[str, float]) -> list[str]:
    """The ids worth showing, best first. Those that answer more of the query's words come first."""
    known = {term for terms in index.values() for term in terms}
    typed = list(dict.fromkeys(terms_of(query)))[:MAX_QUERY_TERMS]
    scores, answered = dict.fromkeys(index, 0.0), dict.fromkeys(index, 0)
    for term in typed:
        readings = _readings(term, known)
        strength = {
            item: max((terms.get(reading, 0) * trust for reading, trust in readings.items()), default=0)
            for item, terms in index.items()
        }
        rarity = math.log(1 + len(index) / (1 + sum(strength.values())))
        for item, value in strength.items():
            scores[item] += rarity * value
            answered[item] += value > 0
    scores = {item: score * favour[item] * (answered[item] / len(typed)) for item, score in scores.items() if score}
    least = _WORTH_SHOWING * max(scores.values(), default=0)
    return sorted((item for item in scores if scores[item] >= least), key=lambda item: (-scores[item], item))


def _readings(term: str, known: set[str]) -> Terms:
    """The indexed terms that a typed one may stand for, and how far each is trusted."""
    if any(map(str.isdigit, term)):
        return {other: _BEGINNING for other in known if other.startswith(f"{term}.")} | {term: 1}
    readings = {other: _BEGINNING for other in known if len(term) >= 4 and other.startswith(term)}
    readings |= {other: _SAME_ROOT for other in known if _share_a_root(term, other)}
    readings |= dict.fromkeys(_synonyms().get(term, ()), _SYNONYM)
    if not readings and term not in known:
        readings = {other: _BEGINNING for other in known if other.startswith(term)}
        for near in get_close_matches(term, [*known, *_synonyms()], n=3, cutoff=0.8):
            readings |= dict.fromkeys([near, *_synonyms().get(near, ())], _SLIP)
    return readings | {term: 1}


def _share_a_root(one: str, other: str) -> bool:
    """The stemmer keeps suffixes, so that сейсмик and сейсмическ stay apart."""
    return one[:5] == other[:5] and len(commonprefix([one, other])) >= max(5, min(len(one), len(other)) - 1)


@cache
def _synonyms() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for typed, meant in vocabulary()["synonyms"].items():
        for term in terms_of(typed):
            found.setdefault(term, []).extend(terms_of(meant))
    return found


@cache
def _ignored() -> frozenset[str]:
    return frozenset(vocabulary()["ignored"].split())


@lru_cache(maxsize=20_000)
def _stem(word: str) -> str:
    # A stemmer keeps state, so threads of the workbench cannot share one.
    return str(snowballstemmer.stemmer("english" if word.isascii() else "russian").stemWord(word))

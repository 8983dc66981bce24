"""Only a refusal or a warning has values filled in. In any other text, `{name}` would be printed as it stands."""

import re
from collections.abc import Iterator

from pilecode.errors import Fault
from pilecode.knowledge.topics import Topic, with_cases

PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.]*)\}")
_AS_WRITTEN = ("title", "remark", "assumption", "advice", "failure", "inapplicable", "cannot")


def stray_placeholders(topic: Topic) -> Iterator[Fault]:
    for entry in topic.entries.values():
        for key, text in ((key, part[key]) for part in with_cases(entry.data) for key in _AS_WRITTEN if key in part):
            if found := PLACEHOLDER.search(" ".join(text.values()) if isinstance(text, dict) else ""):
                yield entry.fault(f"`{key}` is printed as written, so {found[0]} is not filled in: write `{found[1]}`")

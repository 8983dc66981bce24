"""Headed lists, as both reports print them."""


def headed(lists: dict[str, list[str]]) -> str:
    """Those that are not empty, each under its heading and count."""
    blocks = (
        [f"{heading} ({len(lines)}):", *(f"  {line}" for line in lines), ""]
        for heading, lines in lists.items()
        if lines
    )
    return "".join(f"{line}\n" for block in blocks for line in block)

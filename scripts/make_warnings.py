"""Write docs/warnings.md from the codes of the findings."""

from __future__ import annotations

from harness import ROOT, register

_HEAD = """# What to do about each warning

A warning means that the run gave a result, but that something about it is in doubt. Settle each one before you sign.
Each has a code, which stays the same in every language and release. `make generated` writes this page from the codes.

| Where you work | The warnings are |
| --- | --- |
| A dialog | At the end of the log. The report repeats them near its top, each with its code. |
| `qgis_process`, a script or a model | In the result `WARNINGS`, one a line, and their codes in `FINDINGS`. Both are empty if there is none. |
| [Python](python.md) | In the result's `warnings`, with those of its inputs. Each has its `code` and the `ids` that it is about. |

Where one warning explains another, only the cause is given. The [glossary](glossary.md) explains the terms.
"""  # noqa: E501


def page() -> str:
    register()
    from geotls.geotls_plugin.common.codes import TOPICS

    parts = [_HEAD]
    for topic in TOPICS:
        parts.append(f"## {topic.title}\n")
        if topic.introduction:
            parts.append(f"{topic.introduction}\n")
        rows = "".join(f"| `{code.name}` | {code.meaning} | {code.remedy} |\n" for code in topic.codes)
        parts.append(f"| Code | What it means | What to do |\n| --- | --- | --- |\n{rows}")
    return "\n".join(parts)


if __name__ == "__main__":
    (ROOT / "docs" / "warnings.md").write_text(page(), encoding="utf-8")

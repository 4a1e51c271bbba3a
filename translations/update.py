#!/usr/bin/env python3
"""Brings the .ts files beside this script up to date with the texts that the sources mark with GB_TEXT or tr, and with
the names and notes of the bundled examples and catalogues."""

import argparse
import csv
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

FOLDER = Path(__file__).resolve().parent
# Comments and literals are tokens of their own, so that nothing inside them is taken for code.
TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\d[\w']*|\w+|\S""", re.DOTALL
)
PLACEHOLDER = re.compile(r"%\d")


def marked_texts(code: str) -> Iterator[str]:
    """Yields each run of adjacent string literals that stands directly in a marker's parentheses."""
    in_marker = [False]
    previous = text = ""
    for match in TOKEN.finditer(code):
        token = match[0]
        if token.startswith(("//", "/*")):
            continue
        if in_marker[-1] and token.startswith('"'):
            text += token[1:-1].encode("latin-1", "backslashreplace").decode("unicode_escape")
        elif in_marker[-1] and token.startswith('R"'):
            text += token[token.index("(") + 1 : token.rindex(")")]
        elif text:
            yield text
            text = ""
        if token == "(":
            in_marker.append(previous in ("GB_TEXT", "tr"))
        elif token == ")":
            in_marker.pop()
        previous = token


def bundled_texts(value: object) -> Iterator[str]:
    """Yields the texts that ui/text/bundled_text.cpp translates, but for bare designations such as NU 206."""
    if isinstance(value, list):
        for item in value:
            yield from bundled_texts(item)
    elif isinstance(value, dict):
        for key, item in value.items():
            if not isinstance(item, str):
                yield from bundled_texts(item)
            elif key in ("title", "name", "notes", "source") and re.search("[a-z]{2}[a-z ]", item):
                yield item


def source_texts() -> Iterator[str]:
    resources = FOLDER.parent / "resources"
    for path in sorted((resources / "examples").iterdir()):
        yield from bundled_texts(json.loads(path.read_text(encoding="utf-8")))
    for path in sorted((resources / "catalogues").glob("*.csv")):
        yield from bundled_texts(list(csv.DictReader(path.read_text(encoding="utf-8").splitlines())))
    for layer in ("app", "core", "ui"):
        for path in sorted((FOLDER.parent / layer).rglob("*")):
            if path.suffix in (".cpp", ".h"):
                yield from marked_texts(path.read_text(encoding="utf-8"))


def read(path: Path) -> tuple[dict[str, str], set[str]]:
    """Returns the translations by their English, and the English of the drafts among them."""
    messages = {m.findtext("source", ""): m for m in ElementTree.parse(path).iter("message")}
    return (
        {english: m.findtext("translation", "") for english, m in messages.items()},
        {english for english, m in messages.items() if m.find("translation[@type='unfinished']") is not None},
    )


def write(path: Path, translations: dict[str, str], drafts: set[str]) -> None:
    language = ElementTree.parse(path).getroot().attrib["language"]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", f'<TS version="2.1" language="{language}">']
    lines += ["<context>", "    <name>gearbench</name>"]
    for english, translation in sorted(translations.items()):
        state = ' type="unfinished"' if english in drafts or not translation else ""
        lines += ["    <message>", f"        <source>{escape(english)}</source>"]
        lines += [f"        <translation{state}>{escape(translation)}</translation>", "    </message>"]
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def faults(translations: dict[str, str], drafts: set[str]) -> Iterator[str]:
    for english, translation in translations.items():
        if english in drafts or not translation:
            yield f"untranslated: {english!r}"
        elif set(PLACEHOLDER.findall(english)) != set(PLACEHOLDER.findall(translation)):
            yield f"placeholders differ: {english!r} and {translation!r}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing; list faulty texts and exit 1 on any")
    only_check = parser.parse_args().check
    texts = sorted(set(source_texts()))
    failed = False
    for path in sorted(FOLDER.glob("*.ts")):
        known, drafts = read(path)
        translations = {english: known.get(english, "") for english in texts}
        found = list(faults(translations, drafts))
        if only_check:
            sys.stdout.writelines(f"{path.name}: {fault}\n" for fault in found)
            failed = failed or bool(found)
        else:
            write(path, translations, drafts)
        print(f"{path.name}: {len(texts)} texts, {len(found)} to translate or mend")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())

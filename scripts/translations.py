#!/usr/bin/env python3
"""Checks that every string of the window and the reports has a Chinese translation.

With --update, first adds new strings to the .ts file and drops unused ones; translate them in Qt Linguist.
The command line is always in English, so app/ is left out.
"""
import json
import re
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources/translations/phasorbench_zh_CN.ts"
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
CALL = re.compile(rf"\b(?:msg|tx)\(\s*((?:{LITERAL}\s*)+)")
# Text that would reach the user without passing through tx().
BARE = re.compile(r"(?:setText|setToolTip|setWindowTitle|setPlaceholderText|addTab|addItem|addAction|addMenu|addRow|"
                  r'QLabel|QPushButton|QCheckBox|Heading|Paragraph)[({]\s*"[^"]*[A-Za-z]{3}')
SHOWN_KEYS = {"presets": {"name", "description"}, "profiles": {"note", "label"}}


def shown_in(node: object, keys: set[str]) -> Iterator[str]:
    if isinstance(node, list):
        for item in node:
            yield from shown_in(item, keys)
    elif isinstance(node, dict):
        for key, value in node.items():
            yield from [value] if key in keys and isinstance(value, str) else shown_in(value, keys)


def sources() -> list[Path]:
    return sorted(path for folder in ("core", "ui") for path in (ROOT / folder).rglob("*") if path.suffix in (".cpp", ".h"))


def strings() -> list[str]:
    found = ["".join(json.loads(part) for part in re.findall(LITERAL, call))
             for path in sources() for call in CALL.findall(path.read_text("utf-8"))]
    for folder, keys in SHOWN_KEYS.items():
        for path in sorted((ROOT / "resources" / folder).glob("*.json")):
            found += shown_in(json.loads(path.read_text("utf-8")), keys)
    return sorted(set(found))


def read_catalogue() -> dict[str, str]:
    return {message.findtext("source", ""): message.findtext("translation", "")
            for message in ET.parse(CATALOGUE).iter("message") if message.find("translation[@type]") is None}


def write_catalogue(translations: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language="zh_CN")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "PhasorBench"
    for source in strings():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = source
        text = translations.get(source, "")
        ET.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ET.indent(root)
    CATALOGUE.write_text('<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + ET.tostring(root, "unicode") + "\n", "utf-8")


def problems() -> Iterator[str]:
    translations = read_catalogue()
    wanted = strings()
    for source in wanted:
        if not translations.get(source):
            yield f"not translated: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translations[source])):
            yield f"the placeholders differ: {source}"
    yield from (f"no longer used: {source}" for source in translations.keys() - set(wanted))
    for path in sources():
        yield from (f"{path.relative_to(ROOT)}: not passed through tx(): {text}" for text in BARE.findall(path.read_text("utf-8")))


if __name__ == "__main__":
    if "--update" in sys.argv:
        write_catalogue(read_catalogue())
    sys.exit("\n".join(problems()) or None)

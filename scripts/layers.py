#!/usr/bin/env python3
"""Fails on an include that points the wrong way, or a private name that two files of a folder share: layers.py [ROOT]

A file may include its own layer and those before it. docs/architecture.md draws them.
A folder's files are compiled as one, where a shared name would clash or, worse, overload.
"""
from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from pathlib import Path

LAYERS = ["core", "core/dsp", "core/signal", "core/estimators", "core/metrics", "core/standards", "core/io",
          "core/engine", "core/analyses", "core/project",
          "ui/charts", "ui/report", "ui/session", "ui/panels", "ui/pages", "ui/shell", "app"]
NUMERICS = LAYERS[:LAYERS.index("core/standards")]
# It lists the public headers of every layer of core, for other programs.
UMBRELLA = "core/phasorbench.h"


def layer_of(path: str) -> str | None:
    folder = "/".join(path.split("/")[:-1][:1 if path.startswith("app/") else 2])
    return folder if folder in LAYERS else None


def objection(root: Path, path: str, layer: str, included: str) -> str | None:
    if included.startswith("Q") and layer in NUMERICS:
        return "the numerics use only the standard library and Eigen"
    if re.match(r"QtCharts|QChart|Q\w*(Series|Axis)$", included) and layer != "ui/charts":
        return "only ui/charts may use Qt Charts"
    if included.startswith("Eigen") and path.endswith(".h"):
        return "Eigen stays out of headers"
    if not re.match(r"(app|core|ui|tests|\.\.?)/", included):
        return None
    if included == UMBRELLA or ".." in included or not (root / included).is_file():
        return "name the header by its present path from the root"
    other = layer_of(included)
    if other is None or LAYERS.index(other) > LAYERS.index(layer):
        return f"{layer} may not depend on {other or included}"
    return None


def private_names_in(text: str) -> frozenset[str]:
    """What its unnamed namespaces declare, apart from aliases."""
    bodies = "\n".join(re.findall(r"^namespace \{$(.*?)^\} // namespace$", text, re.M | re.S))
    types = re.findall(r"^(?:struct|class|enum class) (\w+)", bodies, re.M)
    others = re.findall(r"^(?!struct |class |enum |using |namespace |static_assert)(?=[a-zA-Z])[^(={\n]*?(?<![:\w])(\w+) ?[(={]",
                        bodies, re.M)
    return frozenset(types + others) - {"operator"}


def shared_names(root: Path, paths: list[str]) -> Iterator[str]:
    owners: dict[tuple[Path, str], str] = {}
    for path in sorted(path for path in paths if path.endswith(".cpp")):
        for name in sorted(private_names_in((root / path).read_text("utf-8"))):
            if (owner := owners.setdefault((Path(path).parent, name), path)) != path:
                yield f"{path}: {name} is also a private name of {owner}"


def problems(root: Path) -> Iterator[str]:
    paths = [file.relative_to(root).as_posix() for top in ("core", "ui", "app") for file in (root / top).rglob("*")
             if file.suffix in (".h", ".cpp")]
    yield from shared_names(root, paths)
    for path in sorted(set(paths) - {UMBRELLA}):
        layer = layer_of(path)
        if layer is None:
            yield f"{path}: it is in none of the layers"
            continue
        for number, line in enumerate((root / path).read_text("utf-8").splitlines(), 1):
            found = re.match(r'\s*#\s*include\s*["<](.+)[">]', line)
            if found and (reason := objection(root, path, layer, found[1])):
                yield f"{path}:{number}: {found[1]}: {reason}"


if __name__ == "__main__":
    sys.exit("\n".join(problems(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parent.parent)) or None)

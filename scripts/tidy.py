"""Runs clang-tidy over the project: tidy.py BUILD_FOLDER [PATH_PREFIX...]

Nearly all of clang-tidy's time goes into Qt's and the standard library's headers, so a file that has passed is not
checked again until it, a project header that it includes, its flags or the configuration changes.
"""

import concurrent.futures
import functools
import hashlib
import json
import os
import pathlib
import re
import shlex
import subprocess
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
PASSED = pathlib.Path(os.environ.get("XDG_CACHE_HOME", pathlib.Path.home() / ".cache")) / "phasorbench-tidy"


@functools.cache
def with_includes(path: pathlib.Path) -> frozenset[pathlib.Path]:
    included = (ROOT / name for name in re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.M))
    return frozenset({path}).union(*(with_includes(header) for header in included if header.is_file()))


def flags_of(command: str) -> list[str]:
    """What the compiler was told, less GCC's precompiled header and its own warnings."""
    words = shlex.split(command)
    kept = [word for word in words if word.startswith(("-D", "-I", "-std=", "-fPI"))]
    return kept + [f"-isystem{value}" for word, value in zip(words, words[1:]) if word == "-isystem"]


def check(path: pathlib.Path, flags: list[str], setup: bytes) -> str:
    """The findings; empty if there are none."""
    digest = hashlib.sha256(setup + " ".join(flags).replace(str(ROOT), "").encode())
    for each in sorted(with_includes(path)):
        digest.update(each.read_bytes())
    stamp = PASSED / digest.hexdigest()
    if stamp.exists():
        return ""
    result = subprocess.run(["clang-tidy", "--quiet", str(path), "--", *flags], capture_output=True, text=True)
    if result.returncode != 0:
        return result.stdout or result.stderr or f"{path}: clang-tidy ended with {result.returncode}\n"
    stamp.touch()
    return ""


def main() -> int:
    build = pathlib.Path(sys.argv[1]).resolve()
    prefixes = tuple(str(ROOT / prefix) for prefix in sys.argv[2:] or ["app/", "core/", "ui/", "tests/"])
    entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    files = {pathlib.Path(e["file"]): flags_of(e["command"]) for e in entries if e["file"].startswith(prefixes)}
    setup = (ROOT / ".clang-tidy").read_bytes() + subprocess.check_output(["clang-tidy", "--version"])
    PASSED.mkdir(parents=True, exist_ok=True)

    failed = 0
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        for findings in pool.map(lambda path: check(path, files[path], setup), files):
            print(findings, end="", flush=True)
            failed += bool(findings)
    print(f"clang-tidy: {len(files)} files, {failed} with findings")
    return 1 if failed or not files else 0


if __name__ == "__main__":
    sys.exit(main())

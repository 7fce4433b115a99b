"""Runs clang-tidy over the project: tidy.py BUILD_FOLDER [PATH_PREFIX...]

Nearly all of clang-tidy's time goes into Qt's and the standard library's headers. So files are checked many at a time,
as one translation unit, and a file that has passed is not checked again until it, a project header that it includes,
its flags or the configuration changes.
"""

import concurrent.futures
import dataclasses
import functools
import hashlib
import json
import os
import pathlib
import re
import shlex
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
from layers import private_names_in

ROOT = pathlib.Path(__file__).resolve().parent.parent
PASSED = pathlib.Path(os.environ.get("XDG_CACHE_HOME", pathlib.Path.home() / ".cache")) / "phasorbench-tidy"
MOST_IN_A_BATCH = 16


@dataclasses.dataclass(frozen=True)
class Source:
    path: pathlib.Path
    flags: tuple[str, ...]
    generated_includes: tuple[str, ...]
    private_names: frozenset[str]
    stamp: pathlib.Path


@functools.cache
def with_includes(path: pathlib.Path) -> frozenset[pathlib.Path]:
    included = (ROOT / name for name in re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.M))
    return frozenset({path}).union(*(with_includes(header) for header in included if header.is_file()))


def entries_of(build: pathlib.Path) -> list[dict[str, str]]:
    """One for each source, also where the build compiles several as one."""
    entries = []
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        path = pathlib.Path(entry["file"])
        is_united = path.parent.name == "Unity"
        files = re.findall(r'^#include "(.+)"', path.read_text(encoding="utf-8"), re.M) if is_united else [str(path)]
        entries += [entry | {"file": file} for file in files]
    return entries


def source_of(entry: dict[str, str], setup: bytes) -> Source:
    """Its flags are the compiler's, less GCC's precompiled header and warnings."""
    path = pathlib.Path(entry["file"])
    words = shlex.split(entry["command"])
    flags = [word for word in words if word.startswith(("-D", "-I", "-std=", "-fPI")) and "_autogen" not in word]
    flags += [f"-isystem{value}" for word, value in zip(words, words[1:]) if word == "-isystem"]
    text = path.read_text(encoding="utf-8")
    digest = hashlib.sha256(setup + " ".join(flags).replace(str(ROOT), "").encode())
    for each in sorted(with_includes(path)):
        digest.update(each.read_bytes())
    return Source(path, tuple(flags), tuple(word for word in words if word.startswith("-I") and "_autogen" in word),
                  private_names_in(text) | frozenset(re.findall(r"^using (\w+) =", text, re.M)),
                  PASSED / digest.hexdigest())


def batches_of(sources: list[Source]) -> list[list[Source]]:
    batches: list[list[Source]] = []
    for source in sorted(sources, key=lambda each: each.path):
        for batch in batches:
            if (len(batch) < MOST_IN_A_BATCH and batch[0].flags == source.flags
                    and not any(other.private_names & source.private_names for other in batch)):
                batch.append(source)
                break
        else:
            batches.append([source])
    return sorted(batches, key=len, reverse=True)


def check(batch: list[Source]) -> str:
    """The findings; empty if there are none."""
    with tempfile.TemporaryDirectory() as folder:
        unit = pathlib.Path(folder) / "unit.cpp"
        unit.write_text("".join(f'#define main main{i}\n#include "{source.path}" // NOLINT\n#undef main\n'
                                for i, source in enumerate(batch)), encoding="utf-8")
        result = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unit), "--",
                                 *batch[0].flags, *(flag for source in batch for flag in source.generated_includes)],
                                capture_output=True, text=True)
    if "clang-diagnostic-error" in result.stdout and len(batch) > 1:
        # Some files do not compile together after all. Those that are complained of go on by themselves.
        blamed = [s for s in batch[1:] if re.search(rf"^{re.escape(str(s.path))}:\d+:\d+: error", result.stdout, re.M)]
        apart = blamed or batch[len(batch) // 2:]
        return check([source for source in batch if source not in apart]) + check(apart)
    if result.returncode != 0:
        return result.stdout or result.stderr or f"clang-tidy ended with {result.returncode}\n"
    for source in batch:
        source.stamp.touch()
    return ""


def main() -> int:
    build = pathlib.Path(sys.argv[1]).resolve()
    prefixes = tuple(str(ROOT / prefix) for prefix in sys.argv[2:] or ["app/", "core/", "ui/", "tests/"])
    setup = (ROOT / ".clang-tidy").read_bytes() + subprocess.check_output(["clang-tidy", "--version"])
    sources = {e["file"]: source_of(e, setup) for e in entries_of(build) if e["file"].startswith(prefixes)}
    PASSED.mkdir(parents=True, exist_ok=True)

    batches = batches_of([source for source in sources.values() if not source.stamp.exists()])
    failed = False
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        for findings in pool.map(check, batches):
            print(findings, end="", flush=True)
            failed = failed or bool(findings)
    print(f"clang-tidy: {len(sources)} files in {len(batches)} new batches, {'with' if failed else 'no'} findings")
    return 1 if failed or not sources else 0


if __name__ == "__main__":
    sys.exit(main())

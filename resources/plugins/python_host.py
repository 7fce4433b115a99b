"""Serves the function `estimate` or `estimate_window` of one Python file. core/engine/plugins/protocol.h has the messages."""
import contextlib
import functools
import inspect
import json
import math
import numbers
import os
import runpy
import sys
import sysconfig
import traceback
import typing
from collections.abc import Callable

# The bench runs one copy for each core.
for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ.setdefault(name, "1")
sys.dont_write_bytecode = True
# The bench reads UTF-8, where Windows would choose its code page.
for stream in (sys.stdout, sys.stderr):
    stream.reconfigure(encoding="utf-8", errors="backslashreplace")
sys.path[0] = os.path.dirname(os.path.abspath(sys.argv[1]))

try:
    import numpy as np
except ImportError:
    system = "/usr/bin/python3"
    if "PHASORBENCH_PYTHON" not in os.environ and os.path.exists(system) and hasattr(sys, "orig_argv"):
        os.execve(system, [system] + sys.orig_argv[1:], dict(os.environ, PHASORBENCH_PYTHON=system))
    sys.exit(f"{sys.executable} has no NumPy. Install it, or set PHASORBENCH_PYTHON to a Python that has it.")

# The user's code gets neither pipe, so whatever it prints is harmless.
requests = os.fdopen(os.dup(0), "rb")
answers = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)


# The bench watches the user's own modules, and learns of them from the file that it names.
installed = tuple(sysconfig.get_path(kind) + os.sep for kind in ("stdlib", "platstdlib"))
journal = sys.argv.pop()
noted: set[object] = set()


def note_modules(*more: object) -> None:
    paths = {getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())}.union(more) - noted
    noted.update(paths)
    own = [os.path.abspath(path) for path in paths if isinstance(path, str) and os.path.isfile(path)
           and not path.startswith(installed) and not {"site-packages", "dist-packages"} & set(path.split(os.sep))]
    if own and journal:
        with open(journal, "ab") as file:
            file.write(b"".join(os.fsencode(path) + b"\n" for path in own))


def read(count: int) -> np.ndarray:
    return np.frombuffer(requests.read(8 * int(count)), "<f8").copy()


def send(tag: bytes, *blocks: object, text: bytes = b"") -> None:
    note_modules()
    answers.write(tag + b"".join(np.asarray(block, "<f8").tobytes() for block in blocks) + text)
    answers.flush()


def table_of(result: object, count: int) -> np.ndarray:
    """A row for each report: the phasor's parts, frequency, ROCOF, and which of those two are absent."""
    if not isinstance(result, (tuple, list)) or len(result) != 3:
        sys.exit("estimate() must return three arrays: phasor, frequency, rocof.")
    absent = (result[1] is None) + 2 * (result[2] is None)
    phasor = np.asarray(result[0])
    frequency, rocof = (np.zeros(count) if part is None else np.asarray(part) for part in result[1:])
    for what, part in (("phasor", phasor), ("frequency", frequency), ("rocof", rocof)):
        if part.shape != (count,):
            sys.exit(f"estimate() returned a {what} of shape {part.shape} for {count} instants.")
        if part.dtype.kind not in ("cfiu" if what == "phasor" else "fiu"):
            sys.exit(f"estimate() returned a {what} of type {part.dtype}.")
    return np.column_stack([phasor.real, phasor.imag, frequency, rocof, np.full(count, absent)])


def row_of(result: object, to_nominal: complex) -> tuple:
    if not isinstance(result, (tuple, list)) or len(result) != 3:
        sys.exit("estimate_window() must return three values: phasor, frequency, rocof.")
    phasor, frequency, rocof = result
    for what, part in (("phasor", phasor), ("frequency", frequency), ("rocof", rocof)):
        if isinstance(part, complex if what == "phasor" else float) or (part is None and what != "phasor"):
            continue
        if np.ndim(part) != 0 or np.asarray(part).dtype.kind not in ("cfiu" if what == "phasor" else "fiu"):
            wanted = "one number" if what == "phasor" else "one real number or None"
            sys.exit(f"estimate_window() returned a {what} of type {type(part).__name__}, not {wanted}.")
    phasor = complex(phasor) * to_nominal
    return phasor.real, phasor.imag, frequency or 0, rocof or 0, (frequency is None) + 2 * (rocof is None)


def table_of_windows(function: Callable, cycles: object, samples: np.ndarray, fs: float, f0: float,
                     times: np.ndarray) -> np.ndarray:
    """A window lies about the sample nearest to its report. One that runs off the signal is invalid."""
    if not isinstance(cycles, numbers.Real) or not 0 < cycles <= 100:
        sys.exit(f"WINDOW_CYCLES must be a number above 0 and up to 100, or the name of such a setting, not {cycles!r}.")
    half = max(int(cycles * fs / f0 / 2 + 0.5), 1)
    offsets = np.arange(-half, half + 1)
    table = np.full((len(times), 5), np.nan)
    for row, time, to_nominal in zip(table, times.tolist(), np.exp(-2j * np.pi * f0 * times).tolist()):
        centre = math.floor(time * fs + 0.5)
        if half <= centre < samples.shape[-1] - half:
            # Windows overlap, so each is a copy that the function may write to.
            window = samples[..., centre - half:centre + half + 1].copy()
            row[:] = row_of(function(window, (offsets + (centre - time * fs)) / fs, f0), to_nominal)
    return table


def declaration_of(parameter: inspect.Parameter, scope: dict) -> dict:
    """Empty for a default that no form can show, which is then left as it is."""
    default, hint = parameter.default, parameter.annotation
    if isinstance(hint, str):
        with contextlib.suppress(Exception):
            hint = eval(hint, scope)
    if isinstance(default, (bool, np.bool_)):
        return {"kind": "choice", "default": str(default).lower(), "options": ["false", "true"]}
    if isinstance(default, numbers.Integral) and hint is not float:
        return {"kind": "whole", "default": int(default)} if abs(default) < 2**31 else {}
    if isinstance(default, numbers.Real):
        return {"kind": "real", "default": float(default)} if math.isfinite(default) else {}
    if not isinstance(default, str) or "," in default or default != default.strip():
        return {}
    if typing.get_origin(hint) is typing.Literal:
        return {"kind": "choice", "default": default, "options": [o for o in typing.get_args(hint) if isinstance(o, str)]}
    return {"kind": "text", "default": default}


def keywords_of(function: Callable, given: int) -> dict[str, inspect.Parameter]:
    """Its parameters beyond those that the bench gives by position."""
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return {}
    return {each.name: each for place, each in enumerate(parameters)
            if each.kind == each.KEYWORD_ONLY or (each.kind == each.POSITIONAL_OR_KEYWORD and place >= given)}


def argument_for(parameter: inspect.Parameter, kind: str, value: object) -> object:
    if isinstance(parameter.default, (bool, np.bool_)):
        return value == "true"
    return float(value) if kind == "real" else value


def serve(path: str) -> None:
    module = runpy.run_path(path, run_name="estimator")
    windowed = not callable(module.get("estimate"))
    function = module.get("estimate_window" if windowed else "estimate")
    if not callable(function):
        sys.exit(f"{path} has no function estimate(samples, fs, f0, times) or estimate_window(samples, t, f0).")
    if windowed and "WINDOW_CYCLES" not in module:
        sys.exit(f"{path} has estimate_window() but no WINDOW_CYCLES, the window's length in nominal cycles.")
    keywords = keywords_of(function, 3 if windowed else 4)
    takes_rate = keywords.pop("rate", None) is not None
    settings = {key: declared for key, each in keywords.items() if (declared := declaration_of(each, module))}
    three_phases = bool(module.get("THREE_PHASES"))
    text = json.dumps([{"key": key, **declared} for key, declared in settings.items()]).encode()
    text += b" " * (-len(text) % 8)
    send(b"PBPLUGIN", [1, 3 if three_phases else 1, module.get("LEAD_IN_S", 0), 0, len(text) // 8], text=text)

    while requests.read(8) == b"PBVALUES":
        arguments = {}
        for key, value in json.loads(requests.read(8 * int(read(1)[0]))).items():
            if key not in settings:
                sys.exit(f"{path} has no setting {key}.")
            arguments[key] = argument_for(keywords[key], settings[key]["kind"], value)
        requests.read(len(b"PBSIGNAL"))
        fs, f0, rate, phases, count, reports = read(6).tolist()
        samples = read(phases * count).reshape(int(phases), -1)
        samples, times = samples if three_phases else samples[0], read(reports)
        call = functools.partial(function, **arguments, **({"rate": int(rate)} if takes_rate else {}))
        if windowed:
            cycles = module["WINDOW_CYCLES"]
            if isinstance(cycles, str) and cycles in settings:
                cycles = arguments.get(cycles, settings[cycles]["default"])
            table = table_of_windows(call, cycles, samples, fs, f0, times)
        else:
            table = table_of(call(samples, fs, f0, times), int(reports))
        send(b"PBRESULT", [reports], table)


try:
    serve(sys.argv[1])
except Exception as error:
    sys.stdout.flush()
    frames = [frame for frame in traceback.extract_tb(error.__traceback__)
              if frame.filename != "<string>" and "runpy" not in frame.filename]
    note_modules(getattr(error, "filename", None), *(frame.filename for frame in frames))
    sys.exit("".join(traceback.format_list(frames) + traceback.format_exception_only(type(error), error)).strip())

"""Serves the function `estimate` of one Python file over the plug-in protocol."""
import os
import runpy
import sys
import sysconfig
import traceback

# The bench runs one copy for each core.
for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ.setdefault(name, "1")
sys.dont_write_bytecode = True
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


def send(tag: bytes, *blocks: object) -> None:
    note_modules()
    answers.write(tag + b"".join(np.asarray(block, "<f8").tobytes() for block in blocks))
    answers.flush()


def table_of(result: object, count: int) -> np.ndarray:
    if not isinstance(result, (tuple, list)) or len(result) != 3:
        sys.exit("estimate() must return three arrays: phasor, frequency, rocof.")
    phasor, frequency, rocof = (np.asarray(part) for part in result)
    for what, part in (("phasor", phasor), ("frequency", frequency), ("rocof", rocof)):
        if part.shape != (count,):
            sys.exit(f"estimate() returned a {what} of shape {part.shape} for {count} instants.")
        if part.dtype.kind not in ("cfiu" if what == "phasor" else "fiu"):
            sys.exit(f"estimate() returned a {what} of type {part.dtype}.")
    return np.column_stack([phasor.real, phasor.imag, frequency, rocof])


def serve(path: str) -> None:
    module = runpy.run_path(path, run_name="estimator")
    if not callable(module.get("estimate")):
        sys.exit(f"{path} has no function estimate(samples, fs, f0, times).")
    three_phases = bool(module.get("THREE_PHASES"))
    send(b"PBPLUGIN", [1, 3 if three_phases else 1, module.get("LEAD_IN_S", 0)])
    while requests.read(8) == b"PBSIGNAL":
        fs, f0, _, phases, count, reports = read(6)
        samples = read(phases * count).reshape(int(phases), -1)
        result = module["estimate"](samples if three_phases else samples[0], float(fs), float(f0), read(reports))
        send(b"PBRESULT", [reports], table_of(result, int(reports)))


try:
    serve(sys.argv[1])
except Exception as error:
    sys.stdout.flush()
    frames = [frame for frame in traceback.extract_tb(error.__traceback__)
              if frame.filename != "<string>" and "runpy" not in frame.filename]
    note_modules(getattr(error, "filename", None), *(frame.filename for frame in frames))
    sys.exit("".join(traceback.format_list(frames) + traceback.format_exception_only(type(error), error)).strip())

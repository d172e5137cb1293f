"""Machine code on disk: one file per compiled function, named by a hash of all that went into it.

Numba's own cache is keyed on the path and text of a single file, and needs Numba's start-up to be read. This
one is keyed on content and needs only llvmlite, so a process with a warm cache never imports Numba.
"""

import hashlib
import importlib.util
import json
import os
import platform
import sys
import uuid
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FORMAT_VERSION = 1
# Here code and its constants are loaded into one block, so that an instruction can name a constant directly.
ADDRESSES_NEARBY = (sys.platform, platform.machine()) == ("linux", "x86_64")
_SETTINGS_THAT_CHANGE_CODE = (
    "NUMBA_BOUNDSCHECK",
    "NUMBA_CPU_FEATURES",
    "NUMBA_CPU_NAME",
    "NUMBA_ENABLE_AVX",
    "NUMBA_LOOP_VECTORIZE",
    "NUMBA_OPT",
    "NUMBA_SLP_VECTORIZE",
)


@dataclass(frozen=True)
class MachineCode:
    image: bytes
    symbol: str
    externals: list[str]


def cache_folder() -> Path:
    """OPTAUDIT_CACHE, or else the user's cache folder."""
    if chosen := os.environ.get("OPTAUDIT_CACHE"):
        return Path(chosen)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "optaudit"


def cache_file(label: str, identity: str) -> Path:
    key = hashlib.sha256(f"{identity} {_toolchain()}".encode()).hexdigest()[:32]
    return cache_folder() / f"{label}-{key}.code"


def read(path: Path) -> MachineCode | None:
    """The stored code, or None if it is absent or damaged."""
    try:
        checksum, _, content = path.read_bytes().partition(b"\n")
    except OSError:
        return None
    if hashlib.sha256(content).hexdigest().encode() != checksum:
        return None
    header, _, image = content.partition(b"\n")
    return MachineCode(image, **json.loads(header))


def write(path: Path, code: MachineCode) -> None:
    """Store the code if the folder allows it: without a cache, runs only start more slowly."""
    content = json.dumps({"symbol": code.symbol, "externals": code.externals}).encode() + b"\n" + code.image
    # Not files.atomic_path, which assumes one writer: here many hosts may write the same file at once.
    temporary = path.with_name(f".partial.{uuid.uuid4().hex}")
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        temporary.write_bytes(hashlib.sha256(content).hexdigest().encode() + b"\n" + content)
        temporary.replace(path)
    except OSError:
        with suppress(OSError):
            temporary.unlink()


def load(code: MachineCode) -> int:
    """Link the code into this process for good, and return the address of its function."""
    import llvmlite.binding as llvm

    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(jit=True)
    # A linker of its own: Numba's symbol names are unique only within the process that chose them.
    linker = llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine, use_lmm=ADDRESSES_NEARBY or None)
    if not all(llvm.address_of_symbol(name) for name in code.externals):
        from numba.core.registry import cpu_target

        cpu_target.target_context.refresh()  # Registers Numba's C helpers, such as the gamma function.
    linker.add_object_file(llvm.ObjectFileRef.from_data(code.image))
    linker.finalize_object()
    _linkers.append(linker)
    return linker.get_function_address(code.symbol)


_linkers: list[object] = []


@cache
def _toolchain() -> str:
    import llvmlite
    import llvmlite.binding as llvm

    numba = importlib.util.find_spec("numba")
    assert numba and numba.origin
    features = ""
    with suppress(RuntimeError):  # LLVM cannot list them on every platform.
        features = llvm.get_host_cpu_features().flatten()
    return repr(
        [
            FORMAT_VERSION,
            sys.version_info[:2],
            Path(numba.origin).with_name("_version.py").read_bytes(),
            llvmlite.__version__,
            llvm.get_process_triple(),
            llvm.get_host_cpu_name(),
            features,
            [os.environ.get(name) for name in _SETTINGS_THAT_CHANGE_CODE],
        ]
    )

"""The decorators that turn Python functions into machine code, lazily.

Compiled code has no reference counting: taking a row or a slice is free, and anything that allocates
(`np.empty`, `a + b` or `a[:] = b` on arrays) is a compile error. Arithmetic is strict IEEE 754, in the order
written: dividing by zero gives inf or nan.
"""

import ctypes
import gc
import inspect
import pickle
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property, update_wrapper
from pathlib import Path
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from optaudit import fingerprint
from optaudit.engine import machine_code
from optaudit.engine.pointers import floats_at, words_at

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Words = NDArray[np.uint64]

_LLVM_OPTIONS = (
    # Vectorise the terms of a sum, yet add them one by one, in order.
    "-force-ordered-reductions",
    # Rows are short: a loop unrolled to 32 elements would leave all of D = 30 to its scalar remainder.
    "-force-vector-interleave=1",
    "-epilogue-vectorization-minimum-VF=4",
    "-unroll-runtime=false",
)
_C_TYPES: dict[type, Any] = {int: ctypes.c_int64, float: ctypes.c_double}


class Kernel:
    """A function that is compiled into its compiled callers. Python can call it too."""

    def __init__(self, function: Callable[..., Any], *, inline: bool = True) -> None:
        update_wrapper(self, function)
        self.py_func = function
        self._inline = inline

    def __call__(self, *arguments: Any) -> Any:
        return self._for_python(*arguments)

    @cached_property
    def _for_python(self) -> Any:
        return _jit(self.py_func)

    @cached_property
    def _numba_type_(self) -> Any:
        from optaudit.engine.back_end import FrontEnd

        # The type refers to the dispatcher only weakly.
        self._dispatcher = _jit(
            self.py_func, no_cpython_wrapper=True, forceinline=self._inline, pipeline_class=FrontEnd
        )
        return self._dispatcher._numba_type_


def kernel(function: Callable[..., Any]) -> Kernel:
    """A compiled helper. It is always inlined, so that a loop that calls it can vectorise."""
    return Kernel(function)


def routine(function: Callable[..., Any]) -> Kernel:
    """A compiled helper with long loops of its own, which gains nothing from being inlined."""
    return Kernel(function, inline=False)


class ArrayKernel(Kernel):
    """A kernel that returns an array. Numba allows that only once it has pasted it into its caller."""

    targetoptions: ClassVar = {"inline": "always"}


def array_kernel(function: Callable[..., Any]) -> Kernel:
    return ArrayKernel(function)


class _Raised(ctypes.Structure):
    """How compiled code describes an exception: by a pickle that is a constant of that code."""

    _fields_ = (("pickle", ctypes.c_void_p), ("size", ctypes.c_int32))

    def exception(self) -> BaseException:
        kind, arguments, _ = pickle.loads(ctypes.string_at(self.pickle, self.size))
        return kind(*arguments or ())


class EntryPoint:
    """A function of ints and floats that returns a float, compiled on first use and cached on disk.

    `origin` is the function that it wraps, whose name and source key the cache.
    """

    def __init__(
        self, function: Callable[..., float], argument_types: Sequence[type], origin: Callable[..., Any]
    ) -> None:
        self._function = function
        self._argument_types = argument_types
        self._label = f"{origin.__module__.rpartition('.')[2]}.{origin.__name__}"
        # Hashed now: by the first call the files may no longer hold the code that was imported.
        self._identity = _identity(function)

    @cached_property
    def address(self) -> int:
        """Of a function with Numba's calling convention: status = f(&result, &exception, arguments...)."""
        path = machine_code.cache_file(self._label, self._identity) if self._identity else None
        code = machine_code.read(path) if path else None
        if code is None:
            with _collector_paused():
                code, reusable = self._compile()
            if path and reusable:
                machine_code.write(path, code)
        return machine_code.load(code)

    def __call__(self, *arguments: float) -> float:
        result, raised = ctypes.c_double(), ctypes.c_void_p()
        if self._c_function(ctypes.byref(result), ctypes.byref(raised), *arguments):
            raise (
                _Raised.from_address(raised.value).exception() if raised.value else RuntimeError(self._label)
            )
        return result.value

    @cached_property
    def _c_function(self) -> Any:
        arguments = [_C_TYPES[kind] for kind in self._argument_types]
        return ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_void_p, *arguments)(self.address)

    def _compile(self) -> tuple[machine_code.MachineCode, bool]:
        from numba import types

        from optaudit.engine.back_end import FrontEnd, translate

        arguments = [types.int64 if kind is int else types.float64 for kind in self._argument_types]
        code = self._function.__code__
        if code.co_flags & inspect.CO_VARARGS:
            arguments[code.co_argcount :] = [types.StarArgTuple.from_types(arguments[code.co_argcount :])]
        dispatcher = _jit(self._function, no_cpython_wrapper=True, pipeline_class=FrontEnd)
        dispatcher.compile(types.float64(*arguments))
        (result,) = dispatcher.overloads.values()
        library = result.library
        image, externals = translate(library)
        # Dynamic globals are addresses in this process, such as that of a very large constant array.
        reusable = not library.has_dynamic_globals
        return machine_code.MachineCode(image, result.fndesc.mangled_name, externals), reusable


class Objective(Kernel):
    """A compiled `f(x, data, rng) -> float`. Other compiled code can call it like a kernel."""

    def __init__(self, function: Callable[..., float]) -> None:
        super().__init__(function)
        inlined = Kernel(function)

        def entry(x: int, dim: int, data: int, data_size: int, rng: int) -> float:
            return inlined(floats_at(x, dim), floats_at(data, data_size), words_at(rng, 1))

        self.entry = EntryPoint(entry, [int] * 5, function)

    def __call__(self, *arguments: Any) -> float:
        x, data = (np.require(array, np.float64, ("C", "W")) for array in arguments[:2])
        rng = np.require(arguments[2], np.uint64, ("C", "W"))
        return self.entry(x.ctypes.data, x.size, data.ctypes.data, data.size, rng.ctypes.data)


def objective(function: Callable[..., float]) -> Objective:
    """An objective function. It never changes x; it may use `data` as scratch space and draw from `rng`."""
    return Objective(function)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Numba makes many objects that live long, and the garbage collector would scan them again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _jit(function: Callable[..., Any], **options: Any) -> Any:
    return _numba().njit(function, error_model="numpy", _nrt=False, no_cfunc_wrapper=True, **options)


@cache
def _numba() -> Any:
    import llvmlite.binding as llvm
    import numba

    for option in _LLVM_OPTIONS:
        llvm.set_option("optaudit", option)
    return numba


def _identity(value: Any) -> str | None:
    """Text that changes whenever the compiled form of a value would; None if there is no such text."""
    if isinstance(value, Kernel):
        return _identity(value.py_func)
    if isinstance(value, np.ndarray):
        return f"{value.dtype}{value.shape}{value.tobytes().hex()}"
    if isinstance(value, int | float | str | None):
        return repr(value)
    if isinstance(value, tuple):
        parts = [_identity(item) for item in value]
    elif inspect.isfunction(value):
        captured = tuple(cell.cell_contents for cell in value.__closure__ or ())
        place = f"{value.__qualname__}:{value.__code__.co_firstlineno}"
        parts = [_source_of(value), place, _identity((captured, value.__defaults__))]
    else:
        return None
    return None if None in parts else repr(parts)


def _source_of(function: Callable[..., Any]) -> str | None:
    if fingerprint.module_path(function.__module__ or ""):
        return _module_hash(function.__module__)
    path = Path(function.__code__.co_filename)
    return fingerprint.file_hash(path) if path.is_file() else None


_module_hash = cache(fingerprint.source_hash)

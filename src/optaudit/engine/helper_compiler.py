"""A Numba compiler for helpers, which stops at LLVM's intermediate code.

Numba optimises every function and makes machine code of it, though a helper only ever runs as a part of its
entry point, where both are done again. Importing this module imports Numba.
"""

from typing import Any

import llvmlite.binding as llvm
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class _UnfinishedLibrary(JITCodeLibrary):
    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalize_dynamic_globals()
        # Numba stores each function's environment in a global variable, so those alone must be linked.
        names = (variable.name for variable in self._final_module.global_variables)
        source = "\n".join(f'@"{name}" = common global ptr null' for name in names if "NumbaEnv" in name)
        environments = llvm.parse_assembly(source)
        environments.data_layout = self._codegen._data_layout
        self._codegen._add_module(environments)
        self._finalized = True


class HelperCompiler(Compiler):
    def compile_extra(self, func: Any) -> Any:
        self.state.library = _UnfinishedLibrary(self.state.targetctx.codegen(), func.__qualname__)
        return super().compile_extra(func)

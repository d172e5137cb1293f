"""Stop Numba at LLVM's intermediate code, and make the machine code here.

Numba would optimise and translate every helper, though a helper only ever runs as a part of its entry point.
Importing this module imports Numba.
"""

from typing import Any

import llvmlite.binding as llvm
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler

from optaudit.engine.machine_code import ADDRESSES_NEARBY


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


class FrontEnd(Compiler):
    """A `pipeline_class` for Numba."""

    def compile_extra(self, func: Any) -> Any:
        self.state.library = _UnfinishedLibrary(self.state.targetctx.codegen(), func.__qualname__)
        return super().compile_extra(func)


def translate(library: Any) -> tuple[bytes, list[str]]:
    """An entry point's object file, and the names that it needs from the process."""
    JITCodeLibrary._optimize_final_module(library)
    module = library._final_module
    externals = [
        symbol.name
        for symbol in (*module.functions, *module.global_variables)
        if symbol.is_declaration and not symbol.name.startswith("llvm.")
    ]
    options: dict[str, Any] = {"opt": 3}
    library.codegen._customize_tm_options(options)
    if ADDRESSES_NEARBY:
        options |= {"reloc": "pic", "codemodel": "small"}
    machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(**options)
    return machine.emit_object(module), externals

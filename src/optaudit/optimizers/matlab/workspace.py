"""The temporary folder in which Octave runs a program, so that nothing is written beside the original."""

import re
import shutil
from pathlib import Path

from optaudit.optimizers.matlab.source import text_of

OWN_FOLDERS = tuple(Path(__file__).with_name(name) for name in ("bridge", "toolbox"))
# Functions that draw, wait or export. Each is replaced by one that does nothing.
_IDLE = """
    addpoints animatedline annotation area axes axis bar barh beep box boxplot cla clabel clc clf close
    colorbar colormap contour contour3 contourf drawnow errorbar exportgraphics ezplot figure fill findobj
    fplot gca gcf get getframe grid histogram hold image imagesc imshow legend light line linkaxes
    loglog mesh meshc movie msgbox nexttile patch pause pbaspect plot plot3 print quiver rectangle
    refreshdata saveas savefig scatter scatter3 semilogx semilogy set sgtitle shading shg sound stairs stem
    subplot surf surfc text tiledlayout title view waitbar xlabel xlim xlswrite xticklabels xticks ylabel
    ylim yticklabels yticks yyaxis zlabel zlim
"""
_DOES_NOTHING = "function varargout = {}(varargin)\n  varargout = cell(1, nargout);\nend\n"
_COUNTS = """function y = optaudit_counted(x, varargin)
  global {0}
  y = optaudit_objective(x);
  {0} = sum({0}) + numel(y);
end
"""


def own_files() -> list[Path]:
    return [file for folder in OWN_FOLDERS for file in sorted(folder.glob("*.m"))]


def function_name(program: Path) -> str:
    """MATLAB calls a function by its file's name, which a download may have spoilt: `HHO (1).m`."""
    return program.stem if re.fullmatch(r"[A-Za-z]\w*", program.stem, re.ASCII) else "optaudit_program"


def fill_workspace(folder: Path, program: Path, others: tuple[Path, ...], counter: str) -> None:
    """`program/` gets the fingerprint's files, with code in UTF-8, and `idle/` the stand-ins."""
    places = {file: file.relative_to(program.parent) for file in others}
    for file, place in {**places, program: Path(f"{function_name(program)}.m")}.items():
        copy = folder / "program" / place
        copy.parent.mkdir(parents=True, exist_ok=True)
        if file.suffix == ".m":
            copy.write_text(text_of(file), encoding="utf-8")
        else:
            shutil.copyfile(file, copy)
    idle = folder / "idle"
    idle.mkdir()
    for name in _IDLE.split():
        (idle / f"{name}.m").write_text(_DOES_NOTHING.format(name))
    if counter:
        (idle / "optaudit_counted.m").write_text(_COUNTS.format(counter))

"""What a file that is no plain text really is, whatever its name says."""

import io
import re
import zipfile
from typing import Literal

from optaudit.errors import InputError
from optaudit.inputs.readers.limits import MOST_UNPACKED_BYTES

OfficeFormat = Literal["XLSX", "XLS", "ODS", "DOCX"]

_UNPACK = "a compressed file; unpack it, and check the file inside"
_PICTURE = "a picture; the table is needed as text, so type it into a CSV file"
_MATLAB = "a MATLAB data file; in MATLAB, load it and export the table as CSV with writetable or writematrix"
_AS_DOCX = "open it in Word or LibreOffice and save it as DOCX"
_AS_XLSX = "open it in the program that made it and save it as XLSX"
_SLIDES = "a presentation; export it as PDF, or copy the table into a spreadsheet"
_NUMPY = "a NumPy file; load it with numpy.load and write it as CSV with numpy.savetxt"
_SIGNATURES = {
    rb"MATLAB \d\.\d MAT-file": _MATLAB,
    rb"Octave-1-[LB]|# Created by Octave[^\n]*\n# name": "an Octave data file; export CSV with csvwrite",
    rb"\x93NUMPY": _NUMPY,
    rb"\x80[\x02-\x05]": "a Python pickle; have the program that wrote it export CSV",
    rb"\x89HDF": "an HDF5 file; export the table as CSV",
    rb"PAR1[\x00-\x1f]|ARROW1\x00": "a Parquet or Arrow file; export it as CSV, as with pandas' to_csv",
    rb"SQLite format 3": "an SQLite database; export the table as CSV",
    rb"RD[XA][23]\n": "an R data file; export the table with write.csv",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|.{257}ustar": _UNPACK,
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF....WEBP|BM....\x00{4}": _PICTURE,
    rb"\{\\rtf": f"an RTF document; {_AS_DOCX}",
    rb"%!PS": "a PostScript file; convert it to PDF, as with ps2pdf",
    rb"version https://git-lfs": "a Git LFS pointer, and not the file itself; get that with `git lfs pull`",
    rb".{0,9}<\?xml.*(?:office:spreadsheet\"|opendocument\.spreadsheet)": f"a spreadsheet in XML; {_AS_XLSX}",
    rb'\{\s*"cells"\s*:': "a Jupyter notebook; convert it with `jupyter nbconvert --to html`",
    rb'(?:\[\s*)?\{\s*"[^"\n]*"\s*:': "JSON; write the table as CSV, as with pandas' json_normalize and "
    "to_csv",
}
_ZIP_PARTS = {
    "xl/workbook.bin": f"a binary Excel workbook (XLSB); {_AS_XLSX}",
    "ppt/presentation.xml": _SLIDES,
    "Index/Document.iwa": "an Apple Numbers or Pages file; export it as XLSX or DOCX",
}
_OLE_STREAMS = {
    "EncryptedPackage": "a password-protected Office file; save a copy without the password",
    "WordDocument": f"an old Word document (DOC); {_AS_DOCX}",
    "PowerPoint Document": _SLIDES,
}


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024] and not content.startswith(b"PK")


def office_format(content: bytes) -> OfficeFormat | None:
    """None for what may be text. A type that is known but not read is refused, with what to do."""
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zipped_format(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        _refuse(next((it for name, it in _OLE_STREAMS.items() if name.encode("utf-16-le") in content), None))
        return "XLS"
    head = content[:4000]
    _refuse(next((it for start, it in _SIGNATURES.items() if re.match(start, head, re.DOTALL)), None))
    return None


def _refuse(what: str | None) -> None:
    if what:
        raise InputError(f"this is {what}")


def _zipped_format(content: bytes) -> OfficeFormat:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names = archive.namelist()
            # zipfile never unpacks more than a part declares.
            if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise InputError(f"unpacks to more than {MOST_UNPACKED_BYTES >> 20} MB, which is the limit")
            media_type = archive.read("mimetype") if "mimetype" in names else b""
    except InputError:
        raise
    except Exception as error:  # each method of compression has errors of its own
        raise InputError(f"an Office file or ZIP archive that is damaged or cut short ({error})") from error
    _refuse(next((what for part, what in _ZIP_PARTS.items() if part in names), None))
    if b"opendocument.spreadsheet" in media_type:
        return "ODS"
    if b"opendocument" in media_type:
        _refuse(f"an OpenDocument text (ODT); {_AS_DOCX}" if b".text" in media_type else _SLIDES)
    if any(name.startswith("word/") for name in names):
        return "DOCX"
    if not any(name.startswith("xl/") for name in names):
        is_numpy = names and all(name.endswith(".npy") for name in names)
        _refuse(_NUMPY if is_numpy else "a ZIP archive; unpack it, and check the file inside")
    return "XLSX"

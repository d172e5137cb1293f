"""Set small papers as PDFs, with the faults that publishers' files have."""

import io
import re
from pathlib import Path

import matplotlib
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

pdfmetrics.registerFont(TTFont("Serif", Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSerif.ttf")))
PROSE = "The members of the swarm move in turn and then they share what"
SIZE = 8
STEP = 12


class Paper:
    """Positions are in points from the top left. In a cell, `^` raises the rest."""

    def __init__(self, **options):
        self.file = io.BytesIO()
        self.canvas = Canvas(self.file, pagesize=(600, 800), pageCompression=0, **options)

    def text(self, x, y, text, *, centred=False):
        base, _, raised = text.partition("^")
        width = pdfmetrics.stringWidth(base, "Serif", SIZE)
        x -= centred * width / 2
        for part, size, left, rise in ((base, SIZE, x, 0), (raised, 0.7 * SIZE, x + width, 3)):
            if part:
                self.canvas.setFont("Serif", size)
                self.canvas.drawString(left, 800 - y + rise, part)
        return self

    def rule(self, left, right, y):
        self.canvas.setLineWidth(0.5)
        self.canvas.line(left, 800 - y, right, 800 - y)
        return self

    def paragraph(self, x, y, lines):
        for index in range(lines):
            self.text(x, y + index * STEP, PROSE[:58])
        return self

    def table(
        self, caption, rows, *, x=50, y=100, pitch=75, header=1, below=False, ruled=True, centred=False
    ):
        """A row is its cells with `|` between them. The first stands at `y`."""
        right = x + pitch * max(row.count("|") + 1 for row in rows) - 8
        end = y + (len(rows) - 1) * STEP
        if caption:
            self.text(x, end + 20 if below else y - 17, caption)
        for index, row in enumerate(rows):
            for column, cell in enumerate(row.split("|")):
                self.text(x + column * pitch + centred * pitch / 2, y + index * STEP, cell, centred=centred)
        for height in (y - 10, y + (header - 1) * STEP + 3.5, end + 4) if ruled else ():
            self.rule(x, right, height)
        return self

    def picture(self, x, y, width, height):
        image = ImageReader(Image.effect_noise((20, 20), 60))
        self.canvas.drawImage(image, x, 800 - y - height, width, height)
        return self

    def turned(self):
        """What follows runs up the page."""
        self.canvas.translate(800, 0)
        self.canvas.rotate(90)
        return self

    def page(self):
        self.canvas.showPage()
        return self

    def content(self, extracts_as=None):
        """`extracts_as` gives glyphs other characters in the text layer, and leaves their shapes."""
        self.canvas.save()
        content = self.file.getvalue()
        for shown, given in (extracts_as or {}).items():
            content, count = re.subn(rb"(?<=> )<%04X>" % ord(shown), b"<%04X>" % ord(given), content)
            assert count
        return content

    def save(self, folder, extracts_as=None):
        path = folder / "paper.pdf"
        path.write_bytes(self.content(extracts_as))
        return path

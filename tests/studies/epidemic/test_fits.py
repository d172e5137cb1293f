import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic.fits import Fits
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.epidemic.printed import epidemic_job, study_of
from optaudit.audit.studies.search import StudyRun
from tests.studies.studies import CALENDAR, POPULATION, write_paper


def test_only_equally_good_fits_show_whether_a_parameter_is_identifiable(tmp_path):
    paper = write_paper(tmp_path)

    def runs(*fits):
        return [StudyRun("", "", 0, value, (first, second, *[0.5] * 14), 0) for value, first, second in fits]

    stored = {
        ("sidarthe:Utopia:1", "TLBO"): runs((1.0, 0.1, 0.30), (1.1, 0.5, 0.31)),
        ("sidarthe:Utopia:1", "PSO"): runs((1.2, 0.9, 0.32), (1.3, 0.0, 0.99)),
        ("sidarthe:Utopia:2", "TLBO"): runs((1.0, 0.1, 0.1), (2.0, 0.9, 0.9)),
        ("sidarthe:Utopia:2", "PSO"): runs((2.0, 0.5, 0.5), (2.0, 0.7, 0.7)),
    }
    outbreak = Outbreak("Utopia", POPULATION, CALENDAR, np.zeros((41, 3)))
    first, second = Fits(epidemic_job(paper, study_of(paper), Config()), outbreak, stored, "all").spreads
    assert (first.fits, first.low[0], first.high[0]) == (3, 0.1, 0.9)
    assert first.wide.tolist() == [True] + [False] * 15
    assert not first.open.any()
    assert second.open.all()

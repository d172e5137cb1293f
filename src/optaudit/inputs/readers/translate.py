"""Chinese and Spanish terms of tables, in English. Labels and captions are recognised in English alone."""

import re

# Where one term begins another, the longer comes first.
_CHINESE = {
    "(?:理论|全局) ?(?:最[优小]|极)[值解]?": "optimum",
    "理论值": "optimum",
    "标准[偏方]?差": "std",
    "方差": "variance",
    "平均|均值": "mean",
    "中位数|中值": "median",
    "最[优佳好小]": "best",
    "最[差坏劣]": "worst",
    "最大": "max",
    "(?:运行|计算|执行)?时间|耗时|用时": "time",
    "(?:计算|寻优)?成功率": "success rate",
    "秩和检验": "rank-sum test",
    "排名|排序|秩": "rank",
    "(?:函数)?表达式|公式": "formula",
    "定义域|(?:搜索|取值)?(?:范围|区间|空间)": "range",
    "函数名称?|名称": "name",
    "(?:基准|标准|测试|优化)*函数": "function",
    "编号|序号": "no",
    "演?算法": "algorithm",
    "维[度数]": "dim",
    r"(?<=\d) ?维": "D",
    "参数": "parameter",
    "迭代次数|代数": "iterations",
    "种群(?:大小|规模)": "population size",
    "(?:评价)?指标|统计量": "statistic",
    "误差": "error",
    "变化率|百分比": "percentage",
    "(?:寻优|实验)?结果": "results",
    "(?:寻优|适应度?)值?|[值解]": "value",
    r"表(?= ?\d)": "Table",
    "[和与及]": "and",
}
_SPANISH = {
    r"desv(?:iaci[oó]n|\.)?(?: ?(?:t[ií]p(?:ica|\.)|est(?:[aá]ndar|\.)))?": "std",
    "varianza": "variance",
    "mediana": "median",
    "medi[ao]s?|promedios?": "mean",
    "mejor(?:es)?|m[ií]nimo": "best",
    "peor(?:es)?|m[aá]ximo": "worst",
    "[oó]ptimo": "optimum",
    "tiempos?": "time",
    "suma": "sum",
    "posici[oó]n": "rank",
    "funci[oó]n(?:es)?": "function",
    "problemas?": "problem",
    "algoritmos?|metaheur[ií]sticas?": "algorithm",
    "dimensión|dimensiones": "dimension",
    "par[aá]metros?": "parameter",
    "ejecuci[oó]n": "run",
    "ejecuciones": "runs",
    "iteraci[oó]n(?:es)?": "iterations",
    "evaluaciones": "evaluations",
    "errores": "errors",
    "resultados?": "results",
    "valor(?:es)?": "value",
    "nombre": "name",
    "tabla": "Table",
    r"(?<=\d )y(?= \d)": "and",
    "(?-i:del?)(?= )": "of",
}
_SIMPLIFIED = str.maketrans(
    "標準優數測試時間維誤結參壞運論適應編號範圍", "标准优数测试时间维误结参坏运论适应编号范围"
)
_TERMS = _CHINESE | {rf"(?<![^\W_])(?:{term})(?![^\W_])": english for term, english in _SPANISH.items()}
_ANY_TERM = re.compile("|".join(f"({term})" for term in _TERMS), re.IGNORECASE)
# Far quicker than the pattern above, which a whole paper's text would otherwise go through.
_MAY_HAVE_TERM = re.compile(rf"[\u4e00-\u9fff]|(?<![^\W_])(?:{'|'.join(_SPANISH)})(?![^\W_])", re.IGNORECASE)
_ENGLISH = list(_TERMS.values())


def in_english(text: str) -> str:
    if not _MAY_HAVE_TERM.search(text):
        return text
    simplified = text.translate(_SIMPLIFIED)
    english, count = _ANY_TERM.subn(lambda match: f" {_ENGLISH[(match.lastindex or 1) - 1]} ", simplified)
    return " ".join(english.split()) if count else text


def has_chinese_terms(text: str) -> bool:
    """Single characters do not count: any two bytes may make one."""
    return any(len(match[0].strip()) > 1 for match in re.finditer("|".join(_CHINESE), text))

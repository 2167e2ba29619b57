"""Usage: seeds.py FOLDER. Writes each target's first inputs: the test cases, and some tables."""
import re
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(TESTS / "support"))
from casefile import read_cases  # noqa: E402

DIALECTS = ["calx", "zing", "ring", "zaid", "cadence", "s2"]
TABLES = [
    "1.50\n-2\n\n1e3\n0x1F\n",
    'Item,Price\n"a, ""b""\nc",$1\'234.50\n,,\nd,(12%)\r\n',
    "sep=;\nItem;Price\nä;1.234,5 €\nb;−1 234\n",
    "a\t2\t3\nb§4§5\n",
]


def write(folder, inputs):
    folder.mkdir(parents=True, exist_ok=True)
    for number, data in enumerate(inputs):
        (folder / f"seed{number}").write_bytes(data)


def programs():
    for path in sorted((TESTS / "cases").glob("*.cases")):
        for case in read_cases(path):
            dialect = case.options[1] if case.options[:1] == ["--dialect"] else "calx"
            yield bytes([DIALECTS.index(dialect), 0]) + case.program.encode()


def words():
    """Every spelling in the dialects' and the built-ins' tables."""
    for path in sorted(TESTS.parent.glob("src/dialect/*.c")) + sorted(TESTS.parent.glob("src/builtin/*.c")):
        yield from re.findall(r'[({]"([!#-\[\]-~]{1,20})",', path.read_text(encoding="utf-8"))


write(Path(sys.argv[1], "evaluator"), programs())
Path(sys.argv[1], "words").write_text("".join(f'"{word}"\n' for word in sorted(set(words()))))
write(Path(sys.argv[1], "columns"),
      (bytes([flags]) + table.encode(encoding, "replace")
       for table in TABLES for encoding in ("utf-8", "utf-16", "cp1252") for flags in range(0, 256, 9)))

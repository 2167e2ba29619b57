"""Usage: seeds.py FOLDER. Writes each target's first inputs: the test cases, and some tables."""
import random
import re
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(TESTS / "support"))
from bc_examples import EXAMPLES  # noqa: E402
from bc_programs import Programs  # noqa: E402
from casefile import read_cases  # noqa: E402

DIALECTS = ["calx", "zing", "ring", "zaid", "cadence", "s2", "bc"]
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
            yield dialect, case.program
    for program in re.findall(r"^[^`#\n]*`([^`]*)` ", EXAMPLES, re.M):
        yield "bc", program.replace("⏎", "\n")
    generated = Programs(random.Random(1))
    for _ in range(100):
        generated.functions = []
        yield "bc", f"{generated.definition()}\n{generated.call(1)}; {generated.statement(1, set())}\n"


def evaluator_inputs():
    for dialect, program in programs():
        for line_by_line in range(1 + ("\n" in program)):
            yield bytes([DIALECTS.index(dialect) + line_by_line * len(DIALECTS), 0]) + program.encode()


def tables():
    """The target's two bytes of options, and then a table."""
    exports = [re.sub(r"\A.*\n(\? .*\n)*", "", block).replace("→", "\t")
               for path in sorted(TESTS.glob("data/tables/*"))
               for block in re.split(r"^== ", path.read_text(encoding="utf-8"), flags=re.M)[1:]]
    for number, table in enumerate(TABLES * 20 + exports):
        encoding = ["utf-8", "utf-16", "cp1252"][number % 3]
        yield bytes([number * 8 % 256, number * 37 % 256]) + table.encode(encoding, "replace")


def words():
    """Every spelling in the dialects' and the built-ins' tables, and the words that are not reserved."""
    yield from "return other self this super operator init main from endfunc endclass as_string $. $this".split()
    for path in sorted(TESTS.parent.glob("src/dialect/**/*.c")) + sorted(TESTS.parent.glob("src/builtin/*.c")):
        yield from re.findall(r'[({]"([!#-\[\]-~]{1,20})",', path.read_text(encoding="utf-8"))


write(Path(sys.argv[1], "evaluator"), evaluator_inputs())
Path(sys.argv[1], "words").write_text("".join(f'"{word}"\n' for word in sorted(set(words()))))
write(Path(sys.argv[1], "columns"), tables())

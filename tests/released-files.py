"""The history and start-up files that release 1.0.0 wrote and ran still open whole."""
import shutil

from harness import TOP
from prompt_harness import PROMPT, Prompt, history, run_tests, test

RELEASED = TOP / "tests/data/released"


def recall(calx, home, steps):
    """The entry that many steps back. Readline makes it a comment, which calx then saves."""
    calx.send("\x10" * steps + "\x1b#")
    calx.expect("#")
    calx.expect(PROMPT)
    return history(home).read_bytes().splitlines()[-1][1:]


@test
def the_history(home):
    written = (RELEASED / "history").read_bytes()
    history(home).parent.mkdir(parents=True)
    for saved in [written, written.replace(b"\n", b"\r\n"), written.rstrip(b"\n")]:
        history(home).write_bytes(saved)
        calx = Prompt(home)
        calx.resize(400)
        for older, entry in enumerate(reversed(written.splitlines())):
            assert recall(calx, home, 2 * older + 1) == entry, entry
        calx.leave()
        assert history(home).read_bytes().startswith(saved)


@test
def the_start_up_file(home):
    (home / ".config/calx").mkdir(parents=True)
    shutil.copy(RELEASED / "init.calx", home / ".config/calx")
    calx = Prompt(home)
    assert calx.greeting.count("\n") == 1, calx.greeting
    calx.gives("[3h, 2s, 2 to, today, 2i, _]", "[6, 10, 2, 19, 6, 4]")
    calx.gives("clear", "6")
    calx.gives('format(factor(rates["é"] / 3) * 100)', "80")
    calx.gives("pi", "3.14159  ≈")
    calx.leave()


run_tests()

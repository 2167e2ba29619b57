"""The documentation is true: its examples run, and it covers every option and command."""
import re
import subprocess
import textwrap

from harness import PATIENCE, TOP, check, run
from prompt_examples import COMMAND, ENTRY, blocks, compare, read_page
from prompt_harness import Prompt, environment, run_tests, test

PAGES = [str(path.relative_to(TOP)) for glob in ["README.md", "docs/*.md", "man/*"] for path in sorted(TOP.glob(glob))]


def run_in_shell(command, folder):
    return subprocess.run(["bash", "-c", command], cwd=folder, env=environment(folder), stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", timeout=PATIENCE).stdout


def check_entries(home, place, block):
    calx = Prompt(home)
    for entry, shown in ENTRY.findall(block):
        answers = [calx.ask(line) for line in entry.split("\n... ")]
        compare(place, entry, answers[-1], shown.rstrip("\n"))
    calx.leave()


def check_mentions(name, words):
    assert words
    text = read_page(name)
    for word in words:
        check(re.search(rf"(?<![\w-]){re.escape(word)}(?![\w-])", text), f"{name} lacks {word}")


def bash_offers(home, *words):
    listed = " ".join(f"'{word}'" for word in words)
    return run_in_shell(f". '{TOP}/completions/calx.bash'; COMP_WORDS=(calx {listed}) COMP_CWORD={len(words)}; _calx; "
                        'echo "" "${COMPREPLY[@]}"', home).split()


@test
def examples_in_the_shell(home):
    for page in PAGES:
        (folder := home / page).mkdir(parents=True)
        for command, shown in [example for block in blocks(page) for example in COMMAND.findall(block)]:
            listed = re.fullmatch(r"cat ([\w.]+)", command)
            if listed and not (folder / listed[1]).exists():
                (folder / listed[1]).write_text(shown, encoding="utf-8")
            else:
                compare(page, command, run_in_shell(command, folder), shown)


@test
def examples_at_the_prompt(home):
    for page in PAGES:
        for block in blocks(page):
            if block.startswith("> "):
                check_entries(home, page, block)


@test
def examples_in_the_help(home):
    calx = Prompt(home)
    overview = calx.ask(":help")
    check(overview.count("\n") < 23, "the overview does not fit a screen")
    check_mentions("man/calx-prompt.7", re.findall(r" (:\w+)", overview))
    for topic in overview.partition("  topics")[2].partition("groups")[0].split():
        examples = re.findall(r"^  > .*\n(?:  [^> ].*\n)*", calx.ask(":help " + topic) + "\n", re.M)
        if examples:
            check_entries(home, ":help " + topic, textwrap.dedent("".join(examples)))
    calx.leave()


@test
def every_option_is_described_and_completed(home):
    options = re.findall(r"^  (?:(-\w),? )? {0,4}(--[\w-]+)?", run("--help").stdout, re.M)
    forms = [form for option in options for form in option if form]
    check_mentions("man/calx.1", forms)
    check_mentions("completions/_calx", forms)
    assert bash_offers(home, "-") == forms


@test
def completed_values_are_accepted(home):
    for option in ["--base", "--dialect", "--color", "--int", "--float", "--encoding"]:
        values = bash_offers(home, option, "")
        assert values and values == bash_offers(home, option, "="), option
        for value in values:
            check(run(option, value, "--count").returncode == 0, f"{option} {value} is refused")


run_tests()

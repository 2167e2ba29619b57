"""Functions and classes can be typed at the prompt, a line at a time."""
from prompt_harness import Prompt, run_tests, test


def enter(calx, *lines):
    for line in lines:
        calx.gives(line, "")


@test
def ring_functions(home):
    calx = Prompt(home, "--dialect", "ring")
    enter(calx, "func twice n return 2 * n", "func next_of n", "  m = n + 1", "  return m", "end")
    enter(calx, "func main", "  return 5", "")
    calx.gives("twice(next_of(main()))", "12")
    calx.leave()


@test
def ring_classes(home):
    calx = Prompt(home, "--dialect", "ring")
    enter(calx, "class box", "  n = 2", "func operator op, x return n + x", "n = 7")
    calx.gives("new box + 1", "3")
    calx.leave()


@test
def s2_methods(home):
    calx = Prompt(home, "--dialect", "s2")
    enter(calx, "class P {", "function as_string() : string;", "}")
    enter(calx, "function P::as_string() : string {", 'return "p";', "}")
    calx.gives('println "a " + new P;', "a p")
    calx.leave()


run_tests()

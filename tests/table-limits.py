"""Tables far larger than the memory allowed, a million groups, and the refusals beyond the limits."""
import resource

from harness import SANITIZED, check, finish, run, skip

MEGABYTE = 1 << 20


def run_within(megabytes, *arguments, text):
    """The cap is on data, which leaves out the libraries and the stack."""
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * MEGABYTE,) * 2)
    return run(*arguments, text=text, preexec_fn=cap)


def check_flat_memory():
    rows = 1_500_000
    text = "note,key,amount\n" + '"some words, in quotes",a,1.25\n' * rows
    for asked, expected in [(["-c", "amount", "--sum"], "1875000"), (["-c", "amount", "--max"], "1.25"),
                            (["--by", "key", "-c", "amount"], "a\t1875000"),
                            (["--each", "$amount * 2", "--mean"], "2.5")]:
        done = run_within(24, *asked, text=text)
        check(done.stdout == expected + "\n", f"{asked} in 24 MB: {done.stdout} {done.stderr}")


def check_million_groups():
    text = "".join(f"key{number},{number % 7}.5\n" for number in range(1_000_000))
    done = run_within(300, "--by", "1", "-c", "2", text=text)
    check(done.stdout == text.replace(",", "\t"), f"a million groups in 300 MB: {done.stderr}")
    done = run_within(24, "--by", "1", "-c", "2", text=text)
    check(done.returncode == 2 and "memory" in done.stderr and not done.stdout, f"in 24 MB: {done.stderr}")


if SANITIZED:
    skip("the sanitizers need memory of their own")
else:
    check_flat_memory()
    check_million_groups()
refusal = run("--sum", "-c", ",".join(["1"] * 1001), text="1\n")
check(refusal.returncode == 2 and "limit of 1000" in refusal.stderr, f"too many columns: {refusal.stderr}")
finish()

"""Times calx and its peers on the same jobs, interleaved, and prints the tables of docs/speed.md."""
import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

from jobs import all_jobs
from programs import all_programs

Sample = namedtuple("Sample", "seconds megabytes")
ENVIRONMENT = {**os.environ, "LC_ALL": "C"}  # peers are quickest in it


class Runner:
    """One command of a job, with its files and the samples taken so far."""

    def __init__(self, options, job, run, folder):
        self.run, self.by_cpu, self.samples = run, job.by_cpu or options.cpu, []
        source, self.output = folder / f"{run.name.replace('/', '')}.in", folder / "output"
        source.write_text(run.input)
        program = folder / run.command[0] if run is job.calx else run.command[0]
        self.measure, self.arguments = options.measure, [source, self.output, program, *run.command[1:]]

    def sample(self, limit=0):
        """Returns whether the command ended within the limit."""
        command = [self.measure, *["-c"] * self.by_cpu, "-l", str(limit), *self.arguments]
        start = time.monotonic()
        status, seconds, memory = subprocess.check_output(command, text=True, env=ENVIRONMENT).split()
        self.wall = time.monotonic() - start
        if status not in ("0", "late"):
            raise RuntimeError(f"{self.run.name} ended with status {status}")
        if status == "0":
            self.samples.append(Sample(float(seconds), int(memory) / 1024))
        return status == "0"

    def seconds(self):
        return statistics.median(sample.seconds for sample in self.samples)

    def megabytes(self):
        return max(sample.megabytes for sample in self.samples)

    def __str__(self):
        seconds = self.seconds()
        duration = f"{seconds * 1000:.2f} ms" if seconds < 0.01 else f"{seconds:.3f} s"
        return f"{duration}, {self.megabytes():.0f} MB"


def first_round(job, ours, peers):
    """Checks the outputs, and returns the peers that may be the fastest."""
    ours.sample()
    output, finished = ours.output.read_text(), []
    for peer in peers:
        if peer.sample(limit=min((1.5 * other.wall + 0.05 for other in finished), default=0)):
            if not (peer.run.agree or job.agree)(output, peer.output.read_text()):
                raise RuntimeError(f"calx and {peer.run.name} disagree")
            finished.append(peer)
    quickest = min(peer.seconds() for peer in finished)
    return [peer for peer in finished if peer.seconds() < 1.5 * quickest + 0.01]


def compare(options, job, folder, deadline):
    """Returns the ratio and the row of the table."""
    missing = [peer.command[0] for peer in job.peers if not shutil.which(peer.command[0])]
    if missing:
        raise RuntimeError(f"{missing[0]} is missing")
    ours = Runner(options, job, job.calx, folder)
    peers = first_round(job, ours, [Runner(options, job, peer, folder) for peer in job.peers])
    while len(ours.samples) < (options.rounds or job.rounds) and (
            options.rounds or time.monotonic() + sum(runner.wall for runner in (ours, *peers)) < deadline):
        for runner in ours, *peers:
            runner.sample()
    best = min(peers, key=Runner.seconds)
    ratio = best.seconds() / ours.seconds()
    return ratio, (f"| {job.title} | {ours} | {best.run.name} {best} | {ratio:.2f} "
                   f"| {job.floor}{'' if ratio >= job.floor else ', missed'} | {len(ours.samples)} |")


def chosen(options, jobs):
    return [(name, make) for name, make in jobs if not options.only or name in options.only.split(",")]


def print_comparisons(options, folder):
    """Each job may use an equal share of the time that is left, and a program a third of that."""
    sets = [("Job", 3, chosen(options, all_jobs(options.scale))),
            ("Program", 1, chosen(options, all_programs(options.scale)))]
    end, shares, faults = time.monotonic() + options.seconds, sum(share * len(jobs) for _, share, jobs in sets), 0
    for heading, share, jobs in sets:
        rows = []
        for name, make in jobs:
            deadline = time.monotonic() + (end - time.monotonic()) * share / shares
            shares -= share
            try:
                rows.append(compare(options, make(), folder, deadline))
                print(f"{name}: {rows[-1][1]}", file=sys.stderr)
            except RuntimeError as fault:
                faults += 1
                print(f"{name}: {fault}", file=sys.stderr)
        if rows:
            print(f"| {heading} | calx | Fastest peer | Ratio | Floor | Rounds |\n|---|---|---|---|---|---|",
                  *(row for _, row in sorted(rows)), "", sep="\n", flush=True)
    return faults


def sampled(options, job, folder):
    runner = Runner(options, job, job.calx, folder)
    for _ in range(options.rounds or 1):
        runner.sample()
    return runner


def print_growth(options, folder):
    print("| Job at ten times the size | calx | Times as long | Times the memory |\n|---|---|---|---|")
    for (_, make_small), (_, make_large) in zip(*(chosen(options, all_jobs(options.scale * n)) for n in (1, 10))):
        jobs = make_small(), make_large()
        if jobs[0].calx == jobs[1].calx:
            continue
        small, large = (sampled(options, job, folder) for job in jobs)
        print(f"| {jobs[1].title} | {large} | {large.seconds() / small.seconds():.1f} "
              f"| {large.megabytes() / small.megabytes():.1f} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("calx")
    parser.add_argument("measure", help="the program built from measure.c")
    parser.add_argument("--seconds", type=float, default=270, help="the time to share among the jobs")
    parser.add_argument("--rounds", type=int, help="how often to run each command, however long that takes")
    parser.add_argument("--only", help="names of jobs, with commas between")
    parser.add_argument("--scale", type=int, default=1, help="multiplies the size of each job")
    parser.add_argument("--growth", action="store_true", help="times calx alone, at one and ten times the size")
    parser.add_argument("--cpu", action="store_true", help="compares processor time, for a busy machine")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in "calx", "bc":
            (Path(folder) / name).symlink_to(Path(options.calx).resolve())
        return 1 if (print_growth if options.growth else print_comparisons)(options, Path(folder)) else 0


sys.exit(main())

"""Times calx and its peers on the same jobs, interleaved, and prints a Markdown table."""
import argparse
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from jobs import all_jobs


def measure(options, run, folder, number):
    """Returns seconds and KiB, and leaves the output in the folder."""
    command = [options.calx, *run.command] if run.name == "calx" else run.command
    files = [folder / f"in{number}", folder / f"out{number}"]
    answer = subprocess.run([options.measure, *files, *command], stdout=subprocess.PIPE, text=True, check=True)
    status, seconds, memory = answer.stdout.split()
    if status != "0":
        sys.exit(f"{run.name} ended with status {status}")
    return float(seconds), int(memory)


def duration(seconds):
    return f"{seconds * 1000:.2f} ms" if seconds < 0.01 else f"{seconds:.3f} s"


def run_job(options, job, folder):
    peers = [peer for peer in job.peers if shutil.which(peer.command[0])]
    if job.peers[0] not in peers:
        return f"| {job.title} | not run: {job.peers[0].command[0]} is missing |"
    runs = [job.calx, *peers]
    for number, run in enumerate(runs):
        (folder / f"in{number}").write_text(run.input)
    samples = [[measure(options, run, folder, number)] for number, run in enumerate(runs)]
    if not job.agree((folder / "out0").read_text(), (folder / "out1").read_text()):
        sys.exit(f"{job.title}: calx and {peers[0].name} disagree")

    # A peer that took twice as long as another in the first round is not the fastest.
    quickest = min(sample[0][0] for sample in samples[1:])
    contenders = [n for n in range(len(runs)) if n == 0 or samples[n][0][0] < 2 * quickest or job.rounds > 5]
    for _ in range((options.rounds or job.rounds) - 1):
        for number in contenders:
            samples[number].append(measure(options, runs[number], folder, number))
    times = [statistics.median(seconds for seconds, _ in sample) for sample in samples]
    memory = [max(size for _, size in sample) / 1024 for sample in samples]
    best = min(contenders[1:], key=times.__getitem__)
    ratio = times[best] / times[0]
    return (f"| {job.title} | {duration(times[0])}, {memory[0]:.0f} MB "
            f"| {runs[best].name} {duration(times[best])}, {memory[best]:.0f} MB "
            f"| {ratio:.2f} | {job.target}{'' if ratio >= job.target else ', missed'} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("calx")
    parser.add_argument("measure", help="the program built from measure.c")
    parser.add_argument("--scale", type=int, default=1, help="multiplies the size of each job")
    parser.add_argument("--rounds", type=int, help="how often to run each command")
    parser.add_argument("--only", help="names of jobs, with commas between")
    options = parser.parse_args()
    print("| Job | calx | Fastest peer | Ratio | Floor |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name, make in all_jobs(options.scale):
            if not options.only or name in options.only.split(","):
                print(run_job(options, make(), Path(folder)), flush=True)


main()

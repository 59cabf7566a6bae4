"""Measures the figures of docs/performance.md, and prints them as that page's table."""

import statistics
import sys

from tools import BUILD, FIRMWARE, HERE, fe310, firmware, machine, peer, qemu, simulate

REPEATS = 5
RTL_ROUNDS = 1000
BUSY_ROUNDS = 400
MEMORY_ROUNDS = 200
MODEL_ROUNDS = 100_000
WAIT_SECONDS = 10
G000_PERIPHERALS = 8


def row(figure, measured, target=""):
    print(f"| {figure} | {measured} | {target} |", flush=True)


def repeated(measure):
    return [measure() for _ in range(REPEATS)]


def median(measure):
    return statistics.median(repeated(measure))


def speed(cycle_rates):
    return f"{statistics.median(cycle_rates) / 1e3:,.0f} k cycles/s"


def ratio(ours, theirs, style):
    """The median of each lap's own ratio, and the range, which shows how noisy the machine was."""
    ratios = [a / b for a, b in zip(ours, theirs)]
    return f"{statistics.median(ratios):{style}} ({min(ratios):{style}} to {max(ratios):{style}})"


def compute(rounds):
    sources = [HERE / "compute.c", HERE / "workload.c"]
    return firmware(f"compute-{rounds}", sources, f"-DROUNDS={rounds}")


def agree(*runs):
    checksums = {run.output.split()[0] for run in runs}
    if len(checksums) != 1:
        sys.exit(f"the simulators computed different checksums: {sorted(checksums)}")


def start_up():
    hello = firmware("hello", [FIRMWARE / "tests/hello.c"])
    row("First `run`, with an empty cache", f"{simulate(hello).seconds:.0f} s", "at most 60 s")
    warm = median(lambda: simulate(hello).seconds)
    row("Hello world, with a warm cache", f"{warm:.2f} s", "at most 3 s")


def simulation():
    """Returns the RTL's instructions a second. Rivals take turns, so that noise hits them alike."""
    program = compute(RTL_ROUNDS)
    rivals = (peer("vexriscv", RTL_ROUNDS), peer("picorv32", RTL_ROUNDS),
              lambda: simulate(program, "rtl"), lambda: simulate(program, "cosim"))
    laps = repeated(lambda: [rival() for rival in rivals])
    agree(*laps[0])
    vex, pico, rtl, cosim = ([run.rate("cycles") for run in runs] for runs in zip(*laps))
    vex_cycles, pico_cycles, our_cycles, _ = (run.stats["cycles"] for run in laps[0])
    row("PicoRV32 in Verilator", f"{speed(pico)}; {pico_cycles / our_cycles:.1f} times our cycles")
    row("VexRiscv in Verilator", f"{speed(vex)}; {vex_cycles / our_cycles:.1f} times our cycles")
    row("The chip, `--engine rtl`", f"{speed(rtl)}; {ratio(rtl, pico, '.2f')} of PicoRV32; "
        f"{ratio(rtl, vex, '.2f')} of VexRiscv", "at least 0.25 of PicoRV32")
    row("The chip in lockstep", f"{speed(cosim)}; {ratio(cosim, rtl, '.0%')} of `rtl`",
        "at least 85%")
    return statistics.median(lap[2].rate("instructions") for lap in laps)


def busy_devices():
    program = firmware("busy", [HERE / "busy.c", HERE / "workload.c"], f"-DROUNDS={BUSY_ROUNDS}")
    laps = repeated(lambda: [simulate(program, engine) for engine in ("rtl", "cosim")])
    rtl, cosim = ([run.rate("cycles") for run in runs] for runs in zip(*laps))
    row("Lockstep with a PWM and the UART busy",
        f"{speed(cosim)}; {ratio(cosim, rtl, '.0%')} of `rtl`", "at least 75%")


def model(rtl_rate):
    program = compute(MODEL_ROUNDS)
    runs = repeated(lambda: simulate(program, "model"))
    rate = statistics.median(run.rate("instructions") for run in runs)
    row("`--engine model`", f"{rate / 1e6:,.0f} M instructions/s; {rate / rtl_rate:.0f} times `rtl`",
        "at least 100 times")

    peer_runs = repeated(lambda: qemu(program))
    agree(runs[0], peer_runs[0])
    seconds = statistics.median(run.seconds for run in peer_runs) - qemu(compute(0)).seconds
    row("QEMU `sifive_e`", f"{runs[0].stats['instructions'] / seconds / 1e6:,.0f} M instructions/s")


def idling():
    seconds = f"-DSECONDS={WAIT_SECONDS}"
    sleep = firmware("sleep", [FIRMWARE / "tests/board/sleep.c"], seconds)
    wait = firmware("wait", [HERE / "wait.c"], seconds)
    for what, program, target in ("sleep", sleep, "under 2 s"), ("WFI", wait, ""):
        cosim, alone = (simulate(program, engine).seconds for engine in ("cosim", "model"))
        row(f"{WAIT_SECONDS} s of {what}", f"{cosim:.2f} s in lockstep; {alone:.2f} s in the model",
            target)


def memory():
    short, long = (simulate(compute(n)).megabytes for n in (MEMORY_ROUNDS, 10 * MEMORY_ROUNDS))
    row("Memory in lockstep", f"{short:.0f} MB; {long:.0f} MB for a run ten times as long",
        "under 1 GB, and flat")


def generation():
    def generate(*options):
        return median(lambda: fe310("generate", "-o", BUILD / "chip", *options).seconds)

    plain = generate()
    row("`generate`", f"{plain:.2f} s", "at most 4 s")

    options = []
    for index in range(9 * G000_PERIPHERALS):
        key = f"--set=peripherals.extra{index}"
        kind = ("uart", "spi", "pwm")[index % 3]
        options += [f"{key}.type={kind}", f"{key}.address={0x1010_0000 + index * 0x1000:#x}"]
    large = generate(*options)
    row("`generate` with ten times the peripherals", f"{large:.2f} s; {large / plain:.1f} times",
        "at most linear")


def main():
    print(machine() + "\n")
    row("Figure", "Measured", "Target")
    print("|---|---|---|")
    start_up()
    rtl_rate = simulation()
    busy_devices()
    model(rtl_rate)
    idling()
    memory()
    generation()


if __name__ == "__main__":
    main()

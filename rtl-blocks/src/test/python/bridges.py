"""Random TileLink traffic through a bridge, to a bus model of the cocotbext packages.

Usage: bridges.py BRIDGE.v TEST
"""

import logging
import random
import sys
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.runner import get_runner
from cocotbext.apb import ApbBus, ApbRam
from cocotbext.axi import AxiLiteBus, AxiLiteSlave, MemoryRegion
from cocotbext.wishbone.monitor import WishboneSlave

ACCESSES = 1000
GOOD_BYTES = 192  # Each slave fails from here up.
PUT_FULL, PUT_PARTIAL, GET = 0, 1, 4
ACK, ERR, RTY = 1, 2, 3


def forever(draw):
    while True:
        yield draw()


def lanes(mask):
    return [lane for lane in range(4) if mask >> lane & 1]


def bits_of(mask):
    return sum(0xFF << 8 * lane for lane in lanes(mask))


class Access:
    """A random request of 1, 2 or 4 bytes."""

    def __init__(self):
        self.size = random.randrange(3)
        self.address = random.randrange(0, 256, 1 << self.size)
        self.word = self.address & ~3
        self.opcode = random.choice([GET, GET, PUT_FULL, PUT_PARTIAL])
        self.writes = self.opcode != GET
        self.mask = ((1 << (1 << self.size)) - 1) << self.address % 4
        if self.opcode == PUT_PARTIAL:
            self.mask &= random.randrange(16) | 1 << self.address % 4
        self.data = random.getrandbits(32)
        self.source = random.randrange(4)

    async def make(self, dut):
        """Returns whether it was denied, and the data in its lanes."""
        for field in "opcode", "size", "address", "mask", "data", "source":
            getattr(dut, "up_a_" + field).value = getattr(self, field)
        dut.up_a_valid.value = 1
        await RisingEdge(dut.clk)
        while not dut.up_a_ready.value:
            await RisingEdge(dut.clk)
        dut.up_a_valid.value = 0
        dut.up_a_data.value = random.getrandbits(32)
        while not (dut.up_d_valid.value and dut.up_d_ready.value):
            dut.up_d_ready.value = random.getrandbits(1)
            await RisingEdge(dut.clk)
        assert dut.up_d_opcode.value == int(not self.writes)
        assert (dut.up_d_size.value, dut.up_d_source.value) == (self.size, self.source)
        return bool(dut.up_d_denied.value), int(dut.up_d_data.value) & bits_of(self.mask)


async def reset(dut):
    logging.getLogger("cocotb." + dut._name).setLevel(logging.ERROR)
    for port in dut.up_a_valid, dut.up_a_param, dut.up_a_corrupt, dut.up_d_ready:
        port.value = 0
    dut.reset.value = 1
    Clock(dut.clk, 10, "ns").start()
    await ClockCycles(dut.clk, 3)
    dut.reset.value = 0


async def exercise_memory(dut, contents):
    """The slave is a RAM whose bytes `contents` reads, past the bridge."""
    expected = bytearray(GOOD_BYTES)
    for access in (Access() for _ in range(ACCESSES)):
        denied, data = await access.make(dut)
        assert denied == (access.word >= GOOD_BYTES)
        if denied:
            assert data == 0
        elif access.writes:
            for lane in lanes(access.mask):
                expected[access.word + lane] = access.data >> 8 * lane & 0xFF
        else:
            stored = int.from_bytes(expected[access.word : access.word + 4], "little")
            assert data == stored & bits_of(access.mask)
        assert bytes(contents()) == expected


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def axi_lite(dut):
    await reset(dut)
    memory = MemoryRegion(GOOD_BYTES)
    slave = AxiLiteSlave(AxiLiteBus.from_prefix(dut, "down"), dut.clk, dut.reset, memory)
    write, read = slave.write_if, slave.read_if
    for channel in write.aw_channel, write.w_channel, write.b_channel, read.ar_channel, read.r_channel:
        channel.set_pause_generator(forever(lambda: random.getrandbits(1)))
    await exercise_memory(dut, lambda: memory[:GOOD_BYTES])


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def apb(dut):
    await reset(dut)
    ram = ApbRam(ApbBus.from_prefix(dut, "down"), dut.clk, size=256)
    random.seed(1)  # The model has just drawn a seed of its own.
    ram.log.setLevel(logging.ERROR)
    ram.privileged_addrs = [(GOOD_BYTES, 256)]
    ram.enable_backpressure()
    await ClockCycles(dut.clk, 2)
    await exercise_memory(dut, lambda: ram.read(0, GOOD_BYTES))


async def exercise_wishbone(dut, optional_signals):
    """This slave has no memory: it answers at random, and reports each cycle that it saw."""

    class Slave(WishboneSlave):
        _optional_signals = optional_signals

    await reset(dut)
    dut.down_stall.value = 1
    names = {name: name for name in ("cyc", "stb", "we", "adr", "ack")}
    slave = Slave(
        dut,
        "down",
        dut.clk,
        signals_dict=names | {"datwr": "dat_w", "datrd": "dat_r"},
        datgen=forever(lambda: random.getrandbits(32)),
        ackgen=forever(lambda: random.choice([ACK, ACK, ACK, ERR, RTY])),
        waitreplygen=forever(lambda: random.randrange(4)),
    )
    seen = []
    slave.add_callback(seen.extend)
    for access in (Access() for _ in range(ACCESSES)):
        seen.clear()
        denied, data = await access.make(dut)
        await RisingEdge(dut.clk)
        assert [each.ack for each in seen] == [RTY] * (len(seen) - 1) + [ERR if denied else ACK]
        for each in seen:
            assert (each.adr, each.sel) == (access.word, access.mask)
            assert each.datwr == (access.data if access.writes else None)
        assert data == (0 if denied else seen[-1].datrd & bits_of(access.mask))


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def classic_wishbone(dut):
    await exercise_wishbone(dut, ["sel", "err", "rty"])


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def pipelined_wishbone(dut):
    """With stall low: this model never answers a strobe that meets a stall. The proof has stalls."""
    await exercise_wishbone(dut, ["sel", "err", "rty", "stall"])


if __name__ == "__main__":
    source, test = Path(sys.argv[1]), sys.argv[2]
    icarus = get_runner("icarus")
    where = {"hdl_toplevel": source.stem, "build_dir": source.parent}
    icarus.build(sources=[source], timescale=("1ns", "1ps"), **where)
    icarus.test(test_module="bridges", testcase=test, seed=1, **where)

package fe310.tools.internal.board.design;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.UInt;

/**
 * A reset that is active once the FPGA has loaded, and again two edges after a request. It lasts at
 * least the given cycles beyond either, and changes only at clock edges.
 */
final class BoardReset extends Module {
  final Bit clock = input();
  final Bit request = input();
  final Bit active = output();

  BoardReset(String name, int cycles) {
    moduleName(name);
    describe("Resets the design when the FPGA has loaded, and on request");
    useDomain(ClockDomain.of(clock));
    var quiet = reg(2).powerOn(UInt.of(0, 2)).attribute("ASYNC_REG", "TRUE");
    quiet.set(cat(quiet.lsb(), request.not()));
    int width = bitsFor(cycles - 1) + 1;
    var waited = reg(width).powerOn(UInt.of(0, width));
    active.set(waited.msb().not());
    when(quiet.msb().not(), () -> waited.set(0))
        .elseWhen(waited.msb().not(), () -> waited.set(waited.add(1)));
  }
}

package fe310.tools.internal.board.design;

import fe310.hdl.netlist.Net;
import java.util.List;
import java.util.stream.IntStream;

/** One bit of a port of the design. */
record PortBit(Net port, int index) {
  /** Lowest first. */
  static List<PortBit> of(Net port) {
    return IntStream.range(0, port.width()).mapToObj(index -> new PortBit(port, index)).toList();
  }

  boolean isInput() {
    return port.kind() == Net.Kind.INPUT;
  }

  @Override
  public String toString() {
    return port.width() == 1 ? port.name() : port.name() + "[" + index + "]";
  }
}

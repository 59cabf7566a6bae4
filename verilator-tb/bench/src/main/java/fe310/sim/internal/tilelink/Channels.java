package fe310.sim.internal.tilelink;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Stream;
import fe310.hdl.UInt;

/** The ports of a TileLink slave, by the names that the specification gives them. */
public record Channels(Bundle bundle, A a, D d) {
  /** Requests. */
  public record A(
      Stream<?> stream,
      UInt opcode,
      UInt param,
      UInt size,
      UInt source,
      UInt address,
      UInt mask,
      UInt data) {}

  /** Responses. */
  public record D(
      Stream<?> stream,
      UInt opcode,
      UInt param,
      UInt size,
      UInt source,
      Bit denied,
      UInt data,
      Bit corrupt) {}
}

package fe310.sim.dsl;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** A base class whose one member its subclass hides. */
abstract class InheritedShape extends Bundle {
  private final Bit data = bit();

  final Bit hidden() {
    return data;
  }
}

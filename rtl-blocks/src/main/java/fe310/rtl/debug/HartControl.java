package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;

/** What dmcontrol tells the core's side. Each is a flip-flop of TCK, and crosses by itself. */
final class HartControl extends Bundle {
  final Bit active = bit();
  final Bit halt = bit();

  /** Flips at each request to resume. */
  final Bit resumes = bit();

  /** Flips at each acknowledgement of a reset. */
  final Bit acknowledges = bit();
}

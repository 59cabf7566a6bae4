package fe310.soc.internal.peripheral;

import fe310.hdl.Bit;
import java.util.ArrayList;
import java.util.List;

/** A block's ports so far. Not a record, since a field of one would name the ports in it. */
public final class DeclaredWires {
  public final List<Bit> interruptLines = new ArrayList<>();
  public final List<Pad> pads = new ArrayList<>();
}

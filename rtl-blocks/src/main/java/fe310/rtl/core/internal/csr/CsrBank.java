package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.Signal;
import fe310.hdl.UInt;
import fe310.rtl.internal.ProbeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A module that holds some of the CSRs. It lists them, and the read multiplexer follows. */
abstract class CsrBank extends Module {
  final CsrBus bus = input(new CsrBus());

  private final List<UInt> readTerms = new ArrayList<>();

  CsrBank() {
    atEnd(() -> bus.readData.set(readTerms.stream().reduce(UInt::or).orElseThrow()));
  }

  /** A CSR that ignores writes. */
  final void csr(Csr csr, UInt value) {
    read(csr, value);
  }

  /** A CSR whose writes run {@code onWrite} with the new value. Returns whether one does. */
  final Bit csr(Csr csr, UInt value, Consumer<UInt> onWrite) {
    Bit addressed = read(csr, value);
    when(bus.writes, () -> when(addressed, () -> onWrite.accept(bus.writeData)));
    return bus.writes.and(addressed);
  }

  private Bit read(Csr csr, UInt value) {
    String name = csr.name().toLowerCase(Locale.ROOT);
    if (csr.isShown()) {
      probe(ProbeNames.csr(name), value);
    }
    Bit addressed = named(name + "Addressed", Csr.is(bus.number, csr::equals));
    readTerms.add(mux(addressed, value.extend(32), 0));
    return addressed;
  }

  /** A word that has each field at its lowest bit's position, and zeros between. */
  static UInt layOut(Map<Integer, Signal<?>> fields) {
    var parts = new ArrayList<Signal<?>>();
    int filled = 0;
    for (int position : fields.keySet().stream().sorted().toList()) {
      if (position > filled) {
        parts.add(0, UInt.of(0, position - filled));
      }
      Signal<?> field = Objects.requireNonNull(fields.get(position));
      parts.add(0, field);
      filled = position + field.width();
    }
    return cat(parts).extend(32);
  }
}

package fe310.rtl.regmap;

import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.DesignException;
import fe310.hdl.Hdl;
import fe310.hdl.Signal;
import fe310.hdl.UInt;
import fe310.hdl.netlist.SourceLine;
import fe310.rtl.regmap.FieldDescription.Access;
import fe310.rtl.regmap.FieldDescription.Trait;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a {@link Register}. Give any modifiers first, then exactly one access: {@link
 * #readWrite()}, {@link #writeOneToClear}, {@link #readWrite(Signal)}, {@link #readOnly}, {@link
 * #constant} or {@link #writeOnly}.
 *
 * <p>A write counts only if it covers every byte that the field touches; a read, if it covers any.
 *
 * @param <S> {@link Bit} for a flag, else {@link UInt}
 */
public final class Field<S extends Signal<S>> {
  final int msb;
  final int lsb;
  final String name;

  private final Register register;
  private final String meaning;
  private final Function<UInt, S> asType;
  private final SourceLine declaration = Rules.declaration();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private long reset;
  private Bit guard;
  private @Nullable Access access;
  private @Nullable S value;
  private @Nullable Bit written;

  Field(
      Register register, int msb, int lsb, String name, String meaning, Function<UInt, S> asType) {
    this.register = register;
    this.msb = msb;
    this.lsb = lsb;
    this.name = name;
    this.meaning = meaning;
    this.asType = asType;
    guard = register.guard();
  }

  // Modifiers

  /** The value after reset, 0 unless given. For state that you keep, it is only documentation. */
  public Field<S> reset(long resetValue) {
    requireNoAccessYet();
    if (resetValue >>> width() != 0) {
      throw Rules.mistake(
          "the reset value %d does not fit the %d bits of %s"
              .formatted(resetValue, width(), path()),
          "give it from bit 0 of the field, and with an L if it is 0x80000000 or more");
    }
    reset = resetValue;
    return this;
  }

  /** Ignores writes while the signal is 0. */
  public Field<S> guardedBy(Bit open) {
    requireNoAccessYet();
    if (written != null) {
      throw Rules.mistake(path() + " is guarded too late", "do it before asking for written()");
    }
    guard = guard.and(open);
    return this;
  }

  /** Documents that hardware changes it too. */
  public Field<S> changesByItself() {
    traits.add(Trait.CHANGES_BY_ITSELF);
    return this;
  }

  /** Documents that it lives in a clock domain which only power-on resets. */
  public Field<S> survivesReset() {
    traits.add(Trait.SURVIVES_RESET);
    return this;
  }

  // Accesses

  /**
   * Storage that software reads and writes.
   *
   * @return its register, in the current clock domain; your own sets win over a write
   */
  public S readWrite() {
    S state = newState(Access.READ_WRITE);
    // Nested, so that a simulator skips the decoding in cycles with no write.
    when(register.map.anyWrite(), () -> when(covered(), () -> state.set(writeData())));
    return state;
  }

  /** Reads show state that you keep, and update from {@link #written} and {@link #writeData}. */
  public Field<S> readWrite(S state) {
    return finish(Access.READ_WRITE, state);
  }

  /**
   * Sticky bits: a 1 in {@code events} sets a bit, and software clears it by writing 1. Setting
   * wins.
   *
   * @return its register, in the current clock domain
   */
  public S writeOneToClear(S events) {
    requireWidth(events);
    S state = changesByItself().newState(Access.WRITE_ONE_TO_CLEAR);
    UInt cleared = mux(written(), writeData().pack(), 0).named(netName() + "_cleared");
    state.set(asType.apply(state.pack().and(cleared.not()).or(events.pack())));
    return state;
  }

  /** Reads show the signal; writes are ignored. */
  public Field<S> readOnly(S signal) {
    return changesByItself().finish(Access.READ_ONLY, signal);
  }

  /** Reads show a fixed value; writes are ignored. */
  public Field<S> constant(long fixed) {
    return reset(fixed).finish(Access.READ_ONLY, asType.apply(UInt.of(fixed, width())));
  }

  /** Reads give 0. Act on {@link #written} and {@link #writeData}. */
  public Field<S> writeOnly() {
    requireNoAccessYet();
    access = Access.WRITE_ONLY;
    return this;
  }

  // Strobes

  /** 1 in the cycle in which a write to it is accepted. */
  public Bit written() {
    if (written == null) {
      written = register.map.anyWrite().and(covered()).named(netName() + "_written");
    }
    return written;
  }

  /** The data for it, while {@link #written}. */
  public S writeData() {
    return asType.apply(register.map.writeData().bits(msb, lsb));
  }

  /**
   * 1 in the cycle in which a read of it is accepted. Asking marks the read as having an effect.
   */
  public Bit read() {
    traits.add(Trait.READ_HAS_EFFECT);
    return register.map.slave().reading.and(register.addressed).and(lanes().any());
  }

  FieldDescription describe() {
    return new FieldDescription(name, msb, lsb, access(), reset, traits, meaning);
  }

  Optional<S> readValue() {
    return access() == Access.WRITE_ONLY ? Optional.empty() : Optional.ofNullable(value);
  }

  private Access access() {
    if (access == null) {
      throw new DesignException(
          declaration,
          "field " + path() + " has no access",
          "end it with readWrite(), readOnly(value) or the like");
    }
    return access;
  }

  private S newState(Access kind) {
    UInt bits = reg(width()).init(reset).named(netName());
    S state = asType.apply(bits);
    finish(kind, state);
    return state;
  }

  private Field<S> finish(Access kind, S shown) {
    requireNoAccessYet();
    requireWidth(shown);
    access = kind;
    value = shown;
    return this;
  }

  private Bit covered() {
    return Hdl.all(register.addressed, lanes().all(), guard);
  }

  private UInt lanes() {
    return register.map.writeMask().bits(msb / Byte.SIZE, lsb / Byte.SIZE);
  }

  private void requireNoAccessYet() {
    if (access != null) {
      throw Rules.mistake(
          "field " + path() + " is " + access.abbreviation() + " already",
          "give its modifiers first, then one access");
    }
  }

  private void requireWidth(S signal) {
    if (signal.width() != width()) {
      throw Rules.mistake(
          "field %s has %d bits, but its signal has %d".formatted(path(), width(), signal.width()),
          "extend or truncate the signal");
    }
  }

  private int width() {
    return msb - lsb + 1;
  }

  private String path() {
    return register.name + "." + name;
  }

  private String netName() {
    return name.equals(register.name) ? name : register.name + "_" + name;
  }
}

package com.example.dma;

import fe310.model.device.Access;
import fe310.model.device.BusMaster;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What {@link Dma} should do. It says which accesses to make, and the bus says when. */
public final class DmaModel implements BusMaster {
  private static final int SOURCE = 0x0;
  private static final int TARGET = 0x4;
  private static final int CONTROL = 0x8;
  private static final int COUNT = 0xC;
  private static final int STATUS = 0x10;

  private static final int FILL = 1;
  private static final int INTERRUPT_ENABLE = 2;
  private static final int DONE = 1;
  private static final int ERROR = 2;

  private int source;
  private int target;
  private int control;
  private int count;
  private int status;
  private OptionalInt carried = OptionalInt.empty();

  @Override
  public void reset() {
    source = target = control = count = status = 0;
    carried = OptionalInt.empty();
  }

  @Override
  public int read(Access access) {
    return switch (access.offset()) {
      case SOURCE -> source;
      case TARGET -> target;
      case CONTROL -> control;
      case COUNT -> count;
      case STATUS -> status;
      default -> 0;
    };
  }

  @Override
  public void write(Access access, int data) {
    if (access.offset() == STATUS) {
      status &= ~(data & access.mask());
    } else if (count == 0) {
      switch (access.offset()) {
        case SOURCE -> source = access.update(source, data, ~3);
        case TARGET -> target = access.update(target, data, ~3);
        case CONTROL -> control = access.update(control, data, FILL, INTERRUPT_ENABLE);
        case COUNT -> count = access.update(count, data, 0xFFFF);
        default -> {}
      }
    }
  }

  @Override
  public Optional<Request> request() {
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        carried.isEmpty() ? Request.read(source, 4) : Request.write(target, 4, carried.getAsInt()));
  }

  @Override
  public void answered(int data, boolean denied) {
    if (denied) {
      carried = OptionalInt.empty();
      count = 0;
      status |= DONE | ERROR;
    } else if (carried.isEmpty()) {
      carried = OptionalInt.of(data);
    } else {
      carried = OptionalInt.empty();
      source += (control & FILL) == 0 ? 4 : 0;
      target += 4;
      status |= --count == 0 ? DONE : 0;
    }
  }

  @Override
  public int interrupts() {
    return (status & DONE) != 0 && (control & INTERRUPT_ENABLE) != 0 ? 1 : 0;
  }

  @Override
  public OptionalLong port(String name) {
    return OptionalLong.of(count == 0 ? 0 : 1);
  }

  @Override
  public boolean isExact() {
    return true;
  }
}

package com.example.tachometer;

import fe310.model.device.Access;
import fe310.model.device.Device;

/** What the tachometer should do, in plain Java. Pins are numbered in the order of their fields. */
public final class TachometerModel implements Device {
  private static final int CONTROL = 0x0;
  private static final int PERIOD = 0x4;
  private static final int COUNT = 0x8;
  private static final int STATUS = 0xC;
  private static final int ENABLE = 1;
  private static final int INTERRUPT_ENABLE = 2;
  private static final int PULSE_PIN = 1;
  private static final int LAMP_PIN = 2;

  private int control;
  private int period;
  private int count;
  private boolean lap;
  private boolean lapJustEnded;
  private boolean isHigh;
  private boolean wasHigh;

  @Override
  public void reset() {
    control = 0;
    period = 60;
    count = 0;
    lap = false;
    wasHigh = false;
  }

  @Override
  public int read(Access access) {
    return switch (access.offset()) {
      case CONTROL -> control;
      case PERIOD -> period;
      case COUNT -> count;
      case STATUS -> lap ? 1 : 0;
      default -> 0;
    };
  }

  @Override
  public void write(Access access, int data) {
    switch (access.offset()) {
      case CONTROL -> control = access.update(control, data, ENABLE, INTERRUPT_ENABLE);
      case PERIOD -> period = access.update(period, data, 0xFF);
      case STATUS -> lap &= lapJustEnded || (data & access.mask() & 1) == 0;
      default -> {}
    }
  }

  @Override
  public void setInputs(int levels) {
    isHigh = (levels & PULSE_PIN) != 0;
  }

  @Override
  public void tick() {
    lapJustEnded = false;
    if ((control & ENABLE) != 0 && isHigh && !wasHigh) {
      count = (count + 1) % 256;
      lapJustEnded = count == period;
    }
    if (lapJustEnded) {
      count = 0;
      lap = true;
    }
    wasHigh = isHigh;
  }

  @Override
  public int interrupts() {
    return lap && (control & INTERRUPT_ENABLE) != 0 ? 1 : 0;
  }

  @Override
  public int outputs() {
    return lap ? LAMP_PIN : 0;
  }

  @Override
  public int outputEnables() {
    return LAMP_PIN;
  }

  /** Block co-simulation has shown it, so the whole chip's lockstep may check every cycle too. */
  @Override
  public boolean isExact() {
    return true;
  }
}

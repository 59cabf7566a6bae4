package fe310.sim.internal.verilator;

import fe310.sim.internal.engine.Wire;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A port or exposed variable of a running design, read and written in place. It dies with its
 * design.
 */
public final class Port implements Wire {
  private final String name;
  private final int width;
  private final boolean isInput;
  private final ByteBuffer storage;

  Port(long design, int index) {
    name = Bridge.portName(design, index);
    width = Bridge.portWidth(design, index);
    isInput = Bridge.portIsInput(design, index);
    storage = Bridge.portStorage(design, index).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Something inside, which is only read. */
  Port(String name, int width, ByteBuffer storage) {
    this.name = name;
    this.width = width;
    isInput = false;
    this.storage = storage.order(ByteOrder.LITTLE_ENDIAN);
  }

  public String name() {
    return name;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public boolean isInput() {
    return isInput;
  }

  @Override
  public long get() {
    return switch (storage.capacity()) {
      case Byte.BYTES -> Byte.toUnsignedLong(storage.get(0));
      case Short.BYTES -> Short.toUnsignedLong(storage.getShort(0));
      case Integer.BYTES -> Integer.toUnsignedLong(storage.getInt(0));
      default -> storage.getLong(0);
    };
  }

  @Override
  public void set(long value) {
    long bits = width < Long.SIZE ? value & ((1L << width) - 1) : value;
    switch (storage.capacity()) {
      case Byte.BYTES -> storage.put(0, (byte) bits);
      case Short.BYTES -> storage.putShort(0, (short) bits);
      case Integer.BYTES -> storage.putInt(0, (int) bits);
      case Long.BYTES -> storage.putLong(0, bits);
      default -> setBig(BigInteger.valueOf(value));
    }
  }

  @Override
  public BigInteger getBig() {
    byte[] highFirst = new byte[storage.capacity()];
    for (int i = 0; i < highFirst.length; i++) {
      highFirst[highFirst.length - 1 - i] = storage.get(i);
    }
    return new BigInteger(1, highFirst);
  }

  @Override
  public void setBig(BigInteger value) {
    byte[] highFirst = value.mod(BigInteger.ONE.shiftLeft(width)).toByteArray();
    for (int i = 0; i < storage.capacity(); i++) {
      storage.put(i, i < highFirst.length ? highFirst[highFirst.length - 1 - i] : 0);
    }
  }
}

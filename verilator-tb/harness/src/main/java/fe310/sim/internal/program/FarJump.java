package fe310.sim.internal.program;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;

/**
 * The two instructions, through {@code t0}, by which one stage of the boot chain starts the next.
 */
public final class FarJump {
  public static final int BYTES = 8;

  private static final int LUI_T0 = 0x0000_02B7;
  private static final int JR_T0 = 0x0002_8067;

  private FarJump() {}

  public static ByteBuffer to(int target) {
    int low = target << 20 >> 20;
    ByteBuffer jump = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return jump.putInt((target - low) | LUI_T0).putInt((low << 20) | JR_T0).flip();
  }

  /** Where two words jump, if they are such a jump. */
  public static OptionalInt target(int first, int second) {
    boolean isJump = (first & 0xFFF) == LUI_T0 && (second & 0xF_FFFF) == JR_T0;
    return isJump ? OptionalInt.of((first & ~0xFFF) + (second >> 20)) : OptionalInt.empty();
  }
}

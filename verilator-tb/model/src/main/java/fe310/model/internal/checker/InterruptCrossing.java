package fe310.model.internal.checker;

import fe310.model.device.Access;
import fe310.model.internal.device.EventDriven;

/** The three flip-flops that bring the always-on block's interrupt lines to the fast clock. */
final class InterruptCrossing extends EventDriven {
  private int input;
  private int first;
  private int second;
  private int third;

  @Override
  public void reset() {
    first = 0;
    second = 0;
    third = 0;
  }

  @Override
  public int read(Access access) {
    return 0;
  }

  @Override
  public void write(Access access, int data) {}

  @Override
  public void setInputs(int levels) {
    input = levels;
  }

  @Override
  public void tick() {
    third = second;
    second = first;
    first = input;
  }

  @Override
  public long quietCycles() {
    return first == input && second == input && third == input ? FOREVER : 1;
  }

  @Override
  protected void coast(long cycles) {}

  @Override
  public int interrupts() {
    return third;
  }
}

package fe310.tools;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.SInt;

/** A FIR filter, for the report to draw. */
public final class Filter extends Module {
  final Bit valid = input();
  final SInt sample = input(sint(8));
  final SInt filtered = output(sint(26));

  public Filter(int length) {
    var taps = vec(length, () -> reg(sint(8)).init(0));
    SInt sum = SInt.of(0, 26);
    for (int i = 0; i < length; i++) {
      SInt tap = taps.get(i);
      SInt earlier = i == 0 ? sample : taps.get(i - 1);
      when(valid, () -> tap.set(earlier));
      sum = sum.add(tap.mul(SInt.of(3L * i * i - 5, 14)).extend(26));
    }
    filtered.set(sum);
  }
}

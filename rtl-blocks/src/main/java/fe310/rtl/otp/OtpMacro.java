package fe310.rtl.otp;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.internal.ProbeNames;
import java.util.Arrays;

/** The fuse array, as a block RAM in which bits can only be set. No reset changes it. */
final class OtpMacro extends Module {
  final UInt address = input(Otp.INDEX_BITS);

  /** Puts the addressed word on {@link #word} at the coming edge. */
  final Bit read = input();

  /** ORs {@link #data} into the word. It takes two edges, through which both inputs must hold. */
  final Bit burn = input();

  final UInt data = input(Integer.SIZE);

  /** Holds until the next read or programming. */
  final UInt word = output(Integer.SIZE);

  OtpMacro(int[] contents) {
    describe("The one-time programmable array.");
    long[] words = Arrays.stream(contents).mapToLong(Integer::toUnsignedLong).toArray();
    var array = memory(Otp.WORDS, Integer.SIZE).contents(words).ignoringCollisions();
    probe(ProbeNames.OTP, array);
    var sensed = array.readSync(address, read.or(burn));
    var burning = regNext(burn).init(false);
    when(burning, () -> array.write(address, sensed.or(data)));
    word.set(sensed);
    assume(burning.implies(read.or(burn).not()), "the array rests while a word is written");
  }
}

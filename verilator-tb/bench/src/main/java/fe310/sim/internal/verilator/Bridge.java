package fe310.sim.internal.verilator;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The native side of {@link DesignLibrary} and {@link NativeDesign}; see {@code bridge.cpp}. */
final class Bridge {
  private Bridge() {}

  static byte[] fileName(Path file) {
    return file.toString().getBytes(Charset.forName(System.getProperty("native.encoding")));
  }

  static native long load(byte[] file);

  static native void saveProfile(byte[] file);

  static native long create(long factory, int seed);

  static native void destroy(long design);

  static native int portCount(long design);

  static native String portName(long design, int index);

  static native int portWidth(long design, int index);

  static native boolean portIsInput(long design, int index);

  static native ByteBuffer portStorage(long design, int index);

  static native @Nullable ByteBuffer find(long design, byte[] scope, byte[] name);

  static native boolean eval(long design);

  static native void forgive(long design);

  static native byte[] takeOutput(long design);

  static native boolean openWaveform(long design, byte[] file);

  static native void dump(long design, long picoseconds);

  static native void writeCoverage(long design, byte[] file);
}

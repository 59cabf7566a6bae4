package fe310.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was written against a release still compiles and links. */
class ReleasedApiTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("fe310.cli.released.Releases#folders")
  void everyPromiseOfAReleaseIsKept(Path release) throws IOException {
    String list = Files.readString(release.resolve("api.txt"));

    assertThat(list).contains("\nfe310.hdl.Module\n", "\nfe310.sim.ChipBench\n");
    assertThat(ApiBreaks.of(list, getClass().getClassLoader())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {} | class B {} | is gone
          public class A {} | class A {} | is no longer public
          public class A { public void f() {} } | public class A {} | lost: public overridable void f()
          public class A { protected int n; } | public class A { int n; } | lost: protected assignable int n
          public class A { public int n; } | public class A { public final int n = 0; } | lost: public assignable int n
          public class A { public A(int n) {} } | public class A { public A(long n) {} } | lost: public new(int)
          public interface A { int N = 1; } | public interface A { long N = 1; } | lost: public static int N
          public interface A { int f(); } | public interface A { long f(); } | lost: public abstract int f()
          public interface A { Class<Long> f(); } | public interface A { Class<Byte> f(); } | lost: public abstract Class<Long> f()
          public interface A { void f(int... n); } | public interface A { void f(int[] n); } | lost: public abstract void f(int...)
          public interface A { void f(); } | public interface A { void f() throws Exception; } | lost: public abstract void f()
          public interface A<T> {} | public interface A<T extends Number> {} | lost: public interface<T>
          public class A { public static void f() {} } | public class A { public void f() {} } | lost: public static void f()
          public class A { public void f() {} } | public class A { public final void f() {} } | lost: public overridable void f()
          public class A { protected void f() {} } | public class A { public void f() {} } | lost: protected overridable void f()
          public enum A { X, Y } | public enum A { X } | lost: public static A Y
          public record A(int x) {} | public record A(int x, int y) {} | lost: public new(int)
          public class A implements Cloneable {} | public class A {} | lost: is a Cloneable
          public class A extends B {} class B implements Cloneable {} | public class A extends B {} class B {} | lost: is a Cloneable
          public class A extends B {} class B { public void f() {} } | public class A extends B {} class B {} | lost: public overridable void f()
          public class A {} | public final class A {} | lost: can be extended
          public interface A {} | public sealed interface A {} record B() implements A {} | lost: can be extended
          public class A {} | public abstract class A {} | lost: can be instantiated
          public abstract class A {} | public interface A {} | lost: public class
          public interface A {} | public interface A { void f(); } | demands: public abstract void f()
          public interface A {} | public interface A extends Runnable {} | demands: public abstract void run()
          public interface A { default void f() {} } | public interface A { void f(); } | demands: public abstract void f()
          public abstract class A {} | public abstract class A { abstract void f(); } | demands: hidden abstract void f()
          """)
  void aBreakIsFound(String released, String changed, String expected) throws Exception {
    assertThat(breaks(released, changed)).contains("A " + expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A { void f() {} } | public class A implements Cloneable { public int n; public void g() {} }
          public final class A { public void f() {} } | public class A { public void f() {} }
          public class A { protected int n; } | public class A { public int n; }
          public class A { public void f() {} } | public class A extends B {} class B { public void f() {} }
          public class A { public String toString() { return ""; } } | public class A {}
          public interface A { void f(); } | public interface A { default void f() {} default void g() {} }
          public sealed interface A {} record B() implements A {} | public sealed interface A { int n(); } record B(int n) implements A {}
          public record A(int x) {} | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          """)
  void aCompatibleChangeIsNoBreak(String released, String changed) throws Exception {
    assertThat(breaks(released, changed)).isEmpty();
  }

  private List<String> breaks(String released, String changed) throws Exception {
    try (URLClassLoader before = compile("before", released);
        URLClassLoader after = compile("after", changed)) {
      return ApiBreaks.of(ApiList.entry(before.loadClass("A")), after);
    }
  }

  private URLClassLoader compile(String name, String source) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path file = Files.writeString(classes.resolve("A.java"), source);
    String[] arguments = {"-proc:none", "-cp", classes.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new URLClassLoader(new URL[] {classes.toUri().toURL()});
  }
}

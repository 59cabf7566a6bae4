package fe310.sim.internal.verilator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  @TempDir Path root;
  private final AtomicInteger builds = new AtomicInteger();

  private Path entry(String... inputs) {
    return new BuildCache(root)
        .entry(
            "test",
            List.of(inputs),
            folder -> Files.writeString(folder.resolve("product"), "" + builds.incrementAndGet()));
  }

  @Test
  void eachSetOfInputsIsBuiltOnce() {
    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> entry("a", "b")).distinct())
        .hasSize(1);
    assertThat(builds).hasValue(1);
    assertThat(entry("ab", "").resolve("product")).hasContent("2");
  }

  @Test
  void aFailedBuildLeavesNoEntry() {
    BuildCache.Recipe failing =
        folder -> {
          Files.writeString(folder.resolve("product"), "half");
          throw new IllegalStateException("interrupted");
        };
    assertThatThrownBy(() -> new BuildCache(root).entry("test", List.of("a"), failing))
        .hasMessage("interrupted");
    assertThat(entry("a").resolve("product")).hasContent("1");
  }

  @Test
  void theDraftOfAKilledBuildIsIgnoredAndRemoved() throws IOException {
    Path entry = entry("a");
    Path draft = Files.move(entry, Path.of(entry + ".draft-" + UUID.randomUUID()));
    assertThat(entry("a").resolve("product")).hasContent("2");
    assertThat(draft).doesNotExist();
  }

  @Test
  void onlyOurOwnLongUnusedEntriesAreRemoved() throws IOException {
    Path old = entry("old");
    Path recent = entry("recent");
    Path foreign = Files.createDirectory(root.resolve("thesis"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
    entry("new");
    assertThat(old).doesNotExist();
    assertThat(recent).exists();
    assertThat(foreign).exists();
  }

  @Test
  void anUnusableFolderIsNamedWithTheRemedy() throws IOException {
    root = Files.createFile(root.resolve("file"));
    assertThatThrownBy(() -> entry("a"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(root.toString(), "FE310_CACHE");
  }

  @Test
  void theEnvironmentChoosesTheFolder() {
    assertThat(BuildCache.location(Map.of("HOME", "/h"))).hasToString("/h/.cache/fe310");
    assertThat(BuildCache.location(Map.of("XDG_CACHE_HOME", "/x"))).hasToString("/x/fe310");
    assertThat(BuildCache.location(Map.of("XDG_CACHE_HOME", "/x", "FE310_CACHE", "/c")))
        .hasToString("/c");
  }
}

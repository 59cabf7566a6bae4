package fe310.tools.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A transaction on the files of a folder. Old files are moved aside, not overwritten, until every
 * new one is in place, so that a full disk, a missing permission or Ctrl-C changes nothing.
 */
final class FolderChange implements AutoCloseable {
  private interface Step {
    void run() throws IOException;
  }

  private final Path folder;
  private final Map<Path, byte[]> writes = new LinkedHashMap<>();
  private final List<Path> removals = new ArrayList<>();
  private final List<Path> movedAside = new ArrayList<>();
  private final Deque<Step> undo = new ArrayDeque<>();
  private final Thread onShutdown = new Thread(this::abandon);
  private boolean abandoned;

  FolderChange(Path folder) {
    this.folder = folder.toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  void put(String name, byte[] bytes) {
    Path file = folder.resolve(name);
    writes.put(Files.isSymbolicLink(file) ? OutputStreams.destination(file) : file, bytes);
  }

  void remove(String name) {
    removals.add(folder.resolve(name));
  }

  /** Makes every change. A shutdown that begins meanwhile waits for the end. */
  synchronized void commit() throws IOException {
    if (abandoned) {
      return;
    }
    for (Path stale : removals) {
      moveAside(stale);
    }
    for (var write : writes.entrySet()) {
      replace(write.getKey(), write.getValue());
    }
    undo.clear();
    for (Path old : movedAside) {
      Files.delete(old);
    }
    for (Path stale : removals) {
      removeEmptyParents(stale);
    }
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and finds nothing left to undo.
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      while (!undo.isEmpty()) {
        undo.pop().run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot restore " + folder, e);
    }
  }

  private void replace(Path file, byte[] bytes) throws IOException {
    createParents(file);
    Path draft = spareName(file);
    undo.push(() -> Files.deleteIfExists(draft));
    Files.write(draft, bytes);
    AtomicFile.copyOwnership(file, draft);
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      moveAside(file);
    }
    Files.move(draft, file);
    undo.push(() -> Files.delete(file));
  }

  private void moveAside(Path file) throws IOException {
    Path aside = Files.move(file, spareName(file));
    movedAside.add(aside);
    undo.push(() -> Files.move(aside, file));
  }

  private void createParents(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      createParents(parent);
      Files.createDirectory(parent);
      undo.push(() -> Files.delete(parent));
    }
  }

  private void removeEmptyParents(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !parent.equals(folder) && Files.isDirectory(parent, NOFOLLOW_LINKS)) {
      try {
        Files.delete(parent);
        removeEmptyParents(parent);
      } catch (DirectoryNotEmptyException stillInUse) {
        // It holds other output, or the user's own files.
      }
    }
  }

  private static Path spareName(Path file) {
    return file.resolveSibling(".fe310-" + UUID.randomUUID() + ".tmp");
  }
}

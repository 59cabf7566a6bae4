package fe310.sim.internal.mutation;

import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** Shares work among workers, a thread each. */
public final class Workers {
  private Workers() {}

  public static <T, W> void share(Collection<T> work, List<W> workers, BiConsumer<T, W> job) {
    Queue<T> pending = new ConcurrentLinkedQueue<>(work);
    var threads = Executors.newFixedThreadPool(workers.size());
    List<CompletableFuture<Void>> running =
        workers.stream()
            .map(
                worker ->
                    CompletableFuture.runAsync(
                        () -> {
                          for (T next = pending.poll(); next != null; next = pending.poll()) {
                            job.accept(next, worker);
                          }
                        },
                        threads))
            .toList();
    threads.shutdown();
    running.forEach(CompletableFuture::join);
  }
}

package fe310.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a bench's drivers take turns. Each has a thread, but only one thread runs at any time, and
 * always in the same order, so a test needs no locks and repeats exactly.
 */
final class Scheduler {
  /** Unwinds a driver whose bench is closed. As an Error it passes most handlers. */
  private static final class Cancelled extends Error {}

  /** One driver. The semaphores order all that it shares with the others. */
  final class Task {
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore suspended = new Semaphore(0);
    private BooleanSupplier due = () -> true;
    private boolean awaitsOthers;
    private boolean done;
    private @Nullable Throwable failure;

    boolean isDone() {
      return done;
    }

    private void run(Runnable body) {
      resumed.acquireUninterruptibly();
      try {
        body.run();
      } catch (Throwable e) {
        failure = e;
      }
      done = true;
      suspended.release();
    }

    private void suspend(BooleanSupplier until, boolean forOthers) {
      if (!closing) {
        due = until;
        awaitsOthers = forOthers;
        suspended.release();
        resumed.acquireUninterruptibly();
      }
      if (closing) {
        throw new Cancelled();
      }
    }
  }

  private final List<Task> tasks = new ArrayList<>();
  private @Nullable Task running;
  private boolean closing;

  /** Runs the body as far as its first wait. */
  Task fork(Runnable body) {
    var task = new Task();
    tasks.add(task);
    var thread = new Thread(() -> task.run(body), "bench-driver");
    thread.setDaemon(true);
    thread.start();
    resume(task);
    return task;
  }

  /**
   * A driver leaves the passing of time to the test itself, which is the caller if this is false.
   */
  boolean waitIfDriver(BooleanSupplier until) {
    if (running == null) {
      return false;
    }
    if (!until.getAsBoolean()) {
      running.suspend(until, false);
    }
    return true;
  }

  /** Holds a driver until all others have had their turn in this cycle. */
  void awaitOthers() {
    if (running != null) {
      running.suspend(() -> true, true);
    }
  }

  void afterEdge() {
    if (!tasks.isEmpty()) {
      for (Task task : List.copyOf(tasks)) {
        if (!task.awaitsOthers && task.due.getAsBoolean()) {
          resume(task);
        }
      }
    }
  }

  void beforeEdge() {
    while (!tasks.isEmpty() && tasks.stream().anyMatch(task -> task.awaitsOthers)) {
      tasks.stream().filter(task -> task.awaitsOthers).toList().forEach(this::resume);
    }
  }

  void close() {
    if (running != null) {
      throw new IllegalStateException("a driver cannot close its bench");
    }
    closing = true;
    while (!tasks.isEmpty()) {
      switchTo(tasks.get(0));
    }
  }

  /** What a driver throws comes out of the call that gave it its turn. */
  private void resume(Task task) {
    switchTo(task);
    if (task.failure instanceof Error error) {
      throw error;
    } else if (task.failure instanceof RuntimeException exception) {
      throw exception;
    } else if (task.failure != null) {
      throw new IllegalStateException(task.failure);
    }
  }

  private void switchTo(Task task) {
    Task before = running;
    running = task;
    task.resumed.release();
    task.suspended.acquireUninterruptibly();
    running = before;
    if (task.done) {
      tasks.remove(task);
    }
  }
}

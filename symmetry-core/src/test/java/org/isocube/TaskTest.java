package org.isocube;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that all tasks share. */
class TaskTest {
  private static final Input RAMSEY = Input.generate("ramsey 3 4 7 1");

  @TempDir Path folder;

  @Test
  void theShardsOfAClassificationAddUp() throws IOException {
    long lines = 0;
    for (int shard = 0; shard < 3; shard++) {
      Path file = folder.resolve("classes");
      Classification.of(RAMSEY)
          .shard(shard, 3)
          .checkpoint(folder.resolve("state" + shard), Duration.ofMinutes(1))
          .write(Format.CUBES, file);
      lines += Files.readAllLines(file).size();
    }
    assertEquals(9, lines);
  }

  @Test
  void aRefutedShardDoesNotRefuteTheFormula() throws IOException {
    Solver solver = Solver.of(Input.generate("ramsey 3 3 6 1")).prefix("1-5").length(6);
    assertEquals(Answer.Status.UNSATISFIABLE, solver.solve().status());
    Answer part = solver.shard(1, 2).solve();
    assertEquals(Answer.Status.UNKNOWN, part.status());
    assertTrue(part.reason().startsWith("shard 1/2 is refuted"), part.reason());
    assertEquals("UNKNOWN", solver.report().statistics().get("answer"));
    assertThrows(IllegalArgumentException.class, solver.prefix(99)::solve);
  }

  @Test
  void onlyARunThatFinishesLeavesAReport() throws IOException {
    Reduction task = Reduction.of(Input.generate("graphs 5")).check(true);
    assertThrows(IllegalStateException.class, task::report);
    task.count();
    assertEquals(34L, task.report().statistics().get("classes"));
    assertEquals(BigInteger.valueOf(120), task.report().statistics().get("group_order"));
    assertTrue(task.report().findings().get(0).startsWith("check passed"));
    assertThrows(IllegalArgumentException.class, task.prefix(11)::count);
    assertThrows(IllegalStateException.class, task::report);
  }

  @Test
  void listenersHearThePhasesAndThePlan() throws IOException {
    List<String> heard = new ArrayList<>();
    ProgressListener phases =
        new ProgressListener() {
          @Override
          public void phase(String activity) {
            heard.add(activity);
          }

          @Override
          public void progress(long classes, double share) {}
        };
    Reduction.of(Input.generate("graphs 5")).onProgress(phases).onDetail(heard::add).count();
    assertTrue(heard.containsAll(List.of("reading", "group order: 120", "searching")));
  }

  /** A compiled caller names the return type too, so an inherited method would not link. */
  @Test
  void releasedOptionsKeepTheirDescriptors() throws NoSuchMethodException {
    for (Class<?> task : List.of(Reduction.class, Classification.class, Solver.class)) {
      assertEquals(task, task.getMethod("threads", int.class).getReturnType());
      assertEquals(task, task.getMethod("onWarning", Consumer.class).getReturnType());
    }
    for (String name : List.of("valueSymmetry", "recover")) {
      assertEquals(
          Classification.class,
          Classification.class.getMethod(name, boolean.class).getReturnType());
    }
    for (String name : List.of("levels", "valueSymmetry", "recover", "prune", "check")) {
      assertEquals(Reduction.class, Reduction.class.getMethod(name, boolean.class).getReturnType());
    }
    assertEquals(
        Reduction.class, Reduction.class.getMethod("shard", int.class, int.class).getReturnType());
    assertEquals(
        Reduction.class,
        Reduction.class.getMethod("checkpoint", Path.class, Duration.class).getReturnType());
  }
}

package org.isocube.solve.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.isocube.clause.Cnf;
import org.isocube.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real and mock solvers. The mocks are shell scripts in a temporary folder. */
class ExternalSolverTest {
  private static final Cnf FORMULA = Cnf.of(3, new int[] {1, 2}, new int[] {-1, 3}, new int[] {3});
  private static final Query WHOLE = Query.whole(Query.UNLIMITED, FORMULA);

  @TempDir Path folder;

  /** A solver that answers the opening test rightly, and then does this. */
  private String mock(String then) throws IOException {
    return script(
        "if grep -q 'p cnf 2 2' \"$1\"; then echo s SATISFIABLE; echo v 1 2 0; exit 10; fi\n"
            + then);
  }

  private String script(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("mock solver.sh"), text + "\n");
    return Outside.tool("sh") + " '" + file + "'";
  }

  /** The first is how MiniSat answers, the second how Glucose does. */
  @ParameterizedTest
  @CsvSource({"minisat, echo SAT > \"$2\"", "glucose-syrup, echo s SATISFIABLE"})
  void anAnswerMayComeInASecondFile(String name, String satisfiable) throws IOException {
    Path program = folder.resolve(name);
    Files.writeString(
        program,
        "#!/usr/bin/env %s\nif grep -qx -- '-3 0' \"$1\"; then echo UNSAT > \"$2\"; exit 20; fi\n%s\n%s\n"
            .formatted(Outside.tool("sh"), satisfiable, "echo -1 2 3 0 >> \"$2\"; exit 10"));
    assertTrue(program.toFile().setExecutable(true));
    answersBothWays(program.toString());
  }

  @Test
  void minisatWorksByName() {
    answersBothWays(Outside.tool("minisat"));
  }

  @Test
  void anInstalledSolverIsSuggestedOnceAndLate() throws IOException {
    List<String> lines = new ArrayList<>();
    new SolverAdvice(() -> true, folder.toString()).poll(lines::add);
    assertTrue(Files.createFile(folder.resolve("kissat")).toFile().setExecutable(true));
    new SolverAdvice(Cancellation.NEVER, folder.toString()).poll(lines::add);
    assertEquals(List.of(), lines);
    SolverAdvice advice = new SolverAdvice(() -> true, folder.toString());
    advice.poll(lines::add);
    advice.poll(lines::add);
    assertEquals(List.of("the embedded solver is slow; --solver kissat is mostly faster"), lines);
  }

  private static void answersBothWays(String command) {
    try (Backend solver = new ExternalSolver(command)) {
      assertTrue(solver.solve(WHOLE, Cancellation.NEVER).model().satisfies(FORMULA));
      Query none = new Query(List.of(FORMULA), List.of(new int[] {-3}), Query.UNLIMITED);
      assertTrue(solver.solve(none, Cancellation.NEVER).refuted());
    }
  }

  private static String failure(String command) {
    try (Backend solver = new ExternalSolver(command)) {
      return String.valueOf(
          assertThrows(SolverException.class, () -> solver.solve(WHOLE, Cancellation.NEVER))
              .getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exit 20                                             | no 's' line to match
          echo hello                                          | gave no answer
          echo UNSATISFIABLE                                  | gave no answer
          echo c s UNSATISFIABLE                              | gave no answer
          echo s UNKNOWN                                      | gave no answer
          printf '\\037\\213 s UNSATISFIABLE'                  | cannot be read
          echo s UNSAT                                        | no answer
          echo s UNSATISFIABLE; exit 10                       | no 's' line to match
          echo s UNSATISFIABLE; echo broken >&2; exit 3       | exit status 3: broken
          echo s UNSATISFIABLE; kill -9 $$                    | exit status 137
          echo s SATISFIABLE; echo s UNSATISFIABLE; exit 20   | printed both
          echo s UNSATISFIABLE; echo v 1 3 0                  | and a model
          echo s SATISFIABLE; exit 10                         | but no model
          echo s SATISFIABLE; echo v 1 2 -3 0; exit 10        | does not satisfy
          echo s SATISFIABLE; echo v 1 x 0                    | not a list of literals
          echo s SATISFIABLE; echo v 99999999999 0            | not a list of literals
          echo s SATISFIABLE; echo v 2147483647 -2147483648 0 | does not satisfy
          """)
  void nonsenseIsAnError(String behaviour, String message) throws IOException {
    String failure = failure(mock(behaviour));
    assertTrue(failure.contains(message), failure);
  }

  @Test
  void aSolverThatIsMissingOrAlwaysSaysNoIsAnError() throws IOException {
    assertTrue(failure(folder.resolve("absent").toString()).contains("cannot be started"));
    assertTrue(failure(script("echo s UNSATISFIABLE; exit 20")).contains("test formula"));
  }

  @Test
  void valuesMaySpanLinesAndTheStatusMayBeZero() throws IOException {
    String command = mock("printf 'banner\\r\\nv -1\\r\\ns SATISFIABLE\\r\\nv 2\\nv 3 0'");
    try (Backend solver = new ExternalSolver(command)) {
      assertNotNull(solver.solve(WHOLE, Cancellation.NEVER).model());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void outputMayStartWithAByteOrderMark(String encoding) throws IOException {
    Path said = folder.resolve("said");
    try (Backend solver = new ExternalSolver(mock("cat '" + said + "'"))) {
      Files.write(said, "\ufeffs SATISFIABLE\r\nv -1 2 3 0\r\n".getBytes(encoding));
      assertNotNull(solver.solve(WHOLE, Cancellation.NEVER).model());
      Files.write(said, "\ufeffs UNSATISFIABLE\r\n".getBytes(encoding));
      assertTrue(solver.solve(WHOLE, Cancellation.NEVER).refuted());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "cadical -q", "wrapped"})
  void cubesAreDecidedWithAndWithoutIcnf(String name) throws IOException {
    Outside.tool("cadical");
    String command = name.equals("wrapped") ? script("exec cadical \"$1\"") : name;
    try (Backend solver = new ExternalSolver(command)) {
      assertEquals(name.equals("cadical"), solver.countsConflicts(Cancellation.NEVER));
      List<int[]> cubes = List.of(new int[] {-1, -2}, new int[] {-3}, new int[] {1, -2});
      Query refutable = new Query(List.of(FORMULA), cubes.subList(0, 2), Query.UNLIMITED);
      assertTrue(solver.solve(refutable, Cancellation.NEVER).refuted());
      Query all = new Query(List.of(FORMULA), cubes, Query.UNLIMITED);
      Model model = solver.solve(all, Cancellation.NEVER).model();
      assertTrue(model != null && model.extendsCube(cubes.get(2)));
    }
  }

  @Test
  void nothingOutlivesACancelledCall() throws Exception {
    Path report = folder.resolve("report");
    String command =
        mock(
            "sleep 600 & echo \"$$ $! $1\" > '%1$s.new'; mv '%1$s.new' '%1$s'; wait"
                .formatted(report));
    try (Backend solver = new ExternalSolver(command)) {
      assertThrows(
          CancellationException.class, () -> solver.solve(WHOLE, () -> Files.exists(report)));
    }
    String[] words = Files.readString(report).strip().split(" ", 3);
    awaitEnd(words[0]);
    awaitEnd(words[1]);
    assertFalse(Files.exists(Path.of(words[2]).getParent()));
  }

  @Test
  void whatAFailedSolverLeftBehindGoesToo() throws Exception {
    Path report = folder.resolve("report");
    String leave =
        "mkdir \"$1.d\"; touch \"$1.d/x\"; sleep 600 & echo \"$! $1\" > '" + report + "'";
    assertTrue(failure(mock(leave + "; sleep 1.5; exit 3")).contains("exit status 3"));
    String[] words = Files.readString(report).strip().split(" ", 2);
    awaitEnd(words[0]);
    assertFalse(Files.exists(Path.of(words[1]).getParent()));
  }

  private static void awaitEnd(String id) throws InterruptedException {
    for (int i = 0; i < 500 && isRunning(id); i++) {
      TimeUnit.MILLISECONDS.sleep(10);
    }
    assertFalse(isRunning(id));
  }

  /** A killed orphan that nobody has reaped yet has no command any more. */
  private static boolean isRunning(String id) {
    return ProcessHandle.of(Long.parseLong(id)).flatMap(p -> p.info().command()).isPresent();
  }

  @Test
  void aBudgetEndsASolverThatCannotCount() throws IOException {
    try (Backend solver = new ExternalSolver(mock("exec sleep 600"))) {
      assertEquals(List.of(0), solver.solve(Query.whole(1, FORMULA), Cancellation.NEVER).open());
    }
  }
}

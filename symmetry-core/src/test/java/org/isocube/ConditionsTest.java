package org.isocube;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isocube.cli.Run;
import org.isocube.cli.Sandbox;
import org.isocube.testing.Outside;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Second formulas and tests in Java, as a user has them. */
class ConditionsTest {
  @TempDir Path folder;

  /** The variable of an edge among n vertices, as {@code graph:N} numbers them. */
  private static int edge(int n, int u, int v) {
    return u > v ? edge(n, v, u) : u * n - u * (u + 1) / 2 + v - u;
  }

  private static int edges(int n) {
    return n * (n - 1) / 2;
  }

  private static Input graphs(int n) {
    return Input.ofClauses(edges(n)).object("graph:" + n);
  }

  private static Input cubic(int n) {
    List<int[]> clauses = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      for (int set = 0; set < 1 << n; set++) {
        int size = (set >> v & 1) == 0 ? Integer.bitCount(set) : 0;
        int members = set;
        int centre = v;
        int[] star =
            IntStream.range(0, n)
                .filter(u -> size > 0 && (members >> u & 1) == 1)
                .map(u -> edge(n, u, centre))
                .toArray();
        if (size == 4) {
          clauses.add(Arrays.stream(star).map(x -> -x).toArray());
        }
        if (size == n - 3) {
          clauses.add(star);
        }
      }
    }
    return Input.ofClauses(edges(n), clauses.toArray(int[][]::new)).object("graph:" + n);
  }

  private static Input disconnected(int n) {
    List<int[]> clauses = new ArrayList<>();
    clauses.add(IntStream.rangeClosed(edges(n) + 1, edges(n) + n).toArray());
    clauses.add(Arrays.stream(clauses.get(0)).map(side -> -side).toArray());
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u != v) {
          clauses.add(new int[] {-edge(n, u, v), -(edges(n) + 1 + u), edges(n) + 1 + v});
        }
      }
    }
    return Input.ofClauses(edges(n) + n, clauses.toArray(int[][]::new));
  }

  private static boolean isPlanar(int n, int[] literals) {
    SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        int edge = edge(n, u, v);
        if (Arrays.stream(literals).anyMatch(literal -> literal == edge)) {
          Graphs.addEdgeWithVertices(graph, u, v);
        }
      }
    }
    return GraphTests.isPlanar(graph);
  }

  @Test
  void connectedPlanarCubicGraphsAreThoseOfNauty() throws Exception {
    Outside.tool("nauty-planarg");
    Path ours = folder.resolve("ours.g6");
    Classification.of(cubic(12))
        .without(disconnected(12))
        .filterPartial(literals -> isPlanar(12, literals))
        .checkFilters(true)
        .write(Format.GRAPH6, ours);
    Sandbox sandbox = new Sandbox(folder);
    String theirs =
        sandbox
            .shell("nauty-geng -qc -d3 -D3 12 | nauty-planarg -q | nauty-labelg -q | sort")
            .out();
    assertEquals(32, theirs.lines().count());
    assertEquals(theirs, sandbox.shell("nauty-labelg -q ours.g6 | sort").out());
  }

  /** The published numbers of connected graphs and of planar ones. */
  @Test
  void manyGraphsPassOrFail() throws IOException {
    assertEquals(11_117, Classification.of(graphs(8)).without(disconnected(8)).count().classes());
    assertEquals(142, Classification.of(graphs(6)).filter(l -> isPlanar(6, l)).count().classes());
  }

  @Test
  void aGroupFromClausesKeepsEachFormula() throws IOException {
    // Alone, the first formula allows all three variables to be exchanged.
    Input first = Input.ofClauses(3, new int[] {1, 2, 3});
    assertEquals(
        2, Classification.of(first).without(Input.ofClauses(1, new int[] {1})).count().classes());
    // Taken as one set of clauses, these two would let 1 and 2 be exchanged.
    Input left = Input.ofClauses(3, new int[] {1, 3});
    Classification mixed = Classification.of(left).without(Input.ofClauses(3, new int[] {2, 3}));
    mixed.forEach(solution -> assertEquals(1, solution.stabiliserOrder().intValue()));
  }

  /** Symmetries that move the shown edges to others must have no part in the search. */
  @Test
  void levelsKeepToTheGroupOfTheShownVariables() throws IOException {
    Input k4 = Input.ofText("p cnf 6 4\n-1 -2 -4 0\n-1 -3 -5 0\n-2 -3 -6 0\n-4 -5 -6 0\n");
    for (boolean levels : new boolean[] {false, true}) {
      Classification task = Classification.of(k4).show("1-4").levels(levels).check(true);
      task.filterPartial(literals -> Arrays.stream(literals).noneMatch(literal -> literal == 3));
      assertEquals(5, task.count().classes());
    }
  }

  @Test
  void sharingAllVariablesGetsAWarningWhereSomeMayBeAuxiliary() throws IOException {
    List<String> warnings = new ArrayList<>();
    Input second = Input.ofClauses(2, new int[] {1, -2}, new int[] {2});
    Classification task =
        Classification.of(Input.ofClauses(3, new int[] {1, 2, 3})).without(second);
    task.onWarning(warnings::add).show(1).count();
    assertEquals(List.of(), warnings);
    Classification.of(Input.ofClauses(3)).without(second).onWarning(warnings::add).count();
    assertTrue(warnings.get(0).contains("--show"), warnings::toString);
  }

  @Test
  void aStatedGroupIsHeldAgainstTheSecondFormula() {
    Classification task = Classification.of(graphs(4)).without(Input.ofClauses(6, new int[] {1}));
    String message = assertThrows(IOException.class, task::count).getMessage();
    assertTrue(message.contains("overstates the symmetry of <text>"), message);
  }

  @Test
  void aCheckpointKnowsTheSecondFormula() throws IOException {
    Path state = folder.resolve("state");
    Duration often = Duration.ofSeconds(1);
    for (int run = 0; run < 2; run++) {
      Classification task = Classification.of(graphs(5)).without(disconnected(5));
      assertEquals(21, task.checkpoint(state, often).count().classes());
    }
    Classification other = Classification.of(graphs(5)).without(Input.ofClauses(1, new int[0]));
    assertThrows(IOException.class, other.checkpoint(state, often)::count);
    assertThrows(IOException.class, Classification.of(graphs(5)).checkpoint(state, often)::count);
  }

  @Test
  void solveFindsASolutionThatTheSecondFormulaLacks() throws IOException {
    Answer answer = Solver.of(cubic(8)).without(disconnected(8)).solve();
    int[][] units =
        Arrays.stream(answer.model()).mapToObj(l -> new int[] {l}).toArray(int[][]::new);
    Input found = Input.ofClauses(edges(8), units);
    assertEquals(1, Classification.of(found).without(disconnected(8)).count().classes());
    assertEquals(
        Answer.Status.UNSATISFIABLE, Solver.of(cubic(8)).without(cubic(8)).solve().status());
  }

  @Test
  void solveSaysWhatDoesNotGoWithIt() throws IOException {
    String text = "p cnf 2 1\n1 2 0\n";
    Path second = Files.writeString(folder.resolve("second.cnf"), "p cnf 1 1\n1 0\n");
    assertTrue(Run.withInput(text, "solve", "--without", second).err().contains("c p show"));
    assertEquals(
        "s SATISFIABLE\nv -1 2 0\n",
        Run.withInput("c p show 1 0\n" + text, "solve", "--without", second).out());
    assertEquals(
        2,
        Run.withInput(text, "solve", "--without", second, "--proof", folder.resolve("p")).status());
    Files.writeString(second, "p cnf 1 1\nx 0\n");
    assertTrue(
        Run.withInput(text, "classify", "--without", second).err().startsWith(second + ":2: "));
  }

  @Test
  void whatATestThrowsReachesTheCaller() {
    // This kind of exception also ends our own trials.
    RuntimeException thrown = new CancellationException("the user's");
    Classification task =
        Classification.of(graphs(5))
            .filter(
                literals -> {
                  throw thrown;
                });
    assertSame(thrown, assertThrows(CancellationException.class, task::count));
  }

  @Test
  void aBrokenContractIsFound() {
    Classification lopsided = Classification.of(graphs(6)).filter(literals -> literals[0] > 0);
    assertThrows(IllegalStateException.class, lopsided.checkFilters(true)::count);
    Classification even =
        Classification.of(graphs(6))
            .filterPartial(literals -> Arrays.stream(literals).filter(l -> l > 0).count() % 2 == 0);
    assertThrows(IllegalStateException.class, even.checkFilters(true)::count);
  }
}

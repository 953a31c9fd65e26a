package org.isocube;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamedFormulaTest {
  private final NamedFormula formula = new NamedFormula();

  private static Name v(int i) {
    return Name.point("v", i);
  }

  private int edge(int i, int j) {
    return formula.literal(Name.set("edge", v(i), v(j)));
  }

  private int arc(int i, int j) {
    return formula.literal(Name.tuple("arc", v(i), v(j)), Name.tuple("arc", v(j), v(i)));
  }

  @Test
  void triangleFreeGraphsOnSixVertices() throws IOException {
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          formula.clause(-edge(i, j), -edge(j, k), -edge(k, i));
        }
      }
    }
    Classification task = Classification.of(formula.toInput());
    assertEquals(38, task.count().classes());
    assertFalse(task.report().takenOnTrust());
    assertEquals("S6", task.report().statistics().get("group_shape"));
    formula.clause(edge(0, 1)).keep(Name.set("", v(0), v(1)));
    assertEquals(Answer.Status.SATISFIABLE, Solver.of(formula.toInput()).solve().status());
  }

  @Test
  void aNegationHasAName() throws IOException {
    formula.clause(arc(0, 1), arc(1, 2), arc(2, 0)).clause(arc(1, 0), arc(2, 1), arc(0, 2));
    List<List<Name>> found = new ArrayList<>();
    Classification.of(formula.toInput()).forEach(cube -> found.add(formula.trueNames(cube)));
    assertEquals(1, found.size());
    assertEquals(3, found.get(0).size());
    assertEquals(1, Math.abs(formula.literal(found.get(0).get(0))));
  }

  @Test
  void whatAFileCouldNotSayIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Name.point("v1", 0));
    assertThrows(IllegalArgumentException.class, () -> Name.point("v", -1));
    assertThrows(IllegalArgumentException.class, () -> Name.tuple("a b", v(0)));
    assertThrows(IllegalArgumentException.class, () -> edge(1, 1));
    assertThrows(IllegalArgumentException.class, () -> arc(1, 1));
    arc(0, 1);
    assertThrows(
        IllegalArgumentException.class, () -> formula.literal(Name.tuple("arc", v(0), v(1)), v(0)));
    assertThrows(IllegalArgumentException.class, () -> formula.clause(1, 2));
    assertEquals("c p name 1 arc(v0,v1)\nc p name -1 arc(v1,v0)\np cnf 1 0\n", formula.toString());
  }

  /** The group is right, but only since the pigeons do not fit: too hard for a check to see. */
  @Test
  void anAnswerThatRestsOnTrustSaysSo() throws IOException {
    formula.clause(formula.literal(v(0)), formula.literal(v(1)));
    formula.literal(v(2));
    int[][] in = new int[13][12];
    for (int p = 0; p < in.length; p++) {
      for (int h = 0; h < in[p].length; h++) {
        in[p][h] = formula.auxiliary();
        for (int other = 0; other < p; other++) {
          formula.clause(-in[p][h], -in[other][h]);
        }
      }
      formula.clause(in[p]);
    }
    List<String> warnings = new ArrayList<>();
    Reduction task = Reduction.of(formula.toInput()).allVariables().onWarning(warnings::add);
    assertEquals(4, task.count());
    assertTrue(task.report().takenOnTrust());
    assertTrue(task.report().toJson().contains("\"taken_on_trust\":true"));
    assertTrue(warnings.get(0).contains("taken on trust"), warnings::toString);
  }
}

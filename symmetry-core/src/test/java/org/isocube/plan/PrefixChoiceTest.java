package org.isocube.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.isocube.clause.Cnf;
import org.isocube.model.CnfGraph;
import org.isocube.model.ProblemException;
import org.isocube.symmetry.Symmetry;
import org.junit.jupiter.api.Test;

/** Variables 1 and 2 are rigid, 3 to 6 interchangeable, and 7 to 12 in no clause. */
class PrefixChoiceTest {
  private final Symmetry symmetry =
      Symmetry.of(
          CnfGraph.problem(Cnf.of(12, new int[] {1, -2}, new int[] {2, 3, 4, 5, 6}), false));

  @Test
  void choosesTheSymmetricVariablesThatOccur() {
    assertArrayEquals(new int[] {2, 3, 4, 5}, PrefixChoice.choose(symmetry));
    assertArrayEquals(new int[] {2, 3, 4}, PrefixChoice.extend(symmetry, new int[0], 3));
  }

  @Test
  void keepsTheGivenVariablesInFront() {
    int[] prefix = PrefixChoice.extend(symmetry, new int[] {8, 0}, 12);
    assertArrayEquals(new int[] {8, 0}, Arrays.copyOf(prefix, 2));
    assertEquals(12, Arrays.stream(prefix).distinct().count());
  }

  @Test
  void refusesMoreVariablesThanThereAre() {
    assertThrows(ProblemException.class, () -> PrefixChoice.extend(symmetry, new int[0], 13));
  }
}

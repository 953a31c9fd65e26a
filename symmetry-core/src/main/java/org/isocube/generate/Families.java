package org.isocube.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Makes an instance from its words, such as {@code ramsey 4 4 18 33}. */
public final class Families {
  /** Each family's words. One in brackets is optional. */
  private static final List<String> FORMS =
      List.of(
          "graphs N [swap]",
          "tournaments N",
          "functions N [swap]",
          "digraphs N",
          "matrices R C Q",
          "ramsey S T N K",
          "php P H K",
          "ccp N S T [graph]",
          "tensor M R ONES SEED [graph]");

  /** The most literals or edges, roughly. A slip of the finger should not fill the memory. */
  private static final double MAX_SIZE = 200e6;

  private final String form;
  private final long[] numbers;
  private final boolean option;

  private Families(List<String> words) {
    int family = words.isEmpty() ? -1 : names().indexOf(words.get(0));
    if (family < 0) {
      throw new IllegalArgumentException("the families are " + String.join(", ", names()));
    }
    form = FORMS.get(family);
    List<String> rest = new ArrayList<>(words.subList(1, words.size()));
    option = !rest.isEmpty() && form.endsWith("[" + rest.get(rest.size() - 1) + "]");
    numbers = new long[form.split(" ", -1).length - (form.endsWith("]") ? 2 : 1)];
    require(rest.size() == numbers.length + (option ? 1 : 0), "the words do not fit");
    for (int i = 0; i < numbers.length; i++) {
      require(rest.get(i).matches("[0-9]{1,18}"), "'" + rest.get(i) + "' is no natural number");
      numbers[i] = Long.parseLong(rest.get(i));
    }
  }

  public static List<String> names() {
    return FORMS.stream().map(form -> form.substring(0, form.indexOf(' '))).toList();
  }

  /**
   * The instance of a family's name and arguments.
   *
   * @throws IllegalArgumentException with a message for the user, if they name none
   */
  public static Instance instance(List<String> words) {
    return new Families(words).build(words.get(0));
  }

  /** The file for words between spaces; with {@code --bare} among them, its CNF alone. */
  public static String text(String words) {
    List<String> list = new ArrayList<>(List.of(words.trim().split(" +", -1)));
    boolean bare = list.remove("--bare");
    StringBuilder text = new StringBuilder();
    try {
      instance(list).write(text, bare);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Instance build(String family) {
    int a = positive(0);
    double square = (double) a * a;
    switch (family) {
      case "graphs", "tournaments", "digraphs" -> {
        // Joining the points to their pairs takes cubic time.
        fits(square * a / 10);
        return family.equals("graphs")
            ? Structures.graphs(a, option)
            : family.equals("digraphs") ? Structures.digraphs(a) : Structures.tournaments(a);
      }
      case "functions" -> {
        fits(Math.pow(2, a) * a * 4);
        return Structures.functions(a, option);
      }
      case "matrices" -> {
        fits(((double) a + positive(1)) * a * positive(1) / 10 + 100.0 * positive(2));
        return Structures.matrices(a, positive(1), positive(2));
      }
      case "ramsey" -> {
        int t = positive(1);
        int n = positive(2);
        fits(Tuples.choose(n, a) * square + Tuples.choose(n, t) * t * t + (double) n * n);
        return Formulas.ramsey(a, t, n, atMost(3, n * (n - 1L) / 2));
      }
      case "php" -> {
        fits(square * positive(1));
        return Formulas.pigeonhole(a, positive(1), atMost(2, (long) a * positive(1)));
      }
      case "ccp" -> {
        fits(3 * square * ((double) positive(1) * positive(1) + positive(2)));
        return Formulas.cliqueColouring(a, positive(1), positive(2), option);
      }
      default -> {
        fits(22 * square * a * positive(1));
        return Tensor.of(a, positive(1), atMost(2, (long) a * a * a), numbers[3], option);
      }
    }
  }

  private int positive(int index) {
    require(numbers[index] > 0, form.split(" ", -1)[index + 1] + " must be at least 1");
    return atMost(index, Integer.MAX_VALUE);
  }

  private int atMost(int index, long most) {
    require(numbers[index] <= most, form.split(" ", -1)[index + 1] + " must be at most " + most);
    return (int) numbers[index];
  }

  private void fits(double size) {
    require(size <= MAX_SIZE, "the instance would be too large");
  }

  private void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(form + ": " + cause);
    }
  }
}

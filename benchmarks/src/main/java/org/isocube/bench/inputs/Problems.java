package org.isocube.bench.inputs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isocube.generate.Families;
import org.isocube.input.Source;
import org.isocube.job.Job;
import org.isocube.job.Settings;
import org.isocube.job.Setup;
import org.isocube.search.ClassTree;
import org.isocube.search.SearchOptions;

/**
 * Problem files by their words: those of {@code isocube generate}, and a few more families. A last
 * word {@code shuffled} or {@code flipped} disguises the problem, see {@link Disguise}.
 */
public final class Problems {
  private Problems() {}

  public static String text(String words) {
    String[] word = words.split(" ", -1);
    String last = word[word.length - 1];
    if (last.equals("shuffled") || last.equals("flipped")) {
      return Disguise.of(text(words.substring(0, words.lastIndexOf(' '))), last.equals("flipped"));
    }
    return switch (word[0]) {
      case "subsets" ->
          subsets(Integer.parseInt(word[1]), Integer.parseInt(word[2]), Integer.parseInt(word[3]));
      case "ladder" -> ladder(Integer.parseInt(word[1]), Integer.parseInt(word[2]));
      case "random" ->
          Asymmetric.random(
              Integer.parseInt(word[1]), word.length > 2 ? Integer.parseInt(word[2]) : 0);
      case "multipliers" -> Asymmetric.multipliers(Integer.parseInt(word[1]));
      default -> Families.text(words);
    };
  }

  /** The tree that {@code --count} walks. */
  public static ClassTree tree(String words, boolean levels) throws IOException {
    Setup setup = Setup.of(Job.read(Source.of(words, text(words)), new Settings()), false, false);
    SearchOptions options = new SearchOptions(levels, 0, false, false, false);
    return ClassTree.of(setup.symmetry(), setup.prefix(), options);
  }

  /** One of q values for each k-subset of n points: hypergraphs, and edge colourings. */
  private static String subsets(int n, int k, int q) {
    List<String> edges = new ArrayList<>();
    List<String> colours = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    List<String> values = new ArrayList<>();
    List<String> prefix = new ArrayList<>();
    for (int point = 1; point <= n; point++) {
      colours.add("c " + point + " 0");
    }
    for (int set = 0; set < 1 << n; set++) {
      if (Integer.bitCount(set) == k) {
        int vertex = colours.size() + 1;
        colours.add("c " + vertex + " 1");
        variables.add("v " + vertex + " x" + set);
        prefix.add("f " + vertex);
        for (int rest = set; rest != 0; rest &= rest - 1) {
          edges.add("e " + vertex + " " + (Integer.numberOfTrailingZeros(rest) + 1));
        }
      }
    }
    for (int value = 0; value < q; value++) {
      int vertex = colours.size() + 1;
      colours.add("c " + vertex + " " + (2 + value));
      values.add("r " + vertex + " " + value);
    }
    return section("edge " + colours.size() + " %s", edges)
        + String.join("\n", colours)
        + "\n"
        + section("variable %s", variables)
        + section("value %s", values)
        + section("prefix %s 0 0", prefix);
  }

  /** Pigeonhole, with each hole's at-most-one constraint as Sinz's sequential counter. */
  private static String ladder(int pigeons, int holes) {
    List<String> clauses = new ArrayList<>();
    int variables = pigeons * holes;
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      StringBuilder somewhere = new StringBuilder();
      for (int hole = 1; hole <= holes; hole++) {
        int sits = pigeon * holes + hole;
        somewhere.append(sits).append(' ');
        // Whether one of the pigeons up to this one, or up to the one before, sits in the hole.
        int taken = variables + sits;
        int before = taken - holes;
        if (pigeon > 0) {
          clauses.add(-sits + " " + -before + " 0");
        }
        if (pigeon < pigeons - 1) {
          clauses.add(-sits + " " + taken + " 0");
        }
        if (pigeon > 0 && pigeon < pigeons - 1) {
          clauses.add(-before + " " + taken + " 0");
        }
      }
      clauses.add(somewhere + "0");
    }
    return section("cnf " + (2 * variables - holes) + " %s", clauses);
  }

  private static String section(String header, List<String> lines) {
    return "p " + header.replace("%s", "" + lines.size()) + "\n" + String.join("\n", lines) + "\n";
  }
}

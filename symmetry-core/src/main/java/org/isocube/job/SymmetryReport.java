package org.isocube.job;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isocube.canon.group.SparsePermutation;
import org.isocube.canon.group.UnionFind;
import org.isocube.canon.text.Printable;
import org.isocube.output.Printer;
import org.isocube.symmetry.ShownAction;
import org.isocube.symmetry.Subgroup;

/** A job's group as text. */
public final class SymmetryReport {
  private SymmetryReport() {}

  /** The group, and the setwise stabiliser of each initial part of the prefix. */
  public static void write(Setup setup, OutputStream stream) throws IOException {
    Printer out = new Printer(stream);
    out.text("order " + setup.symmetry().order() + "\n");
    for (String line : setup.recovery()) {
      out.text("c " + line + "\n");
    }
    List<String> names = setup.problem().variableNames();
    List<Subgroup> groups = setup.symmetry().along(setup.prefix());
    for (int level = 0; level < groups.size(); level++) {
      String added =
          level == 0 ? "" : " (" + Printable.escape(names.get(setup.prefix()[level - 1])) + ")";
      out.text("level " + level + added + ": order " + groups.get(level).order() + ", orbits");
      printOrbits(groups.get(level).variableOrbits(), names, out);
    }
    out.flush();
  }

  /** The group on the shown variables: its order, its orbits, and generators as cycles. */
  public static void write(ShownGroup group, OutputStream stream) throws IOException {
    Printer out = new Printer(stream);
    Setup setup = group.setup();
    ShownAction action = group.action();
    out.text("order " + action.order() + "\n");
    for (String line : setup.recovery()) {
      out.text("c " + line + "\n");
    }
    List<String> names = setup.names();
    UnionFind orbits = new UnionFind(names.size());
    for (SparsePermutation generator : action.generators()) {
      for (int i = 0; i < generator.supportSize(); i++) {
        orbits.union(generator.movedPoint(i) / 2, generator.movedImage(i) / 2);
      }
    }
    printOrbits(orbits.names(), names, out.text("orbits"));
    for (SparsePermutation generator : action.generators()) {
      printCycles(generator, names, setup.problem().trueValue(), out.text("generator "));
    }
    out.flush();
  }

  private static void printOrbits(int[] orbitOf, List<String> names, Printer out)
      throws IOException {
    Map<Integer, List<String>> orbits = new LinkedHashMap<>();
    for (int variable = 0; variable < orbitOf.length; variable++) {
      orbits.computeIfAbsent(orbitOf[variable], key -> new ArrayList<>()).add(names.get(variable));
    }
    for (List<String> orbit : orbits.values()) {
      out.text(Printable.escape(" {" + String.join(" ", orbit) + "}"));
    }
    out.character('\n');
  }

  /** Cycles of literals, without those that are another's negation. */
  private static void printCycles(
      SparsePermutation generator, List<String> names, int trueValue, Printer out)
      throws IOException {
    IntOpenHashSet done = new IntOpenHashSet();
    for (int i = 0; i < generator.supportSize(); i++) {
      int first = generator.movedPoint(i) / 2 * 2 + trueValue;
      if (done.contains(first / 2)) {
        continue;
      }
      int pair = first;
      do {
        done.add(pair / 2);
        String literal = (pair % 2 == trueValue ? "" : "-") + names.get(pair / 2);
        out.character(pair == first ? '(' : ' ').text(literal.replace("--", ""));
        pair = generator.imageOf(pair);
      } while (pair != first);
      out.character(')');
    }
    out.character('\n');
  }
}

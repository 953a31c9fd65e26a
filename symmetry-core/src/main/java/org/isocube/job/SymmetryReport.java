package org.isocube.job;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isocube.output.Printer;
import org.isocube.symmetry.Subgroup;

/** The group, and the setwise stabiliser of each initial part of the prefix, as text. */
public final class SymmetryReport {
  private SymmetryReport() {}

  public static void write(Setup setup, OutputStream stream) throws IOException {
    Printer out = new Printer(stream);
    out.text("order " + setup.symmetry().order() + "\n");
    for (String line : setup.recovery()) {
      out.text("c " + line + "\n");
    }
    List<String> names = setup.problem().variableNames();
    List<Subgroup> groups = setup.symmetry().along(setup.prefix());
    for (int level = 0; level < groups.size(); level++) {
      String added = level == 0 ? "" : " (" + names.get(setup.prefix()[level - 1]) + ")";
      out.text("level " + level + added + ": order " + groups.get(level).order() + ", orbits");
      int[] least = groups.get(level).variableOrbits();
      Map<Integer, List<String>> orbits = new LinkedHashMap<>();
      for (int variable = 0; variable < least.length; variable++) {
        orbits.computeIfAbsent(least[variable], key -> new ArrayList<>()).add(names.get(variable));
      }
      for (List<String> orbit : orbits.values()) {
        out.text(" {" + String.join(" ", orbit) + "}");
      }
      out.character('\n');
    }
    out.flush();
  }
}

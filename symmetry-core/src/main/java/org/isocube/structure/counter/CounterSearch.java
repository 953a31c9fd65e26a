package org.isocube.structure.counter;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isocube.clause.AtMost;
import org.isocube.clause.Cnf;
import org.isocube.clause.Occurrences;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a formula at the variables that must stay, and then at further guesses, and has each
 * connected part proved. Where counters of different cuts overlap, the larger one is taken.
 */
public final class CounterSearch {
  private final Cnf cnf;
  private final Occurrences occurrences;
  private final Cuts cuts;
  private final Prover prover;

  /** The variables that must stay, and those of counters that no other cut can improve on. */
  private final BitSet settled;

  private final Set<BitSet> triedCuts = new HashSet<>();

  /** Hashes of parts' variables. A collision can only miss a counter. */
  private final Set<Long> triedParts = new HashSet<>();

  /** Null where a counter has given way to a larger one. */
  private final List<@Nullable Counter> found = new ArrayList<>();

  /** For each variable, the counters that have it, inside or on the boundary, by their places. */
  private final @Nullable IntArrayList[] users;

  /** For each inner variable of a counter, that one's place plus 1. */
  private final int[] owner;

  private boolean guessing;

  /** The steps that may still go into cuts and parts that give nothing. */
  private long waste;

  private CounterSearch(Cnf linked, Cnf others, BitSet kept) {
    cnf = linked;
    settled = (BitSet) kept.clone();
    occurrences = Occurrences.of(cnf);
    cuts = new Cuts(cnf, occurrences);
    prover = new Prover(cnf, occurrences, others);
    users = new IntArrayList[cnf.variables() + 1];
    owner = new int[users.length];
  }

  /** The variables that are inside no counter, since they are in very long clauses. */
  public static BitSet excluded(Cnf cnf) {
    return Cuts.inLongClauses(cnf, Tuning.MAX_CLAUSE + 1);
  }

  /**
   * Counters, none of which has another's inner variable. Beside them there may be parts that ask
   * nothing, such as an encoder's unused wires.
   *
   * @param linked the normalised clauses that have a variable which may go, and perhaps others
   * @param others the formula's other clauses, on as many variables
   * @param kept the variables that must stay
   * @param known whether those are the problem's own, so that every part between them is auxiliary
   * @param likely a guess at the problem's own variables
   */
  public static List<Counter> run(
      Cnf linked, Cnf others, BitSet kept, boolean known, BitSet likely) {
    CounterSearch search = new CounterSearch(linked, others, kept);
    long share = Tuning.WASTE_A_LITERAL * linked.size();
    if (known) {
      search.waste = Tuning.KNOWN_WASTE + share;
      search.cutAtKnown();
    }
    List<Counter> certain = search.counters();
    search.guessing = true;
    search.waste = Tuning.GUESSED_WASTE + share;
    search.guess(likely);
    List<Counter> all = search.counters();
    return size(all) - size(certain) < Tuning.FEWEST_GUESSED ? certain : all;
  }

  private static int size(List<Counter> counters) {
    int size = 0;
    for (Counter counter : counters) {
      size += counter.inner().length;
    }
    return size;
  }

  private List<Counter> counters() {
    List<Counter> counters = new ArrayList<>();
    boolean counts = false;
    for (Counter counter : found) {
      if (counter != null) {
        counters.add(counter);
        counts |= !counter.constraints().isEmpty();
      }
    }
    return counts ? counters : List.of();
  }

  private void cutAtKnown() {
    BitSet kept = (BitSet) settled.clone();
    BitSet cut = cuts.withGates(kept, false);
    cutAt(cut);
    // Trying gates first saves a failure for each such counter. Others may yet grow larger.
    for (Counter counter : found) {
      if (counter != null && counter.countsOnlyGates(kept)) {
        for (int[] variables : List.of(counter.inner(), counter.boundary())) {
          for (int variable : variables) {
            settled.set(variable);
          }
        }
      }
    }
    cutAt(settled);
    if (goesOn()) {
      cutAt(cuts.withGates(kept, true));
    }
    for (int layer = 1; layer < Tuning.GATE_LAYERS && goesOn(); layer++) {
      cutAt(cuts.withGates(cut, true));
      cut = cuts.withGates(cut, false);
      cutAt(cut);
    }
    if (goesOn()) {
      cutAt(cuts.withNeighbours(kept));
    }
  }

  private void guess(BitSet likely) {
    guessAt(likely);
    for (int length : Tuning.CLAUSE_CUTS) {
      if (goesOn()) {
        guessAt(Cuts.inLongClauses(cnf, length));
      }
    }
    for (int uses : Tuning.USE_CUTS) {
      if (goesOn()) {
        guessAt(cuts.frequent(uses));
      }
    }
    if (goesOn() && cuts.costOfShared() < Math.min(waste, Tuning.SHARED_STEPS)) {
      for (BitSet cut : cuts.shared()) {
        guessAt(cut);
      }
    }
    for (int round = 0, before = 0; round < Tuning.ROUNDS && before < found.size(); round++) {
      before = found.size();
      guessAt(countedVariables());
    }
  }

  private void guessAt(BitSet guess) {
    BitSet cut = (BitSet) guess.clone();
    cut.or(settled);
    if (goesOn() && cutAt(cut) && goesOn()) {
      cutAt(cuts.withGates(cut, false));
    }
  }

  private BitSet countedVariables() {
    BitSet counted = new BitSet();
    for (Counter counter : found) {
      if (counter != null && !counter.constraints().isEmpty()) {
        for (int literal : counter.constraints().get(0).literals()) {
          counted.set(Math.abs(literal));
        }
      }
    }
    return counted;
  }

  /** Whether some variable is not accounted for, and there are steps left to try. */
  private boolean goesOn() {
    if (guessing && waste <= 0) {
      return false;
    }
    for (int v = settled.nextClearBit(1); v < owner.length; v = settled.nextClearBit(v + 1)) {
      if (users[v] == null && occurrences.uses(v) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the cut was a new one. */
  private boolean cutAt(BitSet guess) {
    BitSet cut = (BitSet) guess.clone();
    cut.or(settled);
    if (cut.isEmpty() || !triedCuts.add(cut)) {
      return false;
    }
    Map<IntArrayList, List<Part>> failed = new LinkedHashMap<>();
    for (Part part : Part.of(cnf, occurrences, cut)) {
      waste -= part.clauses().length;
      if (!attempt(part)) {
        IntArrayList boundary = IntArrayList.wrap(part.boundary());
        failed.putIfAbsent(boundary, new ArrayList<>());
        failed.getOrDefault(boundary, List.of()).add(part);
      }
    }
    // An encoding may fall into parts that say nothing alone, such as one for each bit of a number.
    for (List<Part> parts : failed.values()) {
      if (parts.size() > 1 && parts.size() <= Tuning.MAX_BITS) {
        attempt(Part.union(parts));
      }
    }
    return true;
  }

  private boolean attempt(Part part) {
    int spare = part.inner().length - part.boundary().length;
    if (guessing && (waste <= 0 || !hasCounterSize(part))) {
      return false;
    }
    BitSet rivals = rivals(part);
    long hash = 0;
    int gain = part.inner().length;
    for (int variable : part.inner()) {
      hash += HashCommon.murmurHash3((long) variable);
    }
    for (int place = rivals.nextSetBit(0); place >= 0; place = rivals.nextSetBit(place + 1)) {
      Counter rival = found.get(place);
      gain -= rival == null ? 0 : rival.inner().length;
    }
    if (gain <= 0 || !triedParts.add(hash)) {
      return false;
    }
    long before = prover.steps();
    List<AtMost> constraints = prover.prove(part, Math.max(0, waste / 2));
    if (constraints == null || (guessing && !convinces(constraints, spare))) {
      waste -= prover.steps() - before;
      return false;
    }
    add(new Counter(part.inner(), part.boundary(), constraints), rivals);
    return true;
  }

  /** A piece of any circuit may happen to count, and so may all the rest of a formula. */
  private static boolean hasCounterSize(Part part) {
    long inputs = part.boundary().length;
    return inputs > 2
        && part.inner().length >= Math.max(2, inputs - Tuning.MAX_GUARDS)
        && part.inner().length <= Tuning.VARIABLES_A_PAIR * inputs * inputs;
  }

  /** Whether a part is more than a tree of gates, or variables that are just free to choose. */
  private static boolean convinces(List<AtMost> constraints, int spare) {
    for (AtMost constraint : constraints) {
      if (!constraint.isClausal() || (spare >= 0 && constraint.bound() > 1)) {
        return true;
      }
    }
    return false;
  }

  /** The places of the counters that cannot stand beside this part. */
  private BitSet rivals(Part part) {
    BitSet rivals = new BitSet();
    for (int variable : part.inner()) {
      IntArrayList places = users[variable];
      for (int i = 0; places != null && i < places.size(); i++) {
        rivals.set(places.getInt(i));
      }
    }
    for (int variable : part.boundary()) {
      if (owner[variable] > 0) {
        rivals.set(owner[variable] - 1);
      }
    }
    return rivals;
  }

  private void add(Counter counter, BitSet rivals) {
    for (int place = rivals.nextSetBit(0); place >= 0; place = rivals.nextSetBit(place + 1)) {
      Counter rival = found.set(place, null);
      for (int i = 0; rival != null && i < rival.inner().length; i++) {
        owner[rival.inner()[i]] = 0;
      }
    }
    for (int[] variables : List.of(counter.inner(), counter.boundary())) {
      for (int variable : variables) {
        IntArrayList places = users[variable];
        users[variable] = places = places == null ? new IntArrayList(1) : places;
        places.add(found.size());
      }
    }
    found.add(counter);
    for (int variable : counter.inner()) {
      owner[variable] = found.size();
    }
  }
}

package org.isocube.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isocube.clause.Cnf;
import org.isocube.search.Node;
import org.isocube.solve.CubeGround.Kind;
import org.isocube.solve.SolveNode.Stage;
import org.isocube.solve.backend.Cancellation;
import org.isocube.solve.backend.Model;

/** The nodes of a {@link SolveTree} as bytes, for checkpoints and for other ranks. */
final class SolveCodec {
  private static final int STAGE = 0;
  private static final int PENDING = 1;
  private static final int FIRST_BATCH = 2;
  private static final int MODEL = 3;
  private static final int REFUTATION = 4;
  private static final int BATCH = 5;

  private final Cnf input;
  private final Preparation preparation;

  SolveCodec(Cnf input, Preparation preparation) {
    this.input = input;
    this.preparation = preparation;
  }

  void write(SolveNode node, DataOutput out) throws IOException {
    if (node instanceof Stage stage) {
      out.writeByte(STAGE);
      out.writeUTF(stage.storedName());
    } else if (node instanceof SolveNode.Pending pending) {
      out.writeByte(PENDING);
      out.writeLong(plan().fingerprint());
      out.writeInt(pending.nodes().size());
      for (Node inner : pending.nodes()) {
        plan().classes().write(inner, out);
      }
    } else if (node instanceof SolveNode.Batch batch) {
      out.writeByte(BATCH);
      out.writeUTF(batch.ground().name());
      out.writeLong(batch.fingerprint());
      out.writeInt(batch.round());
      out.writeInt(batch.cubes().size());
      for (int[] cube : batch.cubes()) {
        writeLiterals(cube, out);
      }
    } else if (node instanceof SolveNode.Answer answer) {
      Model model = answer.model();
      out.writeByte(model == null ? REFUTATION : MODEL);
      out.writeUTF(answer.method());
      if (model != null) {
        writeLiterals(model.literals(input.variables()), out);
      }
    }
  }

  SolveNode read(DataInput in) throws IOException {
    int kind = in.readByte();
    return switch (kind) {
      case STAGE -> stage(in.readUTF());
      case PENDING -> {
        List<Node> nodes = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
          nodes.add(plan().classes().read(in));
        }
        yield new SolveNode.Pending(nodes);
      }
      // Release 0.1.0 wrote these, in the numbers of its simplified formula.
      case FIRST_BATCH -> {
        List<int[]> cubes = readCubes(count(in), in);
        yield preparation.ground(Kind.CLASSES, Cancellation.NEVER).batch(cubes, 0);
      }
      case BATCH ->
          new SolveNode.Batch(
              ground(in.readUTF()), in.readLong(), in.readInt(), readCubes(in.readInt(), in));
      case MODEL -> model(in.readUTF(), new Model(readLiterals(in)));
      case REFUTATION -> new SolveNode.Answer(null, in.readUTF());
      default -> throw new IOException("a stored node is of the unknown kind " + kind);
    };
  }

  private static Kind ground(String name) throws IOException {
    try {
      return Kind.valueOf(name);
    } catch (IllegalArgumentException e) {
      throw new IOException("stored cubes are of an unknown kind", e);
    }
  }

  private static List<int[]> readCubes(int count, DataInput in) throws IOException {
    List<int[]> cubes = new ArrayList<>();
    for (int left = count; left > 0; left--) {
      cubes.add(readLiterals(in));
    }
    return cubes;
  }

  private static Stage stage(String name) throws IOException {
    return Arrays.stream(Stage.values())
        .filter(stage -> stage.storedName().equals(name))
        .findAny()
        .orElseThrow(() -> new IOException("a stored node is at an unknown stage"));
  }

  private SolveNode model(String method, Model model) throws IOException {
    if (!model.satisfies(input)) {
      throw new IOException("a stored model does not satisfy the formula");
    }
    return new SolveNode.Answer(model, method);
  }

  private int count(DataInput in) throws IOException {
    if (in.readLong() != plan().fingerprint()) {
      throw new IOException("stored cubes belong to another prefix or version");
    }
    return in.readInt();
  }

  private CubePlan plan() throws IOException {
    return preparation
        .plan
        .get(Cancellation.NEVER)
        .orElseThrow(() -> new IOException("there are stored cubes, but this run has no prefix"));
  }

  private static void writeLiterals(int[] literals, DataOutput out) throws IOException {
    for (int literal : literals) {
      out.writeInt(literal);
    }
    out.writeInt(0);
  }

  private static int[] readLiterals(DataInput in) throws IOException {
    IntArrayList literals = new IntArrayList();
    for (int literal = in.readInt(); literal != 0; literal = in.readInt()) {
      literals.add(literal);
    }
    return literals.toIntArray();
  }
}

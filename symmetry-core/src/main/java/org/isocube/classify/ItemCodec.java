package org.isocube.classify;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.isocube.classify.Item.Completions;
import org.isocube.classify.Item.Extension;
import org.isocube.classify.Item.Leader;
import org.isocube.classify.Item.Part;
import org.isocube.run.Bytes;
import org.isocube.search.Node;

/**
 * Items as bytes: a kind, and then the fields. Checkpoints hold them, so the layout is fixed. Under
 * the first rules there is one kind, and no byte for it.
 */
final class ItemCodec {
  private static final int EXTENSION = 0;
  private static final int PART = 1;
  private static final int LEADER = 2;
  private static final int COMPLETIONS = 3;

  private ItemCodec() {}

  static void write(Method method, Item item, DataOutput out) throws IOException {
    if (item instanceof Extension extension) {
      if (method.firstRules() == null) {
        out.writeByte(EXTENSION);
      }
      method.extension().write(extension.node(), out);
    } else if (item instanceof Part part) {
      out.writeByte(PART);
      if (part.seed() != null) {
        method.extension().write(part.seed(), out);
      }
      part.word().write(out);
      out.writeInt(part.pieces());
    } else if (item instanceof Leader leader) {
      out.writeByte(LEADER);
      leader.values().write(out);
      Bytes.writeNumber(out, leader.order());
    } else if (item instanceof Completions completions) {
      out.writeByte(COMPLETIONS);
      Bytes.writeNumber(out, completions.count());
    }
  }

  static Item read(Method method, int variables, DataInput in) throws IOException {
    int kind = method.firstRules() == null ? in.readByte() : EXTENSION;
    return switch (kind) {
      case EXTENSION -> new Extension(method.extension().read(in));
      case PART -> {
        Node seed = method.seedSteps() == 0 ? null : method.extension().read(in);
        yield new Part(seed, Word.read(in, variables), in.readInt());
      }
      case LEADER -> new Leader(Word.read(in, variables), Bytes.readNumber(in));
      case COMPLETIONS -> new Completions(Bytes.readNumber(in));
      default -> throw new IOException("a stored node is of the unknown kind " + kind);
    };
  }
}

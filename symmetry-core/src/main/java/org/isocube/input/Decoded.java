package org.isocube.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Undoes compression and wide encodings, which it tells by the first bytes. It looks at the first
 * read, so that the reader can give a damaged file's error a place like any other.
 */
final class Decoded extends BlockInput {
  static final String DAMAGED = "the compressed data are damaged";

  /** Where a tar archive has its mark. All other marks come first. */
  private static final int TAR_MARK = 257;

  private static final int HEAD = TAR_MARK + 5;

  /** Files do get compressed twice by accident; a file that unpacks to itself must end. */
  private static final int MAX_LAYERS = 3;

  private final boolean limited;
  private InputStream in;
  private boolean examined;
  private long stored;

  /** If {@code limited}, unpacking ends at {@link Limits#UNPACKED_RATIO}. */
  Decoded(InputStream raw, boolean limited) {
    this.limited = limited;
    in =
        new Counted(raw) {
          @Override
          void reached(long count) {
            stored = count;
          }
        };
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!examined) {
        examined = true;
        decode(unpack());
      }
      return in.read(bytes, offset, length);
    } catch (IndexOutOfBoundsException | IllegalArgumentException | IllegalStateException e) {
      throw new IOException(DAMAGED, e);
    } catch (LinkageError | UnsupportedOperationException e) {
      throw new IOException(
          "its decoder is missing or does not run on this JVM; unpack it first", e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns the first bytes of what is left, in hexadecimal. */
  private String unpack() throws IOException {
    for (int layer = 0; layer <= MAX_LAYERS; layer++) {
      String head = head();
      if (head.startsWith("1f8b")) {
        in = Unpackers.gzip(in);
      } else if (head.startsWith("fd377a585a00")) {
        in = Unpackers.xz(in);
      } else if (head.startsWith("425a683")) {
        in = Unpackers.bzip2(in);
      } else if (head.startsWith("28b52ffd")
          || (head.startsWith("5") && head.startsWith("2a4d18", 2))) {
        in = Unpackers.zstd(in);
      } else if (head.startsWith("5d0000")) {
        in = Unpackers.lzma(in);
      } else if (head.startsWith("504b0304") || head.startsWith("504b0506")) {
        in = Unpackers.zip(in);
      } else {
        refuseOthers(head);
        return head;
      }
      in = limited ? guarded(in) : in;
    }
    throw new IOException("the file is compressed more than " + MAX_LAYERS + " times over");
  }

  private static void refuseOthers(String head) throws IOException {
    // Text may have the mark there, but has no zero bytes after a file's name.
    if (head.startsWith("7573746172", 2 * TAR_MARK) && head.startsWith("00", 2 * TAR_MARK - 2)) {
      throw new IOException(
          "this is a tar archive; unpack it, or pipe its file through 'tar -xOf'");
    }
    refuse(head, "377abcaf271c", "7z");
    refuse(head, "526172211a07", "rar");
    refuse(head, "04224d18", "lz4");
    refuse(head, "4c5a495001", "lzip");
    refuse(head, "1f9d", "compress (.Z)");
  }

  private static void refuse(String head, String magic, String format) throws IOException {
    if (head.startsWith(magic)) {
      throw new IOException(
          "this is a "
              + format
              + " file; unpack it first (gzip, xz, bzip2, zstd, lzma and zip are"
              + " read directly)");
    }
  }

  /** Each layer is held against the stored bytes, so that layers cannot multiply their ratios. */
  private InputStream guarded(InputStream layer) {
    return new Counted(layer) {
      @Override
      void reached(long count) throws IOException {
        if (count > Limits.UNPACKED_BYTES && count / Limits.UNPACKED_RATIO > stored) {
          throw new IOException(
              "the file unpacks to more than "
                  + (Limits.UNPACKED_BYTES >> 20)
                  + " MiB and "
                  + Limits.UNPACKED_RATIO
                  + " times its size, which is the limit; --lenient lifts it");
        }
      }
    };
  }

  /** Without a mark, the zero bytes of a first character in ASCII give the encoding away. */
  private void decode(String head) throws IOException {
    if (head.startsWith("efbbbf")) {
      in.skipNBytes(3);
    } else if (head.startsWith("fffe0000") || head.startsWith("0000feff")) {
      in = Unpackers.utf8(in, Charset.forName("UTF-32"));
    } else if (head.startsWith("fffe") || head.startsWith("feff")) {
      in = Unpackers.utf8(in, StandardCharsets.UTF_16);
    } else if (head.startsWith("00", 2) && head.startsWith("00", 6) && !head.startsWith("00")) {
      in = Unpackers.utf8(in, StandardCharsets.UTF_16LE);
    } else if (head.startsWith("00") && head.startsWith("00", 4) && !head.startsWith("00", 2)) {
      in = Unpackers.utf8(in, StandardCharsets.UTF_16BE);
    }
  }

  private String head() throws IOException {
    byte[] head = new byte[HEAD];
    int count = in.readNBytes(head, 0, HEAD);
    PushbackInputStream rewound = new PushbackInputStream(in, HEAD);
    rewound.unread(head, 0, count);
    in = rewound;
    return HexFormat.of().formatHex(head, 0, count);
  }

  /** A stream that tells how many bytes have come through it. */
  private abstract static class Counted extends BlockInput {
    private final InputStream in;
    private long total;

    Counted(InputStream in) {
      this.in = in;
    }

    abstract void reached(long count) throws IOException;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      total += Math.max(count, 0);
      reached(total);
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}

package org.isocube.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * Undoes compression and wide encodings, which it tells by the first bytes. It looks at the first
 * read, so that the reader can give a damaged file's error a place like any other.
 */
final class Decoded extends InputStream {
  private static final int HEAD = 6;
  private static final int BUFFER = 1 << 16;

  /** Files do get compressed twice by accident; a file that unpacks to itself must end. */
  private static final int MAX_LAYERS = 3;

  private InputStream in;
  private boolean examined;

  Decoded(InputStream raw) {
    in = raw;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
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
      throw new IOException("the compressed data are damaged", e);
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
        in = Libraries.gzip(new BufferedInputStream(in, BUFFER));
      } else if (head.startsWith("fd377a585a00")) {
        in = Libraries.xz(new BufferedInputStream(in, BUFFER));
      } else if (head.startsWith("425a683")) {
        in = Libraries.bzip2(new BufferedInputStream(in, BUFFER));
      } else {
        refuse(head, "504b0304", "zip");
        refuse(head, "28b52ffd", "zstd");
        refuse(head, "377abcaf271c", "7z");
        refuse(head, "5d0000", "lzma");
        refuse(head, "1f9d", "compress (.Z)");
        return head;
      }
    }
    throw new IOException("the file is compressed more than " + MAX_LAYERS + " times over");
  }

  private static void refuse(String head, String magic, String format) throws IOException {
    if (head.startsWith(magic)) {
      throw new IOException(
          "this is a " + format + " file; unpack it first (gzip, xz and bzip2 are read directly)");
    }
  }

  /** Without a mark, the zero bytes of a first character in ASCII give the encoding away. */
  private void decode(String head) throws IOException {
    if (head.startsWith("efbbbf")) {
      in.skipNBytes(3);
    } else if (head.startsWith("fffe0000") || head.startsWith("0000feff")) {
      in = Libraries.utf8(in, Charset.forName("UTF-32"));
    } else if (head.startsWith("fffe") || head.startsWith("feff")) {
      in = Libraries.utf8(in, StandardCharsets.UTF_16);
    } else if (head.startsWith("00", 2) && head.startsWith("00", 6) && !head.startsWith("00")) {
      in = Libraries.utf8(in, StandardCharsets.UTF_16LE);
    } else if (head.startsWith("00") && head.startsWith("00", 4) && !head.startsWith("00", 2)) {
      in = Libraries.utf8(in, StandardCharsets.UTF_16BE);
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

  /** Apart, so that plain input loads none of these classes. All read concatenated members. */
  private static final class Libraries {
    static InputStream gzip(InputStream in) throws IOException {
      return GzipCompressorInputStream.builder()
          .setInputStream(in)
          .setDecompressConcatenated(true)
          .get();
    }

    static InputStream xz(InputStream in) throws IOException {
      // A limit in KiB, so that a header cannot claim the whole heap for its dictionary.
      int limit = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
      return new XZInputStream(in, limit);
    }

    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }

    static InputStream utf8(InputStream in, Charset charset) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(in, charset))
          .setCharset(StandardCharsets.UTF_8)
          .get();
    }
  }
}

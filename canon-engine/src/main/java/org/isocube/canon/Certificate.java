package org.isocube.canon;

import java.util.Arrays;
import java.util.HexFormat;
import org.isocube.canon.coloured.CertificateCodec;

/**
 * The name of an isomorphism class: two certificates are equal exactly if their graphs are
 * isomorphic, with colours, loops and directions. It holds the whole canonical graph, not a hash of
 * it, so there are no collisions.
 *
 * <p>The bytes start with a version and keep their meaning in later releases. {@link #hashCode} may
 * change between releases. The natural order is that of the unsigned bytes.
 */
public final class Certificate implements Comparable<Certificate> {
  private final byte[] bytes;
  private final int hash;

  Certificate(byte[] bytes) {
    this.bytes = bytes;
    this.hash = CertificateCodec.hash(bytes);
  }

  /**
   * Reads back what {@link #toBytes} gave. The layout is checked, but the graph is not labeled
   * again to see that it is canonical.
   *
   * @throws IllegalArgumentException if the bytes are malformed or of an unknown version
   */
  public static Certificate fromBytes(byte[] bytes) {
    byte[] copy = bytes.clone();
    CertificateCodec.decode(copy);
    return new Certificate(copy);
  }

  /** The certificate in a new array. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** The version of the canonical form and of the bytes' layout. */
  public int version() {
    return bytes[0];
  }

  /** The canonical graph. */
  public Graph graph() {
    return new Graph(CertificateCodec.decode(bytes));
  }

  @Override
  public int compareTo(Certificate other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Certificate that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The bytes in hexadecimal. */
  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes);
  }
}

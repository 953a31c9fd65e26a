package org.isocube.output;

import java.math.BigInteger;

/** A result as the formats see it: values for the first variables of a prefix. */
public interface Assignment {
  /** How many variables have a value. */
  int size();

  /** The value of the variable at this position of the prefix. */
  int value(int position);

  /** The order of the stabiliser. Asked for only by formats that need orders. */
  BigInteger order();

  /** How many assignments the class has. Asked for only by formats that need orders. */
  BigInteger orbitSize();
}

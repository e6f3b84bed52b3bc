package org.fedevs.random;

/**
 * Samples the unit exponential by the ziggurat method: the density is covered by layers of equal
 * area, and 99% of draws fall inside their layer's core, at the cost of one multiplication.
 */
final class ExponentialZiggurat {
  private static final int LAYERS = 512;

  /** The right edge of each layer; the base layer's is widened to hold the tail's area. */
  private static final double[] EDGE = new double[LAYERS + 1];

  private static final double[] DENSITY = new double[LAYERS + 1];

  /** Where the base layer ends and the tail begins: the one value that closes the top layer. */
  private static final double TAIL = 8.481739963222731;

  static {
    double area = (TAIL + 1) * StrictMath.exp(-TAIL);
    EDGE[0] = TAIL + 1;
    EDGE[1] = TAIL;
    DENSITY[1] = StrictMath.exp(-TAIL);
    for (int layer = 2; layer < LAYERS; layer++) {
      DENSITY[layer] = DENSITY[layer - 1] + area / EDGE[layer - 1];
      EDGE[layer] = -StrictMath.log(DENSITY[layer]);
    }
    DENSITY[LAYERS] = 1;
  }

  private ExponentialZiggurat() {}

  static double sample(RandomStream stream) {
    long bits = stream.nextLong();
    int layer = (int) bits & (LAYERS - 1);
    double x = (bits >>> 11) * 0x1p-53 * EDGE[layer];
    return x < EDGE[layer + 1] ? x : sampleEdge(stream, layer, x);
  }

  private static double sampleEdge(RandomStream stream, int layer, double x) {
    if (layer == 0) {
      // The tail of an exponential is an exponential again.
      return TAIL + sample(stream);
    }
    double y = DENSITY[layer] + stream.nextDouble() * (DENSITY[layer + 1] - DENSITY[layer]);
    // The density lies between its tangent and its chord, which spares most exponentials.
    double left = EDGE[layer + 1];
    if (y < DENSITY[layer + 1] * (1 + left - x)) {
      return x;
    }
    double along = (x - left) / (EDGE[layer] - left);
    double chord = DENSITY[layer + 1] + along * (DENSITY[layer] - DENSITY[layer + 1]);
    return y < chord && y < StrictMath.exp(-x) ? x : sample(stream);
  }
}

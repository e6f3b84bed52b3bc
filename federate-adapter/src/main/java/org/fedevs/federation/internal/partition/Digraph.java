package org.fedevs.federation.internal.partition;

import java.util.Arrays;

/** Edges by the vertex at which they start, in two arrays. Nothing here recurses. */
final class Digraph {
  private final int[] starts;
  private final int[] edges;
  private final int[] from;
  private final int[] to;

  /** Edge number {@code e} leads from {@code from[e]} to {@code to[e]}. */
  Digraph(int vertices, int[] from, int[] to) {
    this.from = from;
    this.to = to;
    starts = new int[vertices + 1];
    for (int tail : from) {
      starts[tail + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    edges = new int[from.length];
    int[] free = starts.clone();
    for (int edge = 0; edge < from.length; edge++) {
      edges[free[from[edge]]++] = edge;
    }
  }

  int vertices() {
    return starts.length - 1;
  }

  /** The first position of a vertex's edges; they end where the next vertex's begin. */
  int first(int vertex) {
    return starts[vertex];
  }

  /** The number of the edge at a position. */
  int edge(int position) {
    return edges[position];
  }

  /** Where the edge at a position leads. */
  int head(int position) {
    return to[edges[position]];
  }

  /**
   * Numbers the strongly connected components so that edges between them lead upward, keeping the
   * order of the vertices where they have no edges (Kosaraju's algorithm).
   */
  int[] strongComponents() {
    int[] finished = finishingOrder();
    Digraph reverse = new Digraph(vertices(), to, from);
    int[] components = new int[vertices()];
    Arrays.fill(components, -1);
    int[] stack = new int[vertices()];
    int count = 0;
    for (int i = finished.length - 1; i >= 0; i--) {
      if (components[finished[i]] >= 0) {
        continue;
      }
      components[finished[i]] = count;
      stack[0] = finished[i];
      for (int height = 1; height > 0; ) {
        int vertex = stack[--height];
        for (int at = reverse.first(vertex); at < reverse.first(vertex + 1); at++) {
          if (components[reverse.head(at)] < 0) {
            components[reverse.head(at)] = count;
            stack[height++] = reverse.head(at);
          }
        }
      }
      count++;
    }
    return components;
  }

  /** The vertices as a depth-first search, begun at the last, is done with them. */
  int[] finishingOrder() {
    int[] order = new int[vertices()];
    int[] next = starts.clone();
    boolean[] seen = new boolean[vertices()];
    int[] stack = new int[vertices()];
    int done = 0;
    for (int root = vertices() - 1; root >= 0; root--) {
      int height = seen[root] ? 0 : 1;
      seen[root] = true;
      stack[0] = root;
      while (height > 0) {
        int vertex = stack[height - 1];
        if (next[vertex] == starts[vertex + 1]) {
          order[done++] = vertex;
          height--;
        } else {
          int head = head(next[vertex]++);
          if (!seen[head]) {
            seen[head] = true;
            stack[height++] = head;
          }
        }
      }
    }
    return order;
  }
}

/* Times canonical labeling by sparse nauty or Traces, without reading the graph.
 *
 *   driver nauty|traces FILE BUDGET
 *
 * FILE has the numbers of vertices and arcs; then each vertex's degree and neighbours; then, in
 * order of colour, each vertex and whether its cell goes on. The call is repeated until its times
 * add up to BUDGET seconds. Prints their median, and the decimal logarithm of the group's order. */
#include <math.h>
#include <time.h>

#include "traces.h"

#define MOST_REPEATS 1000

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static int ascending(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

static int number(FILE *in) {
  int value;
  if (in == NULL || fscanf(in, "%d", &value) != 1) {
    gt_abort("driver: cannot read the graph\n");
  }
  return value;
}

static int *ints(int count) {
  int *array = calloc(count + 1, sizeof *array);
  if (array == NULL) {
    gt_abort("driver: out of memory\n");
  }
  return array;
}

int main(int argc, char **argv) {
  if (argc != 4) {
    gt_abort("usage: driver nauty|traces FILE BUDGET\n");
  }
  FILE *in = fopen(argv[2], "r");
  int n = number(in), arcs = number(in);
  SG_DECL(graph);
  SG_DECL(form);
  SG_ALLOC(graph, n, arcs, "driver");
  graph.nv = n;
  graph.nde = arcs;
  for (int v = 0, at = 0; v < n; v++) {
    graph.v[v] = at;
    graph.d[v] = number(in);
    for (int i = 0; i < graph.d[v]; i++) {
      graph.e[at++] = number(in);
    }
  }
  int *order = ints(n), *goes_on = ints(n), *lab = ints(n), *ptn = ints(n), *orbits = ints(n);
  for (int i = 0; i < n; i++) {
    order[i] = number(in);
    goes_on[i] = number(in);
  }

  double seconds[MOST_REPEATS], sum = 0, digits;
  int repeats = 0;
  do {
    memcpy(lab, order, n * sizeof *lab);
    memcpy(ptn, goes_on, n * sizeof *ptn);
    double start = now();
    if (strcmp(argv[1], "traces") == 0) {
      DEFAULTOPTIONS_TRACES(options);
      TracesStats stats;
      options.getcanon = TRUE;
      options.defaultptn = FALSE;
      Traces(&graph, lab, ptn, orbits, &options, &stats, &form);
      digits = log10(stats.grpsize1) + stats.grpsize2;
    } else {
      DEFAULTOPTIONS_SPARSEGRAPH(options);
      statsblk stats;
      options.getcanon = TRUE;
      options.defaultptn = FALSE;
      sparsenauty(&graph, lab, ptn, orbits, &options, &stats, &form);
      digits = log10(stats.grpsize1) + stats.grpsize2;
    }
    sum += seconds[repeats++] = now() - start;
  } while (sum < atof(argv[3]) && repeats < MOST_REPEATS);
  qsort(seconds, repeats, sizeof *seconds, ascending);
  printf("%.9f %.9f\n", seconds[repeats / 2], digits);
  return 0;
}

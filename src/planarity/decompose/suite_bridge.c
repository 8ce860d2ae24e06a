// The suite numbers vertices and edges as we do, but not from 0. It keeps an edge as two arcs, of
// which the later one leaves the end that was named first.
#include "planarity/decompose/suite_bridge.h"

#if __has_include(<planarity/graph.h>)
#include <planarity/graph.h>
#else
#include <planarity/graphLib.h>
#endif

// Version 5 renamed most of what we use, and gave some old names new meanings.
#ifdef gp_LowerBoundVertices
#define RESERVE_EDGES(graph, count) gp_EnsureEdgeCapacity(graph, count)
#define MAKE_VERTICES(graph, count) gp_EnsureVertexCapacity(graph, count)
#define LOWEST_VERTEX(graph) gp_LowerBoundVertices(graph)
#define LOWEST_ARC(graph) gp_LowerBoundEdges(graph)
#define FIRST_ARC(graph, vertex) gp_GetFirstEdge(graph, vertex)
#define NEXT_ARC(graph, arc) gp_GetNextEdge(graph, arc)
#else
#define RESERVE_EDGES(graph, count) gp_EnsureArcCapacity(graph, 2 * (count))
#define MAKE_VERTICES(graph, count) gp_InitGraph(graph, count)
#define LOWEST_VERTEX(graph) gp_GetFirstVertex(graph)
#define LOWEST_ARC(graph) gp_GetFirstEdge(graph)
#define FIRST_ARC(graph, vertex) gp_GetFirstArc(graph, vertex)
#define NEXT_ARC(graph, arc) gp_GetNextArc(graph, arc)
#endif

static int fill(graphP graph, int vertex_count, const uint32_t* origins, int dart_count) {
  // The suite sizes its work stack by the edges, and needs this much for a sparse graph too.
  const int capacity = dart_count > 6 * vertex_count ? dart_count / 2 : 3 * vertex_count;
  if (RESERVE_EDGES(graph, capacity) != OK || MAKE_VERTICES(graph, vertex_count) != OK) {
    return NOTOK;
  }
  const int first = LOWEST_VERTEX(graph);
  for (int dart = 0; dart < dart_count; dart += 2) {
    if (gp_AddEdge(graph, first + (int)origins[dart], 0, first + (int)origins[dart + 1], 0) != OK) {
      return NOTOK;
    }
  }
  return OK;
}

static size_t read_darts(graphP graph, int vertex_count, uint32_t* darts) {
  size_t count = 0;
  for (int vertex = LOWEST_VERTEX(graph); vertex < LOWEST_VERTEX(graph) + vertex_count; ++vertex) {
    for (int arc = FIRST_ARC(graph, vertex); arc != NIL; arc = NEXT_ARC(graph, arc)) {
      darts[count++] = (uint32_t)(arc - LOWEST_ARC(graph)) ^ 1U;
    }
  }
  return count;
}

enum UpwardSuiteOutcome upward_suite_embed(uint32_t vertex_count, uint32_t* darts,
                                           size_t* dart_count) {
  enum UpwardSuiteOutcome outcome = upward_suite_failed;
  graphP graph = gp_New();
  if (graph != NULL && fill(graph, (int)vertex_count, darts, (int)*dart_count) == OK) {
    const int found = gp_Embed(graph, EMBEDFLAGS_PLANAR);
    // Sorting takes the vertices back from depth-first order to ours.
    if ((found == OK || found == NONEMBEDDABLE) && gp_SortVertices(graph) == OK) {
      *dart_count = read_darts(graph, (int)vertex_count, darts);
      outcome = found == OK ? upward_suite_planar : upward_suite_not_planar;
    }
  }
  gp_Free(&graph);
  return outcome;
}

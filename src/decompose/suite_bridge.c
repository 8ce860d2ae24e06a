// The suite numbers vertices and edges as we do, but not from 0. Of an edge's two arcs, the later
// one leaves the end that was named first.
#include "decompose/suite_bridge.h"

#include <planarity/graph.h>

static int fill(graphP graph, int vertex_count, const uint32_t* origins, int dart_count) {
  // The suite sizes its work stack by the arcs, and needs this much for a sparse graph too.
  const int capacity = dart_count > 6 * vertex_count ? dart_count : 6 * vertex_count;
  if (gp_EnsureArcCapacity(graph, capacity) != OK || gp_InitGraph(graph, vertex_count) != OK) {
    return NOTOK;
  }
  const int first = gp_GetFirstVertex(graph);
  for (int dart = 0; dart < dart_count; dart += 2) {
    if (gp_AddEdge(graph, first + (int)origins[dart], 0, first + (int)origins[dart + 1], 0) != OK) {
      return NOTOK;
    }
  }
  return OK;
}

static size_t read_darts(graphP graph, uint32_t* darts) {
  size_t count = 0;
  for (int vertex = gp_GetFirstVertex(graph); gp_VertexInRange(graph, vertex); ++vertex) {
    for (int arc = gp_GetFirstArc(graph, vertex); gp_IsArc(arc); arc = gp_GetNextArc(graph, arc)) {
      darts[count++] = (uint32_t)(arc - gp_GetFirstEdge(graph)) ^ 1U;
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
      *dart_count = read_darts(graph, darts);
      outcome = found == OK ? upward_suite_planar : upward_suite_not_planar;
    }
  }
  gp_Free(&graph);
  return outcome;
}

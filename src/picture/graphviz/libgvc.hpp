// Graphviz's headers, and the few parts of libgvc that every layout engine needs but that they do
// not declare. These are the same from Graphviz 2.42 to 14, but for results that we do not use.
#pragma once

#include <gvc.h>
#include <gvplugin_device.h>
#include <gvplugin_layout.h>
#include <gvplugin_render.h>

extern "C" {
void common_init_node(node_t* node);
void common_init_edge(edge_t* edge);
void do_graph_label(graph_t* graph);
void arrow_flags(edge_t* edge, int* tail_flags, int* head_flags);
void gv_cleanup_node(node_t* node);
void gv_cleanup_edge(edge_t* edge);
void free_label(textlabel_t* label);
/// Expands the escapes, such as `\N`.
char* strdup_and_subst_obj(char* text, void* object);
/// Graphviz writes the positions of edges only if this is 1.
extern int State;
}

namespace upward::render {

/// Older versions of Graphviz declare the strings that they only read as `char*`.
inline char* c_string(const char* text) { return const_cast<char*>(text); }

}  // namespace upward::render

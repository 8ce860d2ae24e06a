// The one call into the Edge Addition Planarity Suite, whose headers compile only as C.
#pragma once

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum UpwardSuiteOutcome { upward_suite_planar, upward_suite_not_planar, upward_suite_failed };

/// `darts` holds the origin of each of the `*dart_count` darts of a simple graph. On return it
/// holds darts instead, vertex by vertex and in cyclic order: those of an embedding if there is
/// one, and otherwise those of a Kuratowski subgraph. Their number replaces `*dart_count`.
enum UpwardSuiteOutcome upward_suite_embed(uint32_t vertex_count, uint32_t* darts,
                                           size_t* dart_count);

#ifdef __cplusplus
}
#endif

// Many tables read as an edge list without being one. These checks throw `InputError` where that
// could change the graph's verdict, and warn where the edge list is by far the likelier meaning.
#pragma once

#include <span>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/readers/edges/dialect.hpp"

namespace upward::io {

/// An edge list, as it was read.
struct EdgeTable {
  const SourceText& source;
  const Dialect& dialect;
  const NameTable& names;
  std::span<const Edge> edges;
  std::vector<Warning>& warnings;
};

/// Is it an adjacency matrix, with or without labels?
void check_not_matrix(const SourceText& source, const Dialect& dialect,
                      std::vector<Warning>& warnings);

/// Could the cells after the second be more neighbours, as in an adjacency list?
void check_further_cells(const EdgeTable& table);

/// Are the rows of the form `a: b`, as in a makefile?
void check_not_rules(const EdgeTable& table);

/// Does the first row count the vertices and edges?
void check_not_counts(const EdgeTable& table);

/// Does a row sum the columns of a spreadsheet?
void check_not_total(const EdgeTable& table);

/// Do some rows have another separator than the one chosen?
void check_separator(const EdgeTable& table);

}  // namespace upward::io

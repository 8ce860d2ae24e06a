// The wires between two layers, and which of them cross.
//
// Wires are numbered from left to right as they leave the lower layer. A *gap* lies between two
// neighbouring wires, and gaps are numbered from 0 at the far left. Most wires cross none, so a
// band lists only its *swerves*: the steps of an insertion sort that turns the order at its bottom
// into that at its top.
#pragma once

#include <span>
#include <vector>

#include "layout/basics.hpp"
#include "layout/p3_order/search/lanes.hpp"

namespace upward::layered {

class Band {
 public:
  /// The wire moves to the left, across so many of those that leave before it.
  struct Swerve {
    Short wire;
    Short crossed;
  };

  Band() = default;
  /// From the number that each wire has at the top.
  explicit Band(std::span<const Short> arrivals);

  [[nodiscard]] Index wire_count() const { return wire_count_; }
  [[nodiscard]] Work crossings() const { return crossings_; }
  /// By rising wire.
  [[nodiscard]] std::span<const Swerve> swerves() const { return swerves_; }

  /// Writes for each wire its number at the top; or for each number at the top, its wire. Either
  /// needs room for `lane_count` more.
  void list_arrivals(Short* arrivals) const;
  void list_departures(Short* departures) const;

  /// The new wire gets these numbers at the bottom and at the top.
  void insert(Index departure, Index arrival);
  /// Returns the number that the wire had at the top.
  Index erase(Index departure);

 private:
  void number_wires(Short* numbers) const;

  std::vector<Swerve> swerves_;
  Index wire_count_ = 0;
  Index crossings_ = 0;
};

}  // namespace upward::layered

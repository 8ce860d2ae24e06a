// Each corner of a rod becomes a parabola, which reaches equally far down and up for all rods on a
// level. At every height, each curve is then the same mixture of its rod's samples, and mixing
// keeps the order from left to right. Runs of parabolas are then replaced by single cubic pieces,
// wherever those stray by less than a third of the way to the next rod.

#include "layout/curves/fitting.hpp"

#include <algorithm>
#include <cmath>

namespace upward::layered {
namespace {

/// A piece may stray this far across the curve.
constexpr double fitting_tolerance = 0.5;

/// Per level, the share of the stretches below and above that its parabolas take. It is less than a
/// half only where one of them would cut into a wall.
std::vector<double> choose_shares(const RodField& field) {
  std::vector<double> shares(field.levels.size(), 0.5);
  for (const Rod& rod : field.rods) {
    const std::span<const Sample> own = field.samples_of(rod);
    const double* const y = &field.levels[rod.first_level];
    for (Index at = 1; at + 1 < own.size(); ++at) {
      const double chord = between({own[at - 1].x, 0}, {own[at + 1].x, 0},
                                   (y[at] - y[at - 1]) / (y[at + 1] - y[at - 1]))
                               .x;
      const double cut = chord - own[at].x;
      const double free = std::abs(own[at].walls[cut > 0] - own[at].x);
      double& share = shares[rod.first_level + at];
      if (share * std::abs(cut) > free) share = std::max(0.02, free / std::abs(cut));
    }
  }
  return shares;
}

class CurveFitter {
 public:
  explicit CurveFitter(const RodField& field) : field_(field), shares_(choose_shares(field)) {}

  Curve fit(const Rod& rod) {
    trace(rod);
    Curve curve{knots_.front().at};
    for (std::vector ends{count_of(knots_) - 1, Index{0}}; ends.size() > 1;) {
      const Index first = ends.back();
      const Index last = ends.rbegin()[1];
      if (append_piece(first, last, curve)) {
        ends.pop_back();
      } else {
        ends.insert(ends.end() - 1, (first + last) / 2);
      }
    }
    return curve;
  }

 private:
  /// A point of the exact curve, at which a piece may end.
  struct Knot {
    Spot at;
    Spot way;
    /// Of the parabola or the line that ends here.
    Spot corner;
    /// How far in x a piece may stray on the way to it.
    double tolerance;
  };

  [[nodiscard]] double tolerance_at(const Rod& rod, Index at, Spot way) const {
    const Sample& sample = field_.samples[rod.first_sample + at];
    double tolerance = fitting_tolerance / way.y;
    if (sample.room == 0 || sample.place == absent) return 2 * tolerance;
    const std::span<const Index> order = field_.orders[rod.first_level + at];
    for (const Index place : {sample.place - 1, sample.place + 1}) {
      if (place >= order.size()) continue;
      const Sample& other = field_.samples[order[place]];
      const double third = std::abs(other.x - sample.x) / 3;
      if (third < tolerance && std::ranges::count(field_.crossed[sample.rod], other.rod) == 0)
        tolerance = third;
    }
    return std::min(
        {tolerance, (sample.x - sample.walls[0]) / 3, (sample.walls[1] - sample.x) / 3});
  }

  void trace(const Rod& rod) {
    const auto spot = [&](Index at) {
      return Spot{field_.samples[rod.first_sample + at].x, field_.levels[rod.first_level + at]};
    };
    knots_.clear();
    for (Index at = 0; at + 1 < rod.sample_count; ++at) {
      const Spot from = spot(at);
      const Spot to = spot(at + 1);
      const Spot way = unit(to - from);
      const double tolerance = tolerance_at(rod, at, way);
      const double start = at == 0 ? 0 : shares_[rod.first_level + at];
      const double end = at + 2 == rod.sample_count ? 1 : 1 - shares_[rod.first_level + at + 1];
      knots_.push_back({between(from, to, start), way, from, tolerance});
      if (end > start)
        knots_.push_back(
            {between(from, to, end), way, between(from, to, (start + end) / 2), tolerance});
    }
  }

  /// The x of a rising piece at that height.
  static double x_at(const std::array<Spot, 4>& piece, double y, double& time) {
    const Spot one = (piece[1] - piece[0]) * 3;
    const Spot two = (piece[2] - piece[1]) * 3 - one;
    const Spot three = piece[3] - piece[0] - one - two;
    const auto at = [&] { return piece[0] + (one + (two + three * time) * time) * time; };
    for (int round = 0; round < 4; ++round) {
      const double rise = one.y + (2 * two.y + 3 * three.y * time) * time;
      time = std::clamp(time + (y - at().y) / std::max(rise, 1e-9), 0.0, 1.0);
    }
    const Spot found = at();
    return std::abs(found.y - y) < 0.01 ? found.x : Sample::far;
  }

  /// False if no single piece is close enough.
  bool append_piece(Index first, Index last, Curve& curve) const {
    const Knot& from = knots_[first];
    const Knot& to = knots_[last];
    if (last == first + 1) {
      bend_to(curve, to.corner, to.at);
      return true;
    }
    const double handle = length_of(to.at - from.at) / 3;
    const std::array piece{from.at, from.at + from.way * handle, to.at - to.way * handle, to.at};
    if (piece[1].y > piece[2].y) return false;
    double time = 0;
    for (Index at = first + 1; at <= last; ++at) {
      const Knot& knot = knots_[at];
      const Spot middle = between(between(knots_[at - 1].at, knot.at, 0.5), knot.corner, 0.5);
      if (std::abs(x_at(piece, middle.y, time) - middle.x) > knot.tolerance) return false;
    }
    curve.insert(curve.end(), piece.begin() + 1, piece.end());
    return true;
  }

  const RodField& field_;
  std::vector<double> shares_;
  std::vector<Knot> knots_;
};

}  // namespace

std::vector<Curve> fit_curves(const RodField& field) {
  CurveFitter fitter(field);
  std::vector<Curve> curves;
  curves.reserve(field.rods.size());
  for (const Rod& rod : field.rods) curves.push_back(fitter.fit(rod));
  return curves;
}

}  // namespace upward::layered

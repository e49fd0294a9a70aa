// A pair's row, and the samples that its times come from.
#pragma once

#include <string>
#include <vector>

#include "harness/plan/row.hpp"

namespace cyclebench {

/// What one process measured.
struct Sample {
  int round = 0;        // From 1. A pair that is finished, and serves as a control, has 0.
  std::string visit{};  // When its graph was loaded. Rivals in one round share this.
  int position = 0;     // In that visit.
  double seconds = 0;
  double first_seconds = 0;
  double cpu_seconds = 0;
  double gauge_seconds = 0;
  double waited = 0;  // The share of its time in which other work had its core.
  double drift = 1;   // The control's time in this visit, over the time in the control's row.

  bool is_control() const { return round == 0; }
};

struct Entry {
  Row row;
  std::vector<Sample> samples{};

  bool is_solved() const { return row.at("status") == "ok"; }
  /// One time from each round, with the drift taken out.
  std::vector<double> times(double Sample::*which = &Sample::seconds) const;
  /// Fills the row's times from the samples. `usual_noise` is as for estimate().
  void summarise(double usual_noise);
};

double usual_noise_of(const std::vector<Entry>& entries);

}  // namespace cyclebench

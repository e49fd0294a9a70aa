// A visit: one graph in one round, from starting its worker to storing each sample.
#pragma once

#include <optional>
#include <vector>

#include "harness/measure/progress.hpp"
#include "harness/measure/schedule.hpp"
#include "harness/measure/worker.hpp"
#include "harness/plugins/code.hpp"

namespace cyclebench {

/// Where the output of a program that failed is kept.
std::filesystem::path log_path(const std::filesystem::path& csv, const Row& row);

/// Makes the visits of one experiment.
class Visitor {
 public:
  Visitor(Schedule& schedule, Progress& progress, const FileWatch& files)
      : schedule_(schedule), progress_(progress), files_(files) {}

  /// Samples these pairs of one graph, in this order. Those without a row are inspected first.
  void visit(const std::vector<const Pair*>& pairs);

  /// The share of the samples whose core other work took at the first attempt.
  double disturbed() const { return samples_ == 0 ? 0 : disturbed_ / samples_; }
  bool saw_a_busy_machine() const { return disturbed_ >= 4 && disturbed() > 0.15; }

 private:
  Worker& worker_for(const Pair& pair);
  void begin(const Pair& pair);
  void go_on(const Pair& pair, Entry& entry);
  const Pair* nearest_control(const Pair& pair, double seconds);
  double drift_beside(const Pair& pair, double seconds);
  double disturbance(const Row& cells) const;
  std::optional<Sample> take_sample(const Pair& pair, Row& row, int round);
  void take_cells(Row cells, Row& row);

  Schedule& schedule_;
  Progress& progress_;
  const FileWatch& files_;
  double samples_ = 0;
  double disturbed_ = 0;
  std::vector<double> gauges_;                     // Of the latest samples.
  std::map<const Pair*, double> control_seconds_;  // Spent in this run.

  // Of the visit at hand.
  std::vector<const Pair*> pairs_;
  std::optional<Worker> worker_;
  std::string stamp_;
  int position_ = 0;
  std::map<Problem, Row> graph_cells_;
  std::map<const Pair*, double> drifts_;  // By control.
};

}  // namespace cyclebench

// From the JSON that a program prints to what a plug-in returns.
#pragma once

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

#include "harness/plugins/program_file.hpp"

namespace cyclebench {

/// The graph that a program is given. The true answers are found at most once, and only where an
/// answer cannot be passed on as it is: to apply a tolerance, or to supply a cycle.
class Question {
 public:
  Question(const ProgramFile& program, Graph graph);

  /// All of these throw Refuted for an answer that makes no sense. A sensible but wrong one is
  /// passed on, for the checker to turn down. One within the tolerance becomes the exact answer.
  Optimum optimum(const nlohmann::json& answer, const Context& context);
  Integers credits(const nlohmann::json& answer, const Context& context);
  void cycles(const nlohmann::json& answer, const CycleSearch& search) const;

 private:
  Cycle cycle_in(const nlohmann::json& entry) const;
  const CycleAnswer& true_optimum();
  bool is_close(const Rational& said, const Rational& truth, const Context& context) const;

  const ProgramFile& program_;
  Graph graph_;
  std::optional<CycleAnswer> optimum_;
  std::optional<Credits> credits_;
};

/// Throws Refuted unless the output is one JSON object.
nlohmann::json parse_answer(const std::string& output);

}  // namespace cyclebench

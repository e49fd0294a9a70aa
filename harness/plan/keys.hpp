// Reading the keys of one table of an experiment.
#pragma once

#include <string>
#include <vector>

#include "algorithms/blocks/core/decimal.hpp"
#include "harness/plan/experiment_file.hpp"

namespace cyclebench {

using List = std::vector<std::string>;

/// Every way to pick one value for each key.
inline std::vector<Settings> combinations(const Choices& choices) {
  std::vector<Settings> all(1);
  for (const auto& [key, values] : choices) {
    std::vector<Settings> longer;
    for (const Settings& start : all) {
      for (const std::string& value : values) longer.emplace_back(start)[key] = value;
    }
    all = std::move(longer);
  }
  return all;
}

/// Takes keys out of a block as they are read, so that what is left can be judged.
struct Keys {
  List list(const std::string& key, List otherwise = {}) {
    auto entry = rest.extract(key);
    return entry ? std::move(entry.mapped()) : std::move(otherwise);
  }

  std::string text(const std::string& key, const std::string& otherwise = {}) {
    const List values = list(key, {otherwise});
    if (values.size() != 1) throw InvalidInput(key + " takes one value, not a list");
    return values[0];
  }

  double number(const std::string& key, double otherwise) {
    const std::string value = text(key);
    if (value.empty()) return otherwise;
    if (!is_decimal(value) || value[0] == '-') throw InvalidInput(key + " must be a number >= 0");
    return parse_decimal(value).get_d();
  }

  Choices rest;
};

}  // namespace cyclebench

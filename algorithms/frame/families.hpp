// The registered graph families.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include <cyclebench/generator.hpp>

namespace cyclebench {

struct Generator {
  std::string summary;
  Settings defaults;
  std::function<void(Draft&)> draw;
};

/// By name.
const std::map<std::string, Generator, std::less<>>& families();

/// The family's defaults, overridden by `settings`. Throws InvalidInput for an unknown name or key.
Settings complete_settings(std::string_view family, const Settings& settings);

Graph generate(std::string_view family, const Settings& settings);

/// The keys of a map, for a suggestion.
template <class Map>
std::vector<std::string> names_in(const Map& map) {
  std::vector<std::string> names;
  names.reserve(map.size());
  for (const auto& entry : map) names.push_back(entry.first);
  return names;
}

}  // namespace cyclebench

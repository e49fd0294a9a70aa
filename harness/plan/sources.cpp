#include "harness/plan/sources.hpp"

#include <fnmatch.h>

#include <algorithm>
#include <map>

#include "algorithms/blocks/core/quote.hpp"

namespace cyclebench {
namespace {

std::vector<Source> generated_sources(const List& families, const Choices& choices) {
  std::vector<Source> sources;
  for (const std::string& family : families) {
    for (const Settings& given : combinations(choices)) {
      Source source{given.empty() ? family : family + " " + to_text(given), family};
      source.settings = complete_settings(family, given);
      const auto size = source.settings.find("n");
      source.scale = size == source.settings.end() ? 1 : parse_number(size->second).get_d();
      sources.push_back(std::move(source));
    }
  }
  return sources;
}

/// The files that pass the block's filters. `per_group` spreads its picks over each group's sizes.
std::vector<GraphFile> suitable(std::vector<GraphFile> files, const List& patterns, Keys& keys) {
  const double min_nodes = keys.number("min_nodes", 1);
  const double max_nodes = keys.number("max_nodes", no_node);
  const double max_arcs = keys.number("max_arcs", no_arc);
  const double max_degree = keys.number("max_arcs_per_node", no_arc);
  const std::string transits = keys.text("transits");
  const bool non_negative = keys.number("non_negative", 0) != 0;
  const auto per_group = static_cast<std::size_t>(keys.number("per_group", 0));
  std::erase_if(files, [&](const GraphFile& file) {
    const auto matches = [&](const std::string& pattern) {
      return pattern == "1" || fnmatch(pattern.c_str(), file.name.c_str(), 0) == 0;
    };
    return std::none_of(patterns.begin(), patterns.end(), matches) || file.nodes < min_nodes ||
           file.nodes > max_nodes || file.arcs > std::min(max_arcs, max_degree * file.nodes) ||
           (!transits.empty() && file.has_transits != (transits == "1")) ||
           (non_negative && file.has_negative_weights);
  });
  std::stable_sort(files.begin(), files.end(),
                   [](const GraphFile& x, const GraphFile& y) { return x.nodes < y.nodes; });
  if (per_group == 0) return files;

  std::map<std::string, std::vector<GraphFile>> groups;
  for (const GraphFile& file : files) groups[file.group].push_back(file);
  files.clear();
  for (const auto& [group, members] : groups) {
    const std::size_t picks = std::min(per_group, members.size());
    for (std::size_t i = 0; i < picks; ++i) {
      files.push_back(members[(2 * i + 1) * members.size() / (2 * picks)]);
    }
  }
  return files;
}

}  // namespace

std::vector<Source> take_sources(Keys& keys, Catalogue& catalogue,
                                 const std::filesystem::path& folder, const ReadOptions& read) {
  if (const List families = keys.list("family"); !families.empty()) {
    return generated_sources(families, keys.rest);
  }
  std::string kind = "file";
  std::vector<GraphFile> files;
  if (const List patterns = keys.list("shipped"); !patterns.empty()) {
    kind = "shipped";
    files = suitable(catalogue.shipped(), patterns, keys);
  } else if (const List wanted = keys.list("data"); !wanted.empty()) {
    kind = "data";
    files = suitable(catalogue.data(), wanted, keys);
  } else {
    const List names = keys.list("files");
    if (names.empty()) throw InvalidInput("the table needs one of family, shipped, data and files");
    for (const std::string& name : names) {
      files.push_back(inspect(folder / name, name, "", read));
    }
  }

  std::vector<Source> sources;
  for (const std::string& close : keys.list("closed", {"0"})) {
    for (const GraphFile& file : files) {
      sources.push_back({file.name + (close == "1" ? " closed" : ""),
                         kind,
                         file.group,
                         {{"closed", close}},
                         file.path,
                         read,
                         static_cast<double>(file.nodes)});
    }
  }
  if (!keys.rest.empty()) throw InvalidInput("unknown key " + quote(keys.rest.begin()->first));
  return sources;
}

}  // namespace cyclebench

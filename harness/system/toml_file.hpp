// Reading TOML, with errors that name the line.
#pragma once

#include <fmt/format.h>
#include <toml++/toml.h>

#include <string>
#include <vector>

#include "datasets/formats/text/text.hpp"

namespace cyclebench {

struct TomlFile {
  explicit TomlFile(const std::string& file);

  Place place(const toml::node& node) const { return {path, node.source().begin.line}; }

  /// True and false are 1 and 0.
  std::string as_text(const toml::node& node) const {
    if (const auto* word = node.as_string()) return word->get();
    if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
    if (const auto* real = node.as_floating_point()) return fmt::format("{}", real->get());
    if (const auto* flag = node.as_boolean()) return flag->get() ? "1" : "0";
    place(node).fail("expected text, a number, true or false");
  }

  /// A single value is a list of one.
  std::vector<std::string> as_list(const toml::node& node) const {
    if (!node.is_array()) return {as_text(node)};
    std::vector<std::string> values;
    for (const toml::node& entry : *node.as_array()) values.push_back(as_text(entry));
    return values;
  }

  const toml::table& as_table(const toml::node& node) const {
    if (!node.is_table()) place(node).fail("expected a table");
    return *node.as_table();
  }

  std::string path;
  std::string text;
  toml::table top;
};

}  // namespace cyclebench

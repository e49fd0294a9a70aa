#include "harness/plan/experiment_file.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include "datasets/formats/text.hpp"

namespace cyclebench {
namespace {

std::string as_text(std::string_view file, const toml::node& node) {
  if (const auto* text = node.as_string()) return text->get();
  if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
  if (const auto* real = node.as_floating_point()) return fmt::format("{}", real->get());
  if (const auto* flag = node.as_boolean()) return flag->get() ? "1" : "0";
  Place{file, node.source().begin.line}.fail("expected text, a number, true or false");
}

std::vector<std::string> as_list(std::string_view file, const toml::node& node) {
  if (!node.is_array()) return {as_text(file, node)};
  std::vector<std::string> values;
  for (const toml::node& entry : *node.as_array()) values.push_back(as_text(file, entry));
  return values;
}

const toml::table& as_table(std::string_view file, const toml::node& node) {
  if (!node.is_table()) Place{file, node.source().begin.line}.fail("expected a table");
  return *node.as_table();
}

/// Lays a table's entries over the block, and then those of its table for the scale.
void overlay(std::string_view file, const toml::table& table, const std::string& scale,
             Block& block) {
  for (const auto& [key, node] : table) {
    if (key == "options") {
      for (const auto& [name, values] : as_table(file, node)) {
        block.options[std::string(name.str())] = as_list(file, values);
      }
    } else if (key != "quick" && key != "full" && key != "instances" && key != "format" &&
               key != "title" && key != "figures") {
      block.keys[std::string(key.str())] = as_list(file, node);
    }
  }
  if (const toml::node* own = table.get(scale)) overlay(file, as_table(file, *own), "", block);
}

}  // namespace

ExperimentFile read_experiment_file(const std::string& path, const std::string& scale) {
  toml::table top;
  try {
    top = toml::parse(decode(path, read_bytes(path)), path);
  } catch (const toml::parse_error& error) {
    Place{path, error.source().begin.line}.fail(std::string(error.description()));
  }
  if (top.contains("format") && top["format"].value_or(0) != experiment_format) {
    Place{path, top["format"].node()->source().begin.line}.fail(
        fmt::format("this cyclebench reads experiment format {} only", experiment_format));
  }
  const toml::array* tables = top["instances"].as_array();
  if (tables == nullptr) Place{path, 1}.fail("the experiment has no [[instances]] table");

  ExperimentFile file{top["title"].value_or(""), {}};
  for (const toml::node& table : *tables) {
    Block& block = file.blocks.emplace_back();
    block.line = table.source().begin.line;
    overlay(path, top, scale, block);
    overlay(path, as_table(path, table), scale, block);
  }
  return file;
}

}  // namespace cyclebench

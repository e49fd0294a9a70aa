#include "harness/measure/requests.hpp"

#include <fmt/format.h>

#include "algorithms/frame/registry.hpp"
#include "datasets/formats/reading_flags.hpp"
#include "harness/plugins/origin.hpp"

namespace cyclebench {
namespace {

void put_all(Message& message, const std::string& prefix, const Settings& settings) {
  for (const auto& [key, value] : settings) message[prefix + key] = value;
}

Settings all_with(const std::string& prefix, const Message& message) {
  Settings settings;
  for (const auto& [key, value] : message) {
    if (key.starts_with(prefix)) settings[key.substr(prefix.size())] = value;
  }
  return settings;
}

Message describe(const Origin& origin) { return {{"library", origin.file}, {"tag", origin.tag}}; }

void load_library_in(const Message& message) {
  if (!message.at("library").empty()) load_plugins({message.at("library"), message.at("tag")});
}

}  // namespace

Message describe(const Source& source) {
  Message message = describe(origin_of_family(source.family));
  message.insert({{"family", source.family},
                  {"file", source.file},
                  {"transits", source.read.transits ? "1" : "0"}});
  put_all(message, "setting.", source.settings);
  for (const ReadingFlag& flag : reading_flags()) {
    const auto add = [&]<class Value>(Value ReadOptions::*member) {
      const Value& value = source.read.*member;
      if constexpr (std::is_same_v<Value, std::string>) {
        if (!value.empty()) message["read." + flag.name] = value;
      } else {
        message["read." + flag.name] = std::to_string(value);
      }
    };
    std::visit(add, flag.member);
  }
  return message;
}

Source source_in(const Message& message) {
  load_library_in(message);
  Source source{"", message.at("family"), "", all_with("setting.", message), message.at("file")};
  source.read.transits = message.at("transits") == "1";
  for (const auto& [key, value] : all_with("read.", message)) set_reading(source.read, key, value);
  return source;
}

Message describe(const Pair& pair) {
  Message message = describe(origin_of(*pair.plugin));
  message.insert({{"problem", std::string(name_of(pair.problem))},
                  {"algorithm", pair.plugin->info.name},
                  {"time_limit", fmt::to_string(pair.limits.seconds)},
                  {"memory_bytes", std::to_string(pair.limits.memory_bytes)},
                  {"repeat_seconds", fmt::to_string(pair.limits.repeat_seconds)},
                  {"min_seconds", fmt::to_string(pair.limits.min_seconds)}});
  if (pair.node) message["node"] = std::to_string(*pair.node);
  put_all(message, "option.", pair.options);
  return message;
}

Pair pair_in(const Message& message) {
  load_library_in(message);
  const Problem problem = problem_named(message.at("problem"));
  Pair pair{nullptr,
            "",
            problem,
            &find_plugin(problem, message.at("algorithm")),
            all_with("option.", message),
            limits_in(message)};
  if (message.contains("node")) pair.node = std::stoul(message.at("node"));
  return pair;
}

Limits limits_in(const Message& message) {
  return {.seconds = std::stod(message.at("time_limit")),
          .memory_bytes = std::stoull(message.at("memory_bytes")),
          .repeat_seconds = std::stod(message.at("repeat_seconds")),
          .min_seconds = std::stod(message.at("min_seconds"))};
}

}  // namespace cyclebench

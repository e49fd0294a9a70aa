// The XML of the SDF3 tools: actors with ports, channels between them, and execution times.
#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>

#include "algorithms/blocks/core/decimal.hpp"
#include "datasets/formats/arcs/arc_sink.hpp"
#include "datasets/formats/dataflow/dataflow.hpp"
#include "datasets/formats/readers.hpp"
#include "datasets/formats/text/xml.hpp"
#include "datasets/limits.hpp"

namespace cyclebench {
namespace {

constexpr Int64 max_tokens = 999'999'999'999'999'999;

class Sdf3Reader final : public XmlListener {
 public:
  Sdf3Reader(std::string_view file, std::size_t bytes)
      : file_(file), room_(max_repeated_values + static_cast<Int64>(bytes)) {}

  void open(const XmlElement& element) override {
    const std::string_view name = element.name;
    const std::string parent = path_.empty() ? "" : path_.back();
    const bool in_graph = parent == "sdf" || parent == "csdf";
    if (path_.empty()) {
      open_root(element);
    } else if (name == "sdf" || name == "csdf") {
      if (std::exchange(has_graph_, true))
        element.place.fail("a second graph; save each graph alone");
    } else if (in_graph && name == "actor") {
      add_actor(element);
    } else if (in_graph && name == "channel") {
      add_channel(element);
    } else if (parent == "actor" && name == "port") {
      add_port(element);
    } else if (name == "actorProperties") {
      timed_actor_ = element.require("actor");
    } else if (parent == "actorProperties" && name == "processor") {
      is_default_ = is_among(element.find("default").value_or(""), {"true", "1"});
    } else if (parent == "processor" && name == "executionTime") {
      timings_[timed_actor_].push_back({element.place.line, is_default_, element.require("time")});
    } else if (name == "bufferSize" && !std::exchange(noted_buffers_, true)) {
      flow_.notes.push_back(
          element.place.describe("passing over the buffer sizes; a channel back, with a token per "
                                 "free place, bounds a buffer"));
    }
    // An actor or channel of a mapping or an architecture is none of the graph's.
    path_.emplace_back(name == "actor" && !in_graph ? "" : name);
  }

  void close() override { path_.pop_back(); }

  Dataflow finish(const ReadOptions& options) && {
    if (flow_.actors.empty()) Place{file_, 1}.fail("bad SDF3: the file holds no actors");
    for (const auto& [name, timings] : timings_) {
      flow_.actors[actor_named({file_, timings[0].line}, name)].durations =
          durations_of(name, timings);
    }
    for (std::size_t i = 0; i < ends_.size(); ++i) {
      Channel& channel = flow_.channels[i];
      const Place place{file_, channel.line};
      channel.from = actor_named(place, ends_[i].from);
      channel.to = actor_named(place, ends_[i].to);
      channel.made = take_rates(place, channel.from, ends_[i].from_port, "out");
      channel.taken = take_rates(place, channel.to, ends_[i].to_port, "in");
    }
    for (Node index = 0; index < flow_.actors.size(); ++index) count_phases(index, options);
    return std::move(flow_);
  }

 private:
  struct Port {
    std::size_t line;
    std::string type;
    std::vector<Int64> rates;
    std::size_t phases;
  };
  struct Ends {
    std::string from, from_port, to, to_port;
  };
  struct Timing {
    std::size_t line;
    bool is_default;
    std::string list;
  };

  static void open_root(const XmlElement& element) {
    if (element.name != "sdf3") {
      element.place.fail("bad SDF3: the root element is " + quote(element.name) + ", not 'sdf3'");
    }
    const std::string_view type = element.find("type").value_or("sdf");
    if (type == "sdf" || type == "csdf") return;
    element.place.fail("SDF3 graphs of the type " + quote(type) +
                       " are not read; save each scenario as a graph of the type 'sdf' or 'csdf'");
  }

  /// The values of "1,3*5", which stands for 1,5,5,5.
  std::vector<std::string> values_of(const Place& place, std::string_view list) {
    std::vector<std::string> values;
    for (std::size_t begin = 0; begin <= list.size();) {
      const std::size_t end = std::min(list.find(',', begin), list.size());
      const std::string_view entry = list.substr(begin, end - begin);
      const std::size_t star = entry.find('*');
      const Int64 times =
          star == std::string_view::npos
              ? 1
              : declared_count(place, trim(entry.substr(0, star)), "repetitions", max_firings);
      if ((room_ -= times * static_cast<Int64>(1 + entry.size() / 16)) < 0) {
        place.refuse(
            fmt::format("the lists pass the limit of {} repeated values", max_repeated_values));
      }
      values.insert(values.end(), times, std::string(trim(entry.substr(star + 1))));
      begin = end + 1;
    }
    if (values.empty()) place.fail("the list " + quote(list) + " is empty");
    return values;
  }

  void add_actor(const XmlElement& element) {
    const std::string name = element.require("name");
    if (names_.intern(name) != flow_.actors.size())
      element.place.fail("a second actor " + quote(name));
    flow_.actors.push_back({name, element.place.line});
    ports_.emplace_back();
  }

  void add_port(const XmlElement& element) {
    const std::string name = element.require("name");
    std::vector<Int64> rates;
    for (const std::string& rate : values_of(element.place, element.require("rate"))) {
      rates.push_back(declared_count(element.place, rate, "tokens", max_tokens));
    }
    const std::size_t phases = rates.size();
    if (!ports_.back()
             .try_emplace(
                 name, Port{element.place.line, element.require("type"), std::move(rates), phases})
             .second) {
      element.place.fail("a second port " + quote(name));
    }
  }

  void add_channel(const XmlElement& element) {
    const Ends& ends =
        ends_.emplace_back(Ends{element.require("srcActor"), element.require("srcPort"),
                                element.require("dstActor"), element.require("dstPort")});
    flow_.channels.push_back(
        {.name = std::string(element.find("name").value_or(ends.from + " to " + ends.to)),
         .line = element.place.line,
         .tokens = declared_count(element.place, trim(element.find("initialTokens").value_or("0")),
                                  "initial tokens", max_tokens)});
  }

  Node actor_named(const Place& place, const std::string& name) const {
    const std::optional<Node> actor = names_.find(name);
    if (!actor) place.fail("no actor is named " + quote(name));
    return *actor;
  }

  std::vector<Int64> take_rates(const Place& place, Node actor, const std::string& name,
                                std::string_view type) {
    const auto port = ports_[actor].find(name);
    const std::string which = "port " + quote(name) + " of the actor " + quote(names_[actor]);
    if (port == ports_[actor].end()) place.fail("there is no " + which);
    if (port->second.type != type)
      place.fail("the " + which + " is not of the type " + quote(type));
    if (port->second.rates.empty()) place.fail("the " + which + " already has a channel");
    return std::exchange(port->second.rates, {});
  }

  /// Those of the last processor that is marked as the default, or of the only one.
  std::vector<std::string> durations_of(const std::string& actor,
                                        const std::vector<Timing>& timings) {
    auto chosen = std::find_if(timings.rbegin(), timings.rend(), std::mem_fn(&Timing::is_default));
    if (chosen == timings.rend() && timings.size() > 1) {
      Place{file_, timings[0].line}.fail("the actor " + quote(actor) +
                                         " has several processors; mark one with default=\"true\"");
    }
    if (chosen == timings.rend()) chosen = timings.rbegin();
    const Place place{file_, chosen->line};
    const auto differs = [&](const Timing& other) {
      return other.is_default && other.list != chosen->list;
    };
    if (std::any_of(timings.begin(), timings.end(), differs) &&
        !std::exchange(noted_defaults_, true)) {
      flow_.notes.push_back(place.describe("the actor " + quote(actor) +
                                           " has several default processors; taking the last"));
    }
    std::vector<std::string> durations = values_of(place, chosen->list);
    for (const std::string& duration : durations) {
      if (is_decimal(duration) && duration[0] != '-') continue;
      place.fail("the execution time " + quote(duration) + " is not a number of at least 0");
    }
    return durations;
  }

  void count_phases(Node index, const ReadOptions& options) {
    Actor& actor = flow_.actors[index];
    const Place place{file_, actor.line};
    if (!options.weights.empty()) actor.durations = {"1"};
    if (actor.durations.empty()) {
      place.fail("the actor " + quote(actor.name) +
                 " has no execution time; --weights unit gives every firing 1");
    }
    std::vector<std::size_t> lengths{actor.durations.size()};
    for (const auto& [name, port] : ports_[index]) {
      lengths.push_back(port.phases);
      if (port.rates.empty() || std::exchange(noted_ports_, true)) continue;
      flow_.notes.push_back(Place{file_, port.line}.describe(
          "passing over the port " + quote(name) + ", which has no channel"));
    }
    const std::size_t phases = *std::max_element(lengths.begin(), lengths.end());
    for (const std::size_t length : lengths) {
      if (phases % length == 0) continue;
      place.fail(fmt::format("the actor {} has lists of {} and of {} phases", quote(actor.name),
                             length, phases));
    }
    actor.phases = static_cast<Int64>(phases);
  }

  std::string_view file_;
  Int64 room_;
  Dataflow flow_;
  NodeNames names_;
  std::vector<std::string> path_;
  std::vector<std::map<std::string, Port>> ports_;  // Per actor.
  std::vector<Ends> ends_;                          // Per channel.
  std::map<std::string, std::vector<Timing>> timings_;
  std::string timed_actor_;
  bool is_default_ = false;
  bool has_graph_ = false;
  bool noted_buffers_ = false;
  bool noted_defaults_ = false;
  bool noted_ports_ = false;
};

}  // namespace

Instance read_sdf3(std::string_view file, const std::string& text, const ReadOptions& options) {
  if (options.rates || options.both_ways || options.weights == "random") {
    Place{file}.fail(
        "--rates, --both-ways and --weights random have no meaning for a dataflow graph");
  }
  Sdf3Reader reader(file, text.size());
  parse_xml(file, text, reader);
  return unfold(file, std::move(reader).finish(options));
}

}  // namespace cyclebench

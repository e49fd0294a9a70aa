#include "datasets/formats/tables/second_look.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "datasets/formats/arcs/arc_sink.hpp"
#include "datasets/formats/arcs/review.hpp"

namespace cyclebench {
namespace {

std::size_t count_in(std::string_view text) {
  Int64 count = 0;
  return is_count(text) && parse_small_integer(text, count) ? count : SIZE_MAX;
}

/// Reads the comments at the top, where KONECT and SNAP describe a network. Returns whether it is
/// one of KONECT's.
bool follow_comments(const EdgeList& list, TextGraph& graph) {
  bool konect = false;
  bool undirected = false;
  Lines lines(list.file, list.text);
  for (std::string_view line; lines.next(line) && lines.place.line < list.layout.first_line;) {
    line = trim(line);
    if (!line.starts_with('%') && !line.starts_with('#')) continue;
    const bool percent = line[0] == '%';
    line.remove_prefix(1);
    const std::string word = lower_case(take_word(line));
    if (percent && (word == "sym" || word == "asym")) {
      konect = true;
      undirected = word == "sym";
    } else if (konect && is_count(word) && count_in(word) != graph.arcs.size()) {
      graph.notes.push_back(lines.place.describe(fmt::format(
          "this line declares {} edges, but the file has {}", word, graph.arcs.size())));
    } else if (word == "undirected") {
      undirected = !is_symmetric(graph);  // SNAP lists some with both directions.
    }
    if (undirected) require_both_ways(lines.place, list.options);
  }
  return konect;
}

void check_counts(const EdgeList& list, TextGraph& graph) {
  const Record& counts = *list.layout.counts;
  const Place place{list.file, counts.line};
  const std::size_t rows = graph.arcs.size();
  if (count_in(counts[1]) != rows) {
    place.fail(
        fmt::format("the line is neither an arc with a weight nor the counts of nodes and arcs, "
                    "since {} follow",
                    counted(rows, "row")));
  }
  const std::size_t nodes = count_in(counts[0]);
  graph.notes.push_back(
      place.describe("taking this line for the counts of nodes and arcs" +
                     (graph.names.size() > nodes
                          ? fmt::format(", though the arcs name {} nodes", graph.names.size())
                          : "")));
}

/// A first row of numbers has been read as an arc. Notes what else it could be.
void doubt_first_row(const EdgeList& list, TextGraph& graph) {
  const auto row =
      std::find_if(list.first_rows.begin(), list.first_rows.end(),
                   [&](const Record& each) { return each.line == graph.arcs[0].line; });
  if (row == list.first_rows.end() ||
      !std::all_of(row->fields.begin(), row->fields.end(), is_count))
    return;
  const std::size_t others = graph.arcs.size() - 1;
  const std::size_t nodes = count_in((*row)[0]);
  // Its own fields may have added two nodes.
  const bool counts = others >= 2 && nodes + 2 >= graph.names.size() && nodes <= 2 * others &&
                      (count_in((*row)[1]) == others ||
                       (count_in((*row)[1]) == nodes && count_in((*row)[2]) == others));
  const bool names = (*row)[0] == "0" && (*row)[1] == "1" && (*row)[2] == "2" &&
                     list.text.find("0,1,2") != std::string_view::npos;
  if (!counts && !names) return;
  graph.notes.push_back(Place{list.file, row->line}.describe(fmt::format(
      "taking this line for an arc; if it holds {}, remove it",
      counts ? "the counts of nodes and arcs" : "the columns' names, as pandas writes them")));
}

/// In seconds or milliseconds since 1970, for the years 1993 to 2033.
bool is_date(const TextArc& arc) {
  char* end = nullptr;
  const double value = std::strtod(arc.transit.c_str(), &end);
  const double seconds = value > 1e11 ? value / 1000 : value;
  return *end == '\0' && seconds >= 7.3e8 && seconds < 2e9;
}

void judge_transits(const EdgeList& list, bool konect, TextGraph& graph) {
  const Layout& layout = list.layout;
  const Place place{list.file, layout.has_header() ? layout.header.line : layout.first_line};
  const bool unnamed = !layout.has_header();
  if (!unnamed && simplified(layout.header[layout.transit]) != "time") return;
  if (konect || simplified(layout.header[layout.weight]) == "rating" ||
      std::all_of(graph.arcs.begin(), graph.arcs.end(), is_date)) {
    for (TextArc& arc : graph.arcs) arc.transit.clear();
    graph.notes.push_back(
        place.describe(fmt::format("taking column {0} for the time of each row, which is no "
                                   "transit; --transit-column {0} makes it one",
                                   *layout.transit + 1)));
  } else if (unnamed) {
    graph.notes.push_back(place.describe(
        list.options.rates
            ? "taking the columns for source, target, rate and transit; --format quotes takes "
              "the last two for a bid and an ask, and --fee-column the last for a fee"
            : "taking the columns for source, target, weight and transit"));
  }
}

void doubt_ragged_rows(const EdgeList& list, TextGraph& graph) {
  for (const Record& row : list.first_rows) {
    if (row.maybe_comment || row.line < list.layout.first_line ||
        row.fields.size() == list.layout.width)
      continue;
    graph.notes.push_back(Place{list.file, row.line}.describe(
        "the rows differ in length, as in an adjacency list; taking one arc from each, and passing "
        "over the other fields"));
    return;
  }
}

}  // namespace

void take_second_look(const EdgeList& list, TextGraph& graph) {
  if (graph.arcs.empty()) return;
  const Layout& layout = list.layout;
  const bool konect = follow_comments(list, graph);
  if (layout.counts) check_counts(list, graph);
  if (layout.transit && list.options.transit_column.empty()) judge_transits(list, konect, graph);
  if (layout.has_header()) return;
  if (!layout.counts && !konect && layout.first_column == 0) doubt_first_row(list, graph);
  if (!layout.weight) doubt_ragged_rows(list, graph);
}

}  // namespace cyclebench

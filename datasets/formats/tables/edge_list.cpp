// CSV and plain edge lists: one arc from each row, by the layout that the first rows show.
#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "algorithms/blocks/core/quote.hpp"
#include "datasets/formats/arcs/review.hpp"
#include "datasets/formats/readers.hpp"
#include "datasets/formats/tables/layout.hpp"
#include "datasets/formats/tables/second_look.hpp"

namespace cyclebench {
namespace {

class RowReader {
 public:
  /// `nodes` are the names that start like a comment, and are known to be nodes.
  RowReader(std::string_view file, const Layout& layout, std::unordered_set<std::string> nodes = {})
      : file_(file),
        layout_(layout),
        nodes_(std::move(nodes)),
        has_values_(layout.width),
        has_numbers_(layout.width) {
    for (const std::string& name : layout.header.fields) simple_names_.push_back(simplified(name));
  }

  void read(Records records) {
    for (Record row; records.next(row);) {
      if (row.line == layout_.header.line || row.fields == layout_.header.fields) continue;
      if (row.maybe_comment && !nodes_.contains(row.fields[0])) {
        const bool after_titles = row.line >= layout_.first_line || !layout_.has_header();
        if (after_titles && layout_.fits(row)) doubtful.push_back(row);
      } else if (row.line >= layout_.first_line || row.maybe_comment) {
        add(row);
      }
    }
  }

  std::vector<UnusedColumn> unused_columns() const {
    std::vector<UnusedColumn> unused;
    for (std::size_t i = layout_.first_column; i < layout_.width; ++i) {
      if (!has_values_[i] || i == type_column_) continue;
      unused.push_back(
          {layout_.has_header() ? layout_.header.fields[i] : fmt::format("column {}", i + 1),
           has_numbers_[i]});
    }
    return unused;
  }

  TextGraph graph;
  /// Rows that start like a comment, but would be good arcs.
  std::vector<Record> doubtful;

 private:
  void add(const Record& row) {
    const Place place{file_, row.line};
    if (row.fields.size() > layout_.width) {
      place.fail(
          fmt::format("the row has {} fields, not {}; put quotes round a field that holds the "
                      "delimiter, or set --delimiter",
                      row.fields.size(), layout_.width));
    }
    if (row[layout_.source].empty() || row[layout_.target].empty())
      place.fail("the arc lacks a source or a target");
    const Node tail = graph.names.intern(row.fields[layout_.source]);
    graph.arcs.push_back({tail, graph.names.intern(row.fields[layout_.target]), row.line,
                          std::string(row[layout_.weight]), std::string(row[layout_.transit])});
    if (layout_.fee) graph.fees.emplace_back(row[layout_.fee]);
    if (!layout_.has_header() && layout_.transit && graph.arcs.back().transit.empty()) {
      place.fail("the row lacks the transit that the first row has");
    }
    for (std::size_t i = 0; i < row.fields.size(); ++i) {
      if (!layout_.uses(i) && !row[i].empty()) watch_unused(i, row[i]);
    }
  }

  void watch_unused(std::size_t column, std::string_view value) {
    has_values_[column] = true;
    if (layout_.has_header() && says_undirected(simple_names_[column], value)) {
      graph.arcs.back().way = Way::undirected;
      type_column_ = column;
    }
    if (value.ends_with('%')) value.remove_suffix(1);
    if (!has_numbers_[column] && !value.empty() && value.back() >= '0' && value.back() <= '9') {
      has_numbers_[column] = looks_numeric(value);
    }
  }

  std::string_view file_;
  const Layout& layout_;
  std::unordered_set<std::string> nodes_;
  std::vector<std::string> simple_names_;
  std::vector<bool> has_values_;
  std::vector<bool> has_numbers_;
  std::optional<std::size_t> type_column_;  // It marks some edges as undirected.
};

/// The first fields of doubtful rows that are the other end of some arc too.
std::unordered_set<std::string> nodes_among(const RowReader& reader, const Layout& layout,
                                            const ReadOptions& options) {
  std::unordered_set<std::string> nodes;
  if (layout.source != 0 && layout.target != 0 && options.comment != "none") return nodes;
  std::unordered_set<std::string_view> other_ends;
  for (const Record& row : reader.doubtful)
    other_ends.insert(row[std::max(layout.source, layout.target)]);
  for (const Record& row : reader.doubtful) {
    if (options.comment == "none" || other_ends.contains(row[0]) ||
        reader.graph.names.find(row.fields[0])) {
      nodes.insert(row.fields[0]);
    }
  }
  return nodes;
}

void judge_comments(std::string_view file, const std::vector<Record>& rows, const Layout& layout,
                    char delimiter, Notes& notes) {
  if (rows.empty()) return;
  for (const Record& row : rows) {
    const std::string& first = row.fields[0];
    if (delimiter == ' ' || first.size() == 1 || is_blank(first[1]) || first[0] == '/' ||
        row.line < layout.first_line)
      continue;
    Place{file, row.line}.fail(quote(first) +
                               " may start a comment or name a node; say which with --comment '" +
                               first[0] + "' or --comment none");
  }
  notes.push_back(Place{file, rows[0].line}.describe(
      "taking " + counted(rows.size(), "row") + " that could be an arc for a comment, because " +
      quote(rows[0][0]) + " is no node elsewhere; with --comment none every row is an arc"));
}

}  // namespace

TextGraph read_edge_list(std::string_view file, const std::string& text,
                         const ReadOptions& options) {
  const char delimiter = choose_delimiter(file, text, options);
  const Records records(file, text, delimiter, options);
  if (Record row; !Records(records).next(row)) Place{file, 1}.fail("the file holds no arcs");
  Notes notes;
  const std::vector<Record> sample = records.sample();
  const Layout layout = find_layout(file, sample, options, notes);

  std::optional<RowReader> reader(std::in_place, file, layout);
  reader->read(records);
  if (auto nodes = nodes_among(*reader, layout, options); !nodes.empty()) {
    const auto& rows = reader->doubtful;
    const Record& first = *std::find_if(
        rows.begin(), rows.end(), [&](const Record& row) { return nodes.contains(row.fields[0]); });
    if (options.comment != "none") {
      notes.push_back(Place{file, first.line}.describe(
          "taking this row for an arc, not for a comment, because " + quote(first[0]) +
          " is a node"));
    }
    reader.emplace(file, layout, std::move(nodes));
    reader->read(records);
  }
  judge_comments(file, reader->doubtful, layout, delimiter, notes);

  TextGraph graph = std::move(reader->graph);
  if (graph.arcs.empty() && !layout.has_header()) Place{file, 1}.fail("the file holds no arcs");
  graph.notes = std::move(notes);
  graph.semicolons = delimiter == ';';
  if (layout.fee) graph.fee_unit = unit_of_fees(layout.header[layout.fee]);
  take_second_look({file, text, layout, sample, options}, graph);
  const std::size_t line = layout.has_header() ? layout.header.line : layout.first_line;
  note_unused({file, line}, reader->unused_columns(), options, graph.notes);
  note_unconnected_columns(file, graph);
  return graph;
}

}  // namespace cyclebench

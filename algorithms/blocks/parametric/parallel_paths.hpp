// The parallel building blocks of Bringmann, Hansen and Krinninger, Section 2.4. `Order` is a
// ParametricSearch, or anything with its members. No loop that runs on threads changes it.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"

namespace cyclebench {

template <class Order>
class ParallelPaths {
 public:
  using Weight = typename Order::Weight;
  /// A path, or none.
  struct Entry {
    Weight weight{};
    Arc last = no_arc;  // Its last arc, where that is kept.
    bool exists = false;
  };
  /// Rows of equal length.
  using Table = std::vector<Entry>;

  ParallelPaths(const Digraph& of, Order& order, const Context& context)
      : graph(of), order_(order), context_(context), into_(of.nodes(), of.head) {}

  /// One hop of Bellman-Ford for every row (Observation 8). Ties keep the path with fewer arcs, and
  /// `last` is set only where a path got shorter.
  void hop(Table& table) {
    const std::size_t n = graph.nodes();
    std::vector<std::size_t> offset(n + 1, 0);
    for (const Node v : graph.all_nodes()) offset[v + 1] = offset[v] + 1 + into_[v].size();
    table =
        minima(table.size() / n, offset, [&](std::size_t row, std::size_t v, const auto& offer) {
          const Entry* from = &table[row * n];
          if (from[v].exists) offer(from[v].weight, no_arc);
          for (const Arc arc : into_[v]) {
            if (from[graph.tail[arc]].exists)
              offer(from[graph.tail[arc]].weight + order_.weight(arc), arc);
          }
        });
  }

  /// The min-plus product of a table with `inner` columns and one with `inner` rows.
  Table product(const Table& left, const Table& right, std::size_t inner) {
    const std::size_t columns = right.size() / inner;
    std::vector<std::size_t> offset(columns + 1);
    for (std::size_t j = 0; j <= columns; ++j) offset[j] = j * inner;
    return minima(left.size() / inner, offset,
                  [&](std::size_t i, std::size_t j, const auto& offer) {
                    for (std::size_t k = 0; k < inner; ++k) {
                      const Entry& first = left[i * inner + k];
                      const Entry& second = right[k * columns + j];
                      if (first.exists && second.exists)
                        offer(first.weight + second.weight, no_arc);
                    }
                  });
  }

  /// All-pairs shortest paths by repeated squaring (Observation 6). The diagonal must exist.
  Table closure(Table table, std::size_t size) {
    for (std::size_t arcs = 1; arcs + 1 < size; arcs *= 2) table = product(table, table, size);
    return table;
  }

  /// One row for each source, with the empty path at that source.
  Table empty_paths(const std::vector<Node>& sources) const {
    context_.require_memory(static_cast<double>(sources.size()) * graph.nodes() * sizeof(Entry));
    Table table(sources.size() * graph.nodes());
    for (std::size_t i = 0; i < sources.size(); ++i)
      table[i * graph.nodes() + sources[i]].exists = true;
    return table;
  }

  /// The row of the super-source of Lemma 5, which has a free arc to every node.
  Table super_source() const { return Table(graph.nodes(), {{}, no_arc, true}); }

  /// Lemma 4: valid potentials exist only without negative cycles.
  bool is_valid_potential(Table potential) {
    hop(potential);
    return std::all_of(potential.begin(), potential.end(),
                       [](const Entry& entry) { return entry.last == no_arc; });
  }

  Digraph graph;
  double work = 0;  // Candidates compared.

 private:
  struct Candidate {
    Weight weight;
    Arc last;
  };

  /// For each cell, the least of the at most offset[column + 1] - offset[column] candidates that
  /// `list` offers. A knock-out tournament: each round, over all cells, is one batch.
  template <class List>
  Table minima(std::size_t rows, const std::vector<std::size_t>& offset, const List& list) {
    const std::size_t columns = offset.size() - 1;
    const std::size_t cells = rows * columns;
    context_.require_memory(static_cast<double>(rows) * static_cast<double>(offset.back()) *
                            sizeof(Candidate));
    candidates_.resize(std::max(candidates_.size(), rows * offset.back()));
    const auto field = [&](std::size_t cell) {
      return &candidates_[cell / columns * offset.back() + offset[cell % columns]];
    };
    std::vector<std::uint32_t> count(cells, 0);
    for (bool first_round = true;; first_round = false) {
      typename Order::Doubts doubts;
      std::size_t matches = 0;
#pragma omp parallel num_threads(context_.threads()) reduction(+ : matches) if (cells > 256)
      {
        typename Order::Doubts own;
#pragma omp for schedule(static) nowait
        for (std::size_t cell = 0; cell < cells; ++cell) {
          if (!first_round && count[cell] < 2) continue;
          Candidate* const players = field(cell);
          std::uint32_t left = 0;
          if (first_round) {
            list(cell / columns, cell % columns, [&](const Weight& weight, Arc last) {
              players[left++] = {weight, last};
            });
          }
          for (std::uint32_t i = 0; i < count[cell]; i += 2) {
            const bool second_wins =
                i + 1 < count[cell] && order_.less(players[i + 1].weight, players[i].weight);
            players[left++] = players[i + (second_wins ? 1 : 0)];
          }
          for (std::uint32_t i = 1; i < left; i += 2)
            order_.doubt(players[i].weight, players[i - 1].weight, own);
          count[cell] = left;
          matches += left / 2;
        }
#pragma omp critical
        doubts.insert(doubts.end(), own.begin(), own.end());
      }
      if (matches == 0) break;
      work += static_cast<double>(matches);
      order_.settle(std::move(doubts));
    }
    Table result(cells);
    for (std::size_t cell = 0; cell < cells; ++cell) {
      if (count[cell] != 0) result[cell] = {field(cell)->weight, field(cell)->last, true};
    }
    return result;
  }

  Order& order_;
  const Context& context_;
  Groups into_;
  std::vector<Candidate> candidates_;
};

}  // namespace cyclebench

// Printing answers on standard output, for people or as JSON.
#pragma once

#include <optional>
#include <span>
#include <string>

#include <cyclebench/plugin.hpp>

#include "algorithms/frame/check/verify.hpp"
#include "datasets/instance.hpp"

namespace cyclebench {

inline constexpr int certificate_format = 1;

/// The answer to a question other than negative-cycles, which is printed as it streams.
struct Answer {
  Problem problem = Problem::mean;
  std::string algorithm{};
  double seconds = 0;
  bool maximum = false;
  bool per_node = false;
  std::optional<double> epsilon{};  // If the algorithm is approximate.
  CycleAnswer optimum{};
  std::optional<Credits> credits{};
  struct Query {
    Node node;
    Rational credit;
    bool holds;
  };
  std::optional<Query> query{};
  std::optional<Certificate> certificate{};
  /// Under --shift-by-mean with a certificate: the proof of the mean that the weights came from.
  const Answer* shift = nullptr;
  std::optional<double> load_seconds{};
  std::optional<bool> checked{};
};

void print_json(const Instance& instance, const Answer& answer);
/// On standard error, so that standard output holds the answer alone.
void tell_of_check(const char* words);

void print_text(const Instance& instance, const Answer& answer);

/// The members "nodes" and "arcs", and "product" for exchange rates, without braces.
std::string cycle_json(const Instance& instance, std::span<const Arc> cycle);
/// "a -> b -> a (arcs 1, 3)", and the product for exchange rates.
std::string cycle_text(const Instance& instance, std::span<const Arc> cycle);

/// A decimal if there is a finite one, else a fraction.
std::string readable(const Rational& value);
/// The exact product of the cycle's exchange rates.
Rational product_of(const Instance& instance, std::span<const Arc> cycle);

/// The graph in DOT, with the marked arcs highlighted and any credits beside the names.
std::string drawing(const Instance& instance, const std::vector<bool>& marked,
                    const std::optional<Credits>& credits = {});

}  // namespace cyclebench

// Everything a plug-in needs. Defining a MeanPlugin, RatioPlugin, MinCyclePlugin, CreditPlugin or
// NegativeCyclesPlugin at namespace scope registers an algorithm.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cyclebench/solve.hpp>
#include <cyclebench/view.hpp>

// Raised whenever a type in these headers changes its layout. Every registration passes it on, so
// that a library built for another version is refused before any of its solvers runs.
#ifndef CYCLEBENCH_INTERFACE_VERSION
#define CYCLEBENCH_INTERFACE_VERSION 6
#endif

// How the file that includes this header is being compiled. Each result row records it.
#ifdef __clang__
#define CYCLEBENCH_COMPILER __VERSION__
#else
#define CYCLEBENCH_COMPILER "GCC " __VERSION__
#endif
#ifdef __OPTIMIZE__
#define CYCLEBENCH_OPTIMISATION " optimised"
#else
#define CYCLEBENCH_OPTIMISATION " unoptimised"
#endif
#if defined(__AVX512F__)
#define CYCLEBENCH_VECTORS " for AVX-512"
#elif defined(__AVX2__)
#define CYCLEBENCH_VECTORS " for AVX2"
#else
#define CYCLEBENCH_VECTORS ""
#endif
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define CYCLEBENCH_SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(CYCLEBENCH_SANITIZED)
#define CYCLEBENCH_CHECKS " with sanitizers"
#elif !defined(NDEBUG)
#define CYCLEBENCH_CHECKS " with assertions"
#else
#define CYCLEBENCH_CHECKS ""
#endif

namespace cyclebench {

enum class Problem { mean, ratio, min_cycle, credit, negative_cycles };

/// What a mean, ratio or min-cycle plug-in is handed. The others always get the whole graph.
enum class Scope {
  component,    // One strongly connected component at a time, with at least one arc.
  whole_graph,  // Any graph, even an empty one; components only when values per node are asked for.
  cyclic_graph,  // As `component`; but under `--no-split` the whole graph, if it has a cycle.
};

class Context;

struct Info {
  std::string name;
  std::string summary{};
  std::string time{};
  std::string space{};
  std::string reference{};
  bool exact = true;
  bool peer = false;
  /// The plug-in uses Context::threads itself. Otherwise the threads share out the components.
  bool threaded = false;
  Scope scope = Scope::component;
  /// The names it reads through Context::parameter and Context::word.
  std::vector<std::string> parameters{};
  /// The bit length of the greatest number it computes, which decides the width of Int. The default
  /// is 8 n^2 W T: room for path sums under the weights b w - a t, where a/b is a cycle's ratio.
  int (*bits)(Bits) = [](Bits of) { return 2 * of.nodes + of.weight + of.transit + 3; };
  /// For legends and tables, such as "Hartmann-Orlin". The default is the name.
  std::string display_name{};
  /// Threads share out the components if those beside the largest have this many nodes together.
  /// Raise it for a plug-in so fast that starting a thread would cost more than it saves.
  Node min_nodes_for_threads = 1;
  /// It takes every graph, so that `cyclebench check` counts a refusal as a wrong answer.
  bool never_refuses = false;
  /// For a mean or ratio plug-in that returns no cycle: finds one whose ratio is at most the value,
  /// in the graph that the plug-in returned it for. The default is a run of Bellman-Ford.
  Cycle (*recover_cycle)(const AnyWeighted&, const Rational& value, const Context&) = nullptr;
  /// For mean, ratio and min-cycle: it returns some cycle with that cycle's value, and promises no
  /// optimum. Such a plug-in is not `exact`.
  bool heuristic = false;

  /// It keeps to the relative error Context::epsilon.
  bool approximates() const { return !exact && !heuristic; }
};

struct Statistics;

/// A solve's settings, and the place to report counters. Safe to use from several threads.
class Context {
 public:
  /// While it lives, time is charged to a named phase.
  class [[nodiscard]] Phase {
   public:
    Phase(Statistics* statistics, std::string_view name);
    Phase(const Phase&) = delete;
    Phase& operator=(const Phase&) = delete;
    ~Phase();

   private:
    Statistics* statistics_;
    std::string_view name_;
    double start_ = 0;
  };

  explicit Context(const Options& options, Statistics* statistics = nullptr)
      : options_(options), statistics_(statistics) {}

  unsigned threads() const { return options_.threads; }
  /// Options::epsilon as the shortest decimal that names it, so 0.1 is exactly 1/10.
  Rational epsilon() const;
  /// A number from Options::parameters.
  std::optional<double> parameter(std::string_view name) const;
  /// The same as text. If there are `choices`, it throws InvalidInput for any other.
  std::optional<std::string> word(std::string_view name,
                                  const std::vector<std::string>& choices = {}) const;

  /// Adds to a counter. Call it once with a total, not in a hot loop.
  void count(std::string_view name, double amount = 1) const;
  /// Raises a counter to at least `value`.
  void count_max(std::string_view name, double value) const;
  /// Lowers a counter to at most `value`, which is also its first value.
  void count_min(std::string_view name, double value) const;
  Phase phase(std::string_view name) const { return {statistics_, name}; }

  /// A listing calls this about once a millisecond, so that its caller can hold it, or end it while
  /// it finds nothing. To end it, this throws; let the exception pass.
  void checkpoint() const;

  std::size_t memory_limit() const { return options_.memory_limit; }
  /// Refuses the input if tables of this many bytes pass the memory limit.
  void require_memory(double bytes) const;

 private:
  friend struct Statistics;

  const Options& options_;
  Statistics* statistics_;
};

/// What a mean, ratio or min-cycle plug-in returns. Optimum{} means that there is no cycle.
/// For mean and ratio the cycle may be left out: it is then recovered from the value.
struct Optimum {
  Optimum() = default;
  Optimum(Rational best, Cycle arcs = {}) : value(std::move(best)), cycle(std::move(arcs)) {}
  template <class Int>
  Optimum(const Fraction<Int>& best, Cycle arcs = {}) : Optimum(best.reduced(), std::move(arcs)) {}

  std::optional<Rational> value;
  Cycle cycle;
};

/// What a credit plug-in returns for a node that no credit saves.
inline constexpr int infinite_credit = -1;

/// What a negative-cycles plug-in looks for, and where it reports it.
struct CycleSearch {
  Integer below;    // Weights strictly below this, which is <= 0 and fits Int.
  Node max_length;  // At most the number of nodes.
  Node through;     // Or no_node.
  /// Takes each negative cycle once and returns whether to go on. It drops the cycles that miss the
  /// three conditions above, so a plug-in may ignore them or prune by them.
  CycleVisitor report;
};

/// A registered algorithm, with its integer width erased.
struct Plugin {
  Info info;
  Problem problem;
  bool big_integers;
  std::function<Optimum(const AnyWeighted&, const Context&)> optimum{};
  std::function<Integers(const AnyWeighted&, const Context&)> credits{};
  std::function<bool(const AnyWeighted&, Node, const Integer&, const Context&)> suffices{};
  std::function<void(const AnyWeighted&, const CycleSearch&, const Context&)> enumerate{};
  /// Peers: a copy that has already converted this graph to its library's type.
  std::function<Plugin(const AnyWeighted&)> bind{};
  /// The compiler and its mode, and the file that registered it.
  std::string build =
      CYCLEBENCH_COMPILER CYCLEBENCH_OPTIMISATION CYCLEBENCH_VECTORS CYCLEBENCH_CHECKS;
  std::string source = __BASE_FILE__;
};

/// Calls `make` and registers the result, if `interface_version` is the library's own.
void register_plugin(int interface_version, const std::function<Plugin()>& make);

/// Wraps a solver that also compiles for Weighted<Integer>. Others refuse numbers past 128 bits.
template <class Solver>
struct AnyWidth : Solver {};
template <class Solver>
AnyWidth(Solver) -> AnyWidth<Solver>;

namespace detail {

template <class Solver>
inline constexpr bool takes_any_width = false;
template <class Solver>
inline constexpr bool takes_any_width<AnyWidth<Solver>> = true;

/// Passes the context last, if the solver wants one.
template <class Result, class Solver, class... Arguments>
Result call(const Solver& solver, const Context& context, const Arguments&... arguments) {
  if constexpr (std::is_invocable_v<const Solver&, const Arguments&..., const Context&>) {
    return Result(solver(arguments..., context));
  } else {
    return Result(solver(arguments...));
  }
}

/// Calls the solver at the graph's width.
template <class Result, class Solver, class... Arguments>
Result dispatch(const Solver& solver, const AnyWeighted& any, const Context& context,
                const Arguments&... arguments) {
  if constexpr (takes_any_width<Solver>) {
    if (any.index() == 2) return call<Result>(solver, context, std::get<2>(any), arguments...);
  }
  if (any.index() == 1) return call<Result>(solver, context, std::get<1>(any), arguments...);
  return call<Result>(solver, context, std::get<0>(any), arguments...);
}

template <Problem problem>
struct OptimumPlugin {
  template <class Solver>
  OptimumPlugin(const Info& info, const Solver& solver) {
    register_plugin(CYCLEBENCH_INTERFACE_VERSION, [&] {
      Plugin plugin{info, problem, takes_any_width<Solver>};
      plugin.optimum = [solver](const AnyWeighted& graph, const Context& context) {
        return dispatch<Optimum>(solver, graph, context);
      };
      return plugin;
    });
  }
};

}  // namespace detail

/// solver(graph[, context]) returns the minimum mean: a Fraction, a Rational or an Optimum.
using MeanPlugin = detail::OptimumPlugin<Problem::mean>;

/// As MeanPlugin, and also listed under mean. Transits are >= 0, and every cycle's total is > 0.
using RatioPlugin = detail::OptimumPlugin<Problem::ratio>;

/// solver(graph[, context]) returns an Optimum: the lightest cycle, or any negative one.
using MinCyclePlugin = detail::OptimumPlugin<Problem::min_cycle>;

/// solver(graph[, context]) returns a std::vector<Int> of credits. The optional
/// decider(graph, node, credit[, context]) answers one query; its Integer credit is >= 0, fits Int.
struct CreditPlugin {
  template <class Solver, class Decider = std::nullptr_t>
  CreditPlugin(const Info& info, const Solver& solver, const Decider& decider = nullptr) {
    register_plugin(CYCLEBENCH_INTERFACE_VERSION, [&] {
      Plugin plugin{info, Problem::credit, detail::takes_any_width<Solver>};
      plugin.credits = [solver](const AnyWeighted& graph, const Context& context) {
        return Integers{detail::dispatch<decltype(Integers::values)>(solver, graph, context)};
      };
      if constexpr (!std::is_null_pointer_v<Decider>) {
        static_assert(detail::takes_any_width<Solver> == detail::takes_any_width<Decider>);
        plugin.suffices = [decider](const AnyWeighted& graph, Node node, const Integer& credit,
                                    const Context& context) {
          return detail::dispatch<bool>(decider, graph, context, node, credit);
        };
      }
      return plugin;
    });
  }
};

/// solver(graph, search[, context]) reports every negative cycle to the CycleSearch.
struct NegativeCyclesPlugin {
  template <class Solver>
  NegativeCyclesPlugin(const Info& info, const Solver& solver) {
    register_plugin(CYCLEBENCH_INTERFACE_VERSION, [&] {
      Plugin plugin{info, Problem::negative_cycles, detail::takes_any_width<Solver>};
      plugin.enumerate = [solver](const AnyWeighted& graph, const CycleSearch& search,
                                  const Context& context) {
        detail::dispatch<void>(solver, graph, context, search);
      };
      return plugin;
    });
  }
};

}  // namespace cyclebench

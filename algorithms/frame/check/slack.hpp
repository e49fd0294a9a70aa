// The one inequality behind every certificate.
#pragma once

#include <string>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/frame/check/verify.hpp"

namespace cyclebench {

/// For a value a/b and potentials p in units of 1 / scale, an arc's slack is
/// sign * scale * (b w - a t) + p(tail) - p(head). It is returned times unit(), as an integer.
class Slack {
 public:
  Slack(const GraphData& graph, const Integers& potential, const Integer& scale)
      : graph_(graph),
        potential_(potential),
        scale_(scale),
        unit_(graph.weight_scale * graph.transit_scale) {
    if (scale <= 0) throw Refuted("the certificate's scale is not positive");
    if (potential.size() != graph.digraph().nodes()) {
      throw Refuted("the certificate does not give every node a potential");
    }
    set_value(0, {.ratio = false, .maximum = false});
  }

  void set_value(const Rational& value, Objective objective) {
    const int sign = objective.maximum ? -1 : 1;
    with_transits_ = objective.ratio && graph_.transit.size() != 0;
    per_weight_ = sign * scale_ * value.get_den() * graph_.transit_scale;
    per_transit_ = sign * scale_ * value.get_num() * (with_transits_ ? graph_.weight_scale : unit_);
  }

  const Integer& unit() const { return unit_; }

  const Integer& operator()(Arc slot) {
    start_with_potentials(slot);
    if (unit_ != 1) slack_ *= unit_;
    graph_.weight.read(slot, term_);
    mpz_addmul(slack_.get_mpz_t(), per_weight_.get_mpz_t(), term_.get_mpz_t());
    if (!with_transits_) return slack_ -= per_transit_;
    graph_.transit.read(slot, term_);
    mpz_submul(slack_.get_mpz_t(), per_transit_.get_mpz_t(), term_.get_mpz_t());
    return slack_;
  }

 private:
  void start_with_potentials(Arc slot) {
    const auto* wide = std::get_if<std::vector<Integer>>(&potential_.values);
    if (wide == nullptr) {
      potential_.read(graph_.tail[slot], slack_);
      potential_.read(graph_.head[slot], term_);
      slack_ -= term_;
      return;
    }
    // Arcs are mostly asked for in order, and a wide number is two cache misses away.
    if (graph_.head.size() - slot > 16) {
      __builtin_prefetch(&(*wide)[graph_.head[slot + 16]]);
      __builtin_prefetch(mpz_limbs_read((*wide)[graph_.head[slot + 8]].get_mpz_t()));
    }
    slack_ = (*wide)[graph_.tail[slot]] - (*wide)[graph_.head[slot]];
  }

  const GraphData& graph_;
  const Integers& potential_;
  Integer scale_;
  Integer unit_;
  bool with_transits_ = false;
  Integer per_weight_;
  Integer per_transit_;
  Integer slack_;
  Integer term_;
};

/// Arcs are named as in files, from 1.
[[noreturn]] inline void refute_at(const GraphData& graph, Arc slot, const std::string& reason) {
  throw Refuted("arc " + std::to_string(graph.arc(slot) + 1) + " " + reason);
}

/// No cycle consists of arcs that all lead down in rank.
inline bool descends(const GraphData& graph, Arc slot, const Certificate& certificate) {
  return certificate.rank.size() == graph.digraph().nodes() &&
         certificate.rank[graph.tail[slot]] > certificate.rank[graph.head[slot]];
}

}  // namespace cyclebench

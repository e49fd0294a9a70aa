// The papers that the plug-ins and the report cite.
#pragma once

namespace cyclebench {

inline constexpr const char* treewidth_paper =
    "Chatterjee, Ibsen-Jensen and Pavlogiannis, Faster algorithms for quantitative verification in "
    "bounded treewidth graphs (2021)";
inline constexpr const char* parametric_paper =
    "Bringmann, Hansen and Krinninger, Improved algorithms for computing the cycle of minimum "
    "cost-to-time ratio in directed graphs (2017)";
inline constexpr const char* approximation_paper =
    "Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin, Approximating the minimum cycle "
    "mean (2014)";
inline constexpr const char* negative_cycles_paper =
    "Yamada and Kinoshita, Finding all the negative cycles in a directed graph (2002)";

}  // namespace cyclebench

// All the building blocks that plug-ins may rely on. docs/blocks.md describes them.
#pragma once

#include <cyclebench/blocks/components.hpp>
#include <cyclebench/blocks/min_plus.hpp>
#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/blocks/ratio_test.hpp>
#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/blocks/tree_decomposition.hpp>

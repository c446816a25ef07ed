// What a pass works on: the program, the settings, and the facts that earlier passes have found.
// Each kind of fact has a header of its own in this folder. A fact that nobody has looked for has
// its safe value, which is why any optimisation can be left out.
#pragma once

#include <unordered_map>

#include "cgen/analysis/call_graph.h"
#include "cgen/analysis/comments.h"
#include "cgen/analysis/effects.h"
#include "cgen/analysis/escapes.h"
#include "cgen/analysis/frames.h"
#include "cgen/analysis/nulls.h"
#include "cgen/analysis/ranges.h"
#include "cgen/analysis/stores.h"
#include "cgen/analysis/tags.h"
#include "cgen/analysis/widths.h"
#include "cgen/settings.h"

namespace t2c::core {

// The bodies of small functions as they were before sequencing, for passes that inline them.
using Bodies = std::unordered_map<const Function*, Expr*>;

// The one value other than zero that a Field or a Variable may have, if it has been in memory.
using KeptConstants = std::unordered_map<const void*, int32_t>;

// What is likely of a function, for the C compiler and for passes. No result depends on it.
struct Advice {
  bool is_small = false;             // worth inlining
  bool is_repeated = false;          // a loop or a recursion leads to it; hot_spots finds that
  bool is_peel = false;              // all its recursion is in one call, of a function of its own
  bool has_short_arrays = false;     // only, so its loops over them soon end
  bool always_takes_long = false;    // known only of those that allocate much
  bool repeats_vector_loop = false;  // worth compiling for wider vectors
  bool has_one_vector_loop = false;  // so it would be, if it were repeated
  bool joins_vector_caller = false;  // it is inlined, to get the vectors of one that repeats it
};

struct Context {
  Program& program;
  Settings settings;

  Comments comments = {};
  TagTable tags = {};
  CallGraph calls = {};
  EffectTable effects = {};
  NullTable nulls = {};
  FateTable fates = {};
  StoreTable stores = {};
  Table<Function, Roots> roots = {};
  Table<Function, StackUse> stack = {};
  Table<Function, Advice> advice = {};
  RangeTable ranges = {};
  WidthTable widths = {};
  KeptConstants kept_constants = {};
  Bodies factories = {};
  Bodies accessors = {};
  Bodies mirrors = {};
  Bodies helpers = {};  // of loops over grids
  bool has_narrow_arrays = false;
  bool reuses_rounds = false;  // in some loop

  // Loads and stores whose element exists in every round of their loop, whichever way it branches.
  std::unordered_set<const Expr*> covered_elements = {};

  // Loads of a fixed element in a split loop, which just one later store of the round may change.
  std::unordered_set<const Expr*> hoistable_elements = {};

  // Variables that only count. This is advice.
  std::unordered_set<const Variable*> ordered_keys = {};

  // What may run many times: a concatenation or a print; a short call of the runtime, as for input.
  bool repeats_a_chain = false;
  bool repeats_work_on_bytes = false;

  // The chains that get their own function, and the arrays that are made inline.
  std::unordered_set<const Expr*> hot_spots = {};

  // The concatenations that may lengthen the draft of the local that they set, and that local.
  std::unordered_map<const Expr*, const Variable*> grown_in_drafts = {};

  // Locals that are always assigned before they are read, and so need no first value.
  std::unordered_set<const Variable*> unset_variables = {};
};

}  // namespace t2c::core

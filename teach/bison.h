// Has Bison build the tables of a student's grammar.
#pragma once

#include <optional>
#include <string>

#include "support/sources.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

struct BisonOptions {
  std::string table_type;  // lalr, ielr or canonical-lr; empty leaves the choice to the grammar
  bool wants_counterexamples = false;
};

struct BisonResult {
  std::string messages;            // Bison's errors and warnings
  std::optional<Grammar> grammar;  // unless they kept it from building tables
};

// Runs $BISON, or `bison`. Throws Failure if it cannot be run.
BisonResult run_bison(const SourceFile& file, const BisonOptions& options);

}  // namespace t2c::teach

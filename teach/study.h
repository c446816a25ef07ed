// A grammar with all that has been worked out about it. The terminal, the page and the playground
// are three ways to show one of these.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "teach/advice/advice.h"
#include "teach/classes.h"
#include "teach/lex/scanner.h"
#include "teach/ll/table.h"
#include "teach/lr/bison.h"

namespace t2c::teach {

struct Study {
  Grammar grammar;
  std::optional<LlTable> predictions = {};  // if the parse is to be top-down
  std::optional<Scanner> scanner = {};
  std::vector<Membership> classes = {};
  std::vector<Advice> advice = {};  // only for Bison's own tables
};

struct StudyPlan {
  std::string tables;  // ll1, lr0, slr, lalr, ielr or canonical-lr; empty leaves it to the grammar
  bool judges = true;  // find the classes and the advice, which a trace does not need
  Effort effort;
};

struct StudyResult {
  std::string messages;        // Bison's
  std::optional<Study> study;  // unless it built no tables
};

StudyResult study_grammar(const SourceFile& file, const Bison& bison, const StudyPlan& plan);

}  // namespace t2c::teach

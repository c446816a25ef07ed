// What the teaching commands print on a terminal.
#pragma once

#include <string>

#include "support/sources.h"
#include "teach/input.h"
#include "teach/lex/scan.h"
#include "teach/study.h"

namespace t2c::teach {

// Each token with its position, kind and text.
std::string list_tokens(const Grammar& grammar, const Input& input, const Sources& sources);

// Each piece of the file's text: which rules matched how far, and why one of them won.
std::string explain_scan(const Study& study, const Scan& scan, const SourceFile& file,
                         const Sources& sources);

struct Trace {
  std::string text;  // one line for each step of the parser
  bool is_accepted = false;
};

Trace trace_parse(const Grammar& grammar, const Input& input, const Sources& sources);
Trace trace_top_down(const Study& study, const Input& input, const Sources& sources);

// The classes; the rules; nullable, FIRST and FOLLOW; and the conflicts, with advice.
std::string summarise(const Study& study);

// These are parts of the summary.
std::string list_conflicts(const Study& study);
std::string list_idle_rules(const Scanner& scanner);

}  // namespace t2c::teach

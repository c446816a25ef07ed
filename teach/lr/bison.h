// Bison as the theory sees it: text goes in, and text comes out. The command runs the installed
// program (teach/installed_bison.cpp), and the playground a copy compiled for the browser.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// Bison is run in an empty folder. It finds the grammar in the first file and writes the second.
constexpr const char* kBisonGrammarFile = "grammar.y";
constexpr const char* kBisonReportFile = "report.xml";

struct BisonOutput {
  std::string messages;
  std::string report;  // empty if it wrote none
};

using Bison = std::function<BisonOutput(const std::vector<std::string>& arguments,
                                        const std::string& grammar)>;

struct BisonResult {
  std::string messages;            // Bison's errors and warnings, about `file`
  std::optional<Grammar> grammar;  // unless they kept it from building tables
};

// `text` is in Bison's notation or a textbook's. `tables` is lalr, ielr or canonical-lr, or empty
// to leave the choice to the grammar.
BisonResult build_tables(const Bison& bison, const std::string& file, const std::string& text,
                         std::string_view tables = "");

}  // namespace t2c::teach

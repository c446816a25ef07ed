// Each view takes the program only as far as it needs to: --tokens through the lexer, --format and
// --trace through the parser, --tree through the checker, and --explain all the way to C. A wrong
// program is shown as far as it can be, and the status still says that it was refused.
#include "driver/show.h"

#include <algorithm>
#include <cstdio>

#include "compiler/compilation.h"
#include "driver/messages.h"
#include "driver/output.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/report.h"
#include "support/unicode.h"
#include "teach/own_languages.h"
#include "teach/page.h"
#include "teach/real_text.h"
#include "teach/terminal/terminal.h"

namespace t2c {
namespace {

Request::Goal goal_of(View view) {
  switch (view) {
    case View::kTokens:
    case View::kLexerRules: return Request::kTokens;
    case View::kTrace: return Request::kRecovery;
    case View::kBisonTrace: return Request::kBisonTrace;
    case View::kFormat: return Request::kLayout;
    case View::kExplorer: return Request::kEverything;
    default: return Request::kMeaning;
  }
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty() && first_character(bytes).valid && bytes[0] != '\0') {
    bytes.remove_prefix(first_character(bytes).size);
  }
  return bytes.empty();
}

// The first one decides.
std::string with_line_ends_of(std::string_view old, std::string_view text) {
  const std::string_view rest = old.substr(std::min(old.find_first_of("\r\n"), old.size()));
  if (!rest.starts_with('\r')) return std::string(text);
  const std::string_view line_end = rest.starts_with("\r\n") ? "\r\n" : "\r";
  std::string result;
  for (const char& each : text) result += each == '\n' ? line_end : std::string_view(&each, 1);
  return result;
}

class Viewer {
 public:
  explicit Viewer(const Options& options)
      : options_(options), compilation_(options.request(goal_of(options.view))) {}

  int run() {
    const std::string text = view();
    if (!text.empty()) write(text);
    tell_diagnostics(compilation_, options_.messages);
    return compilation_.is_accepted() ? kDone : kRefused;
  }

 private:
  const Sources& sources() const { return compilation_.sources(); }
  const SourceFile& first_file() const { return sources().files().front(); }

  // Only a formatted program may replace its source, and not if its encoding was a guess.
  void write(const std::string& text) const {
    const std::string& file = options_.output;
    if (options_.view != View::kFormat || !sources().find(disk(), file) || !is_replaceable(file)) {
      return write_file(choose_output(options_, sources()), text);
    }
    const std::string old = read_file(file);
    if (!is_utf8(old))
      throw Failure(fmt::format("will not replace `{}`: it is not saved as UTF-8", file));
    write_file(file, with_line_ends_of(old, text));
  }

  // Empty if there is nothing to show.
  std::string view() {
    switch (options_.view) {
      case View::kTokens: return for_each_file(teach::list_tokens);
      case View::kLexerRules: return lexer_view();
      case View::kTrace: return for_each_file(trace);
      case View::kBisonTrace: return compilation_.bison_trace();
      case View::kExplorer: return explorer();
      case View::kCore: return core_tree();
      default: return compilation_.outcome() == Outcome::kWrongSyntax ? "" : printed_tree();
    }
  }

  std::string core_tree() const {
    if (!compilation_.is_accepted()) return "";
    return Translation(compilation_, options_.settings).run_passes(options_.watch);
  }

  std::string lexer_view() const {
    const teach::Study study = teach::own_study(options_.language);
    teach::Scan scan = teach::scan(*study.scanner, study.grammar, first_file().text);
    teach::adopt_real_tokens(scan, teach::input_of(compilation_, first_file()), first_file());
    return teach::explain_scan(study, scan, first_file(), sources());
  }

  std::string printed_tree() const {
    if (options_.view == View::kFormat) return compilation_.formatted();
    const Outline outline = compilation_.outline();
    if (options_.view == View::kDotTree) return outline_as_dot(outline);
    if (options_.view == View::kJsonTree) return outline_as_json(outline, sources());
    return outline_as_text(outline, sources());
  }

  // A parse that passed a limit stopped reading, and no trace can follow it there.
  static std::string trace(const teach::Grammar& grammar, const teach::Input& input,
                           const Sources& sources) {
    return input.is_complete() ? teach::trace_parse(grammar, input, sources).text : "";
  }

  template <class Print>
  std::string for_each_file(Print print) const {
    const teach::Grammar grammar = teach::own_grammar(options_.language);
    std::string text;
    for (const SourceFile& file : sources().files()) {
      const teach::Input input = teach::input_of(compilation_, file);
      if (input.tokens.empty()) continue;
      if (sources().files().size() > 1) text += printable(file.name) + ":\n";
      text += print(grammar, input, sources());
    }
    return text;
  }

  std::string explorer() const {
    const teach::Input input = teach::input_of(compilation_, first_file());
    if (!input.is_complete()) return "";
    return teach::program_page(teach::own_study(options_.language), first_file(), input,
                               teach::translate(compilation_, options_.settings, options_.watch));
  }

  const Options& options_;
  const Compilation compilation_;
};

}  // namespace

int show(const Options& options) { return Viewer(options).run(); }

}  // namespace t2c

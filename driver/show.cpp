// Each view takes the program only as far as it needs to: --tokens through the lexer, --format and
// --trace through the parser, --tree through the checker, and --explain all the way to C. A wrong
// program is shown as far as it can be, and the status still says that it was refused.
#include "driver/show.h"

#include <cstdio>
#include <filesystem>
#include <map>
#include <sstream>

#include "cgen/pipeline/run.h"
#include "cgen/print/print.h"
#include "driver/analyse.h"
#include "driver/messages.h"
#include "driver/output.h"
#include "support/embedded.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/report.h"
#include "support/unicode.h"
#include "teach/page.h"
#include "teach/terminal.h"

namespace t2c {

// This language's parser.y, and Bison's report on it; see cmake/Language.cmake.
EmbeddedFiles grammar_source();
EmbeddedFiles grammar_report();

namespace {

teach::Grammar own_grammar() {
  const EmbeddedFile& source = grammar_source().files[0];
  return teach::load_grammar(source.path, source.text, grammar_report().files[0].text);
}

bool is_complete(const teach::Input& input) {
  return !input.tokens.empty() && input.tokens.back() == teach::kEndToken;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty() && first_character(bytes).valid) {
    bytes.remove_prefix(first_character(bytes).size);
  }
  return bytes.empty();
}

class Viewer {
 public:
  explicit Viewer(const Options& options) : options_(options) {
    const View view = options.view;
    log_.skips_parser = view == View::kTokens;
    log_.skips_imports = view == View::kFormat;
    log_.shows_recovery =
        view == View::kTrace || view == View::kBisonTrace || view == View::kExplorer;
    if (view == View::kBisonTrace) log_.steps = &bison_steps_;
    workspace_.log = &log_;
  }

  int run() {
    const bool needs_meaning = options_.view >= View::kTree;
    outcome_ = analyse(*front_end_, workspace_, options_, needs_meaning);
    const std::string text = view();
    if (!text.empty()) write_file(output(), text);
    tell_diagnostics(workspace_, options_.messages);
    return outcome_ == Outcome::kAccepted ? kDone : kRefused;
  }

 private:
  const Sources& sources() const { return workspace_.sources; }
  const SourceFile& first_file() const { return sources().files().front(); }

  // Only a formatted program may replace its source, and not if its encoding was a guess.
  std::string output() const {
    const std::string& file = options_.output;
    if (options_.view != View::kFormat || file.empty() || file == "-" || !sources().find(file) ||
        !std::filesystem::is_regular_file(file)) {
      return choose_output(options_, sources());
    }
    if (is_utf8(read_file(file))) return file;
    throw Failure(fmt::format("will not replace `{}`: it is not saved as UTF-8", file));
  }

  // Empty if there is nothing to show.
  std::string view() {
    switch (options_.view) {
      case View::kTokens: return for_each_file(teach::list_tokens);
      case View::kTrace: return for_each_file(trace);
      case View::kBisonTrace: return bison_steps_.str();
      case View::kExplorer: return explorer();
      default: return outcome_ == Outcome::kWrongSyntax ? "" : printed_tree();
    }
  }

  std::string printed_tree() const {
    if (options_.view == View::kFormat) {
      SourceWriter writer(first_file(), log_);
      return front_end_->format(writer);
    }
    const Outline outline = front_end_->outline(sources());
    if (options_.view == View::kDotTree) return outline_as_dot(outline);
    if (options_.view == View::kJsonTree) return outline_as_json(outline, sources());
    return outline_as_text(outline, sources());
  }

  // A parse that passed a limit stopped reading, and no trace can follow it there.
  static std::string trace(const teach::Grammar& grammar, const teach::Input& input,
                           const Sources& sources) {
    return is_complete(input) ? teach::trace_parse(grammar, input, sources).text : "";
  }

  // By the file's index.
  std::map<uint32_t, teach::Input> inputs() const {
    std::map<uint32_t, teach::Input> inputs;
    for (const Token& token : log_.tokens) {
      inputs[sources().file_at(token.span.begin).index].add(token.kind, token.span);
    }
    return inputs;
  }

  template <class Print>
  std::string for_each_file(Print print) const {
    const teach::Grammar grammar = own_grammar();
    std::string text;
    for (const auto& [index, input] : inputs()) {
      if (sources().files().size() > 1) text += printable(sources().files()[index].name) + ":\n";
      text += print(grammar, input, sources());
    }
    return text;
  }

  std::string explorer() {
    const teach::Input input = inputs()[first_file().index];
    if (!is_complete(input)) return "";
    teach::Translation translation;
    translation.diagnostics = report(workspace_.diagnostics, sources(), false);
    if (outcome_ != Outcome::kWrongSyntax) translation.tree = front_end_->outline(sources());
    if (outcome_ == Outcome::kAccepted) add_c(translation);
    return teach::program_page(own_grammar(), first_file(), input, translation);
  }

  void add_c(teach::Translation& translation) {
    core::Program program;
    front_end_->lower(program);
    Settings settings = options_.settings;
    settings.line_directives = false;
    core::Context context{program, settings};
    core::run_passes(context);
    std::vector<core::Origin> origins;
    translation.c = core::print_c(context, sources(), &origins);
    for (const core::Origin& origin : origins) {
      translation.origins.resize(origin.line);
      translation.origins.back() = origin.span;
    }
  }

  const Options& options_;
  ParseLog log_;
  std::ostringstream bison_steps_;
  Workspace workspace_;
  std::unique_ptr<FrontEnd> front_end_ = language().make_front_end();
  Outcome outcome_ = Outcome::kAccepted;
};

}  // namespace

int show(const Options& options) { return Viewer(options).run(); }

}  // namespace t2c

// The grammars, Bison's reports on them and the Flex files are embedded when the compiler is built.
#include "teach/own_languages.h"

#include "compiler/grammars.h"
#include "support/report.h"

namespace t2c::teach {

Grammar own_grammar(const Language& language) {
  const GrammarFiles files = grammar_files(language);
  return load_grammar(files.path, files.source, files.report);
}

Study own_study(const Language& language) {
  const GrammarFiles files = grammar_files(language);
  Study study = {own_grammar(language)};
  Sources sources;
  Diagnostics ignored;  // they tell of actions that call our C++, and the real tokens are at hand
  const SourceFile& lexer = sources.add(files.lexer_path, std::string(files.lexer));
  study.scanner = read_scanner(lexer, study.grammar, ignored);
  return study;
}

Input input_of(const Compilation& compilation, const SourceFile& file) {
  Input input;
  for (const Token& token : compilation.tokens()) {
    if (&compilation.sources().file_at(token.span.begin) == &file)
      input.add(token.kind, token.span);
  }
  return input;
}

Translation translate(const Compilation& compilation, Settings settings, const core::Watch& watch) {
  Translation shown;
  shown.diagnostics = report(compilation.diagnostics(), compilation.sources(), false);
  if (compilation.outcome() != Outcome::kWrongSyntax) shown.tree = compilation.outline();
  if (!compilation.is_accepted()) return shown;

  settings.line_directives = false;
  t2c::Translation translation(compilation, settings);
  translation.run_passes(watch);
  std::vector<core::Origin> origins;
  shown.c = translation.print_c(&origins);
  for (const core::Origin& origin : origins) {
    shown.origins.resize(origin.line);
    shown.origins.back() = origin.span;
  }
  return shown;
}

}  // namespace t2c::teach

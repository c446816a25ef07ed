// One function for each kind of question. Nothing is kept from one to the next.
#include "teach/playground/engine/questions.h"

#include <fmt/format.h>

#include <functional>

#include "cgen/core/text.h"
#include "cgen/print/freestanding.h"
#include "support/report.h"
#include "teach/json.h"
#include "teach/own_languages.h"
#include "teach/playground/engine/assistance.h"
#include "teach/playground/engine/javascript.h"
#include "teach/playground/engine/program.h"

namespace t2c::teach {
namespace {

// The diagnostics that an editor can show in one file.
Json marks_json(const Diagnostics& diagnostics, const SourceFile& file) {
  const ScriptOffsets offsets(file);
  Json marks = Json::array();
  for (const Diagnostic& it : diagnostics.all()) {
    if (offsets.of(it.span).is_null()) continue;
    Json mark = {{"span", offsets.of(it.span)},
                 {"isError", it.severity == Severity::kError},
                 {"message", it.advice.empty() ? it.message : it.message + "\n" + it.advice}};
    if (it.edit && !offsets.of(it.edit->span).is_null()) {
      mark["fix"] = {{"span", offsets.of(it.edit->span)}, {"text", it.edit->replacement}};
    }
    marks.push_back(std::move(mark));
  }
  return marks;
}

// A program that uses the board is printed as firmware.
Settings settings_for(const Json& question, const Compilation& compilation) {
  Settings settings;
  settings.optimise = question.value("optimises", true);
  settings.freestanding = settings.favours_size =
      compilation.is_accepted() &&
      core::uses_board_library(t2c::Translation(compilation, {}).context().program);
  return settings;
}

std::string about_language(const Json& question) {
  const Language& language = language_of(question);
  std::vector<std::string_view> passes = {core::kLowering};
  for (const core::Pass& pass : core::passes()) passes.push_back(pass.name);
  return fmt::format(R"({{"study":{},"passes":{},"standards":{}}})",
                     study_json(own_study(language)), text_of(passes),
                     text_of(array_of(language.standards, std::identity())));
}

// The views show recovery by the `error` rules, but the errors are those of a real compilation.
std::string about_program(const Json& question) {
  const AskedProgram program(question);
  const Compilation real(program.request());
  const Compilation traced(program.request(Request::kEverything));
  const SourceFile& file = traced.sources().files().front();
  const Input input = input_of(traced, file);
  const Settings settings = settings_for(question, real);
  Translation translation;
  if (question.value("wantsTranslation", false)) translation = translate(traced, settings, {});
  return fmt::format(R"({{"program":{},"marks":{},"messages":{},"usesBoard":{}}})",
                     input.is_complete() ? program_json(file, input, translation) : "null",
                     text_of(marks_json(real.diagnostics(), real.sources().files().front())),
                     text_of(report(real.diagnostics(), real.sources(), false)),
                     settings.freestanding);
}

std::string about_core_tree(const Json& question) {
  const AskedProgram program(question);
  const Compilation compilation(program.request());
  if (!compilation.is_accepted()) return text_of({{"core", ""}, {"functions", Json::array()}});
  t2c::Translation translation(compilation, settings_for(question, compilation));
  const ScriptOffsets offsets(compilation.sources().files().front());
  const Json functions =
      array_of(translation.context().program.functions, [&](const core::Function* it) -> Json {
        return {{"name", core::full_name(*it)}, {"span", offsets.of(it->span)}};
      });
  return text_of({{"core", translation.run_passes({.shown_after = question.at("pass")})},
                  {"functions", functions}});
}

std::string about_script(const Json& question) {
  const AskedProgram program(question);
  const Compilation compilation(program.request());
  Json answer = {{"script", ""},
                 {"messages", report(compilation.diagnostics(), compilation.sources(), false)}};
  if (compilation.is_accepted()) {
    const t2c::Translation lowered(compilation, {});
    answer["script"] = core::print_javascript(lowered.context().program, compilation.sources());
  }
  return text_of(answer);
}

std::string about_grammar(const Json& question, const Bison& bison) {
  Sources sources;
  StudyPlan plan;
  plan.tables = question.at("tables");
  plan.effort.seconds = question.at("seconds");
  auto [messages, study] =
      study_grammar(sources.add("grammar.y", question.at("grammar")), bison, plan);
  Json marks = Json::array();
  const std::string lexer = question.at("lexer");
  if (study && lexer.find_first_not_of(" \t\n") != std::string::npos) {
    Diagnostics diagnostics;
    const SourceFile& file = sources.add("lexer.l", lexer);
    study->scanner = read_scanner(file, study->grammar, diagnostics);
    if (diagnostics.has_errors()) study.reset();
    marks = marks_json(diagnostics, file);
    messages += report(diagnostics, sources, false);
  }
  return fmt::format(R"({{"study":{},"messages":{},"lexerMarks":{}}})",
                     study ? study_json(*study) : "null", text_of(messages), text_of(marks));
}

}  // namespace

std::string answer_question(std::string_view text, const Bison& bison) {
  try {
    const Json question = Json::parse(text);
    const std::string about = question.at("about");
    if (about == "language") return about_language(question);
    if (about == "program") return about_program(question);
    if (about == "core") return about_core_tree(question);
    if (about == "script") return about_script(question);
    if (about == "hover") return about_hover(question);
    if (about == "completion") return about_completion(question);
    return about_grammar(question, bison);
  } catch (const std::exception& error) {
    return text_of({{"failure", error.what()}});
  }
}

}  // namespace t2c::teach

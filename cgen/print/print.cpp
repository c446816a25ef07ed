// The C has three parts: the runtime's declarations, the program, and the runtime's definitions.
// They are made from the inside out, since the program's functions decide what else is needed.
#include "cgen/print/print.h"

#include <fmt/format.h>

#include <algorithm>

#include "cgen/print/comments.h"
#include "cgen/print/exports.h"
#include "cgen/print/foreign.h"
#include "cgen/print/freestanding.h"
#include "cgen/print/functions.h"
#include "cgen/print/needs.h"
#include "cgen/print/runtime.h"
#include "support/unicode.h"

namespace t2c::core {
namespace {

std::string heading(std::string_view title) {
  return fmt::format("\n/* {:=<94} */\n", fmt::format("==== {} ", title));
}

uint32_t line_count(std::string_view text) { return std::ranges::count(text, '\n'); }

// As in the source. What has no place there, such as a dispatcher, comes last.
std::vector<const Function*> in_source_order(const Program& program) {
  std::vector<const Function*> functions(program.functions.begin(), program.functions.end());
  std::ranges::stable_sort(functions, {}, [&](const Function* each) {
    if (each == program.entry) return uint32_t{0};
    return each->is_dispatcher() || each->span.end == 0 ? UINT32_MAX : each->span.begin;
  });
  return functions;
}

// Of the whole C. Room that stays unused costs nothing, but too little means a copy.
size_t likely_size(const Context& context) {
  constexpr size_t kBytesPerNode = 24;
  return kBytesPerNode * context.calls.size_of(context.program);
}

// Only those that are called above their definitions.
void declare_functions(const Context& context, Data& data, Writer& out) {
  Table<Function, bool> is_called;
  bool is_first = true;
  for (const Function* function : in_source_order(context.program)) {
    if (is_called[function]) {
      if (std::exchange(is_first, false)) out.gap();
      declare_function(*function, out, data);
    }
    for (const Function* callee : context.calls.of[function].callees) is_called[callee] = true;
  }
}

void define_functions(const Program& program, const Sources& sources, Data& data, Writer& out) {
  const bool watches_stack = checks_stack(data.context());
  for (const Function* function : in_source_order(program)) {
    out.line();
    if (function->is_dispatcher()) {
      define_dispatcher(*function, out, data);
    } else {
      define_function(*function, out, data, sources, watches_stack && function == program.entry);
    }
  }
}

// Only the runtime as a library needs to see its tables from another file.
std::string_view linkage_of_tables(const Settings& settings) {
  return settings.external_runtime ? "" : "static ";
}

void define_global_roots(const Program& program, Data& data, Writer& out) {
  const bool has_none = !has_global_roots(program);
  out.line();
  out.line(linkage_of_tables(data.settings()), "void rt_mark_globals(void) {", has_none ? "}" : "");
  if (has_none) return;
  for (const Variable* global : program.globals) {
    if (global->type->is_reference()) out.line("  rt_mark_root(", data.global(global), ");");
  }
  out.line("}");
}

void define_file_names(const Sources& sources, std::string_view linkage, Writer& out) {
  std::string names;
  for (const SourceFile& file : sources.files()) {
    names += (file.index > 0 ? ", " : "") + core::quoted(printable(file.name));
  }
  out.line(linkage, "const char *const rt_file_names[] = {", names, "};");
}

// What the runtime wants to know about this program.
void define_tables(const Program& program, const Sources& sources, const Settings& settings,
                   const Runtime& runtime, Data& data, Writer& out) {
  const std::string_view linkage = linkage_of_tables(settings);
  out.line();
  out.line("/* What the runtime needs to know of the program. */");
  if (runtime.needs("rt_file_names")) define_file_names(sources, linkage, out);
  if (runtime.needs("rt_null_word")) {
    out.line("const char rt_null_word[] = ", core::quoted(program.null_word), ";");
  }
  for (auto [name, limit] : {std::pair("rt_heap_limit", settings.heap_limit),
                             std::pair("rt_stack_limit", settings.stack_limit)}) {
    if (runtime.needs(name))
      out.line(linkage, "const uint64_t ", name, " = ", std::to_string(limit), "u;");
  }
  if (runtime.needs("rt_classes")) data.define_class_table(linkage, out);
  if (runtime.needs("rt_clear_globals")) define_clear_globals(data, out);
  if (runtime.needs("rt_layouts")) define_layouts(data, out);
  if (runtime.needs("rt_mark_globals")) define_global_roots(program, data, out);
}

}  // namespace

std::string print_c(const Context& context, const Sources& sources, std::vector<Origin>* origins) {
  const Program& program = context.program;
  const Settings& settings = context.settings;
  Data data(context, sources);
  Writer functions(settings.line_directives ? &sources : nullptr, origins);
  functions.expect(likely_size(context));
  define_functions(program, sources, data, functions);
  const std::string exports =
      program.is_library() ? define_exports(Interface(context), data, sources) : "";
  Writer declarations;
  declarations.line();
  print_comments(context.comments.of(&program), sources, declarations);
  if (!context.comments.of(&program).empty()) declarations.line();
  data.declare(declarations);
  ForeignPrinter foreign(data);
  foreign.declare(declarations);
  const std::string wrappers = foreign.definitions();
  declare_functions(context, data, declarations);
  data.chains().declare(declarations);
  const std::string chains = data.chains().definitions(settings);

  bool is_modest =
      settings.optimise && !settings.freestanding && functions.code_size() <= kLargestModest;
  Runtime runtime(
      context, {{functions.text(), declarations.text()}, {chains, wrappers, exports}, is_modest});
  Writer tables;
  define_tables(program, sources, settings, runtime, data, tables);

  std::string front =
      "/* Written by tool2c: a program, between the two halves of its runtime. */\n" +
      std::string(settings.line_directives ? "#line 3 \"<runtime>\"\n" : "") +
      heading("The runtime: declarations") + prefixed_symbols(settings) +
      (settings.freestanding ? freestanding_preamble(context, sources) : "") +
      runtime.declarations() +
      (exports.empty() ? "" : heading("The interface") + "\n" + Interface(context).header()) +
      heading("The program") + (declarations.text() == "\n" ? "" : declarations.text());
  if (origins) {
    uint32_t lines_before = line_count(front);
    for (Origin& origin : *origins) origin.line += lines_before;
  }
  std::string text = std::move(functions.text().insert(0, front));
  if (settings.line_directives)
    text += fmt::format("#line {} \"<runtime>\"\n", line_count(text) + 2);
  text += heading("The runtime: definitions") + runtime.definitions(tables.text());
  text += chains;
  if (!exports.empty()) text += heading("Calls from C") + exports;
  if (!wrappers.empty()) text += heading("Calls of C") + "\n" + wrappers;
  return text;
}

}  // namespace t2c::core

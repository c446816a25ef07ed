// Each fact is a macro, so that the C compiler can drop the code that this program has no use for.
#include "cgen/print/freestanding.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>

#include "cgen/analysis/shapes.h"
#include "support/embedded.h"
#include "support/unicode.h"

namespace t2c {
EmbeddedFiles runtime_files();
}

namespace t2c::core {
namespace {

std::string define(std::string_view name, const auto& value) {
  return fmt::format("#define {} {}\n", name, value);
}

// Every check carries its place in the source, so it pays to pack places tightly.
std::string define_sites(const Sources& sources) {
  uint32_t last_line = 1;
  uint32_t last_column = 1;
  std::string names;
  for (const SourceFile& file : sources.files()) {
    if (file.index > 0) names += '\0';
    names += printable(file.name);
    auto lines = static_cast<uint32_t>(file.line_starts.size());
    last_line = std::max(last_line, lines);
    for (uint32_t line = 1; line <= lines; ++line) {
      Span span = file.line_span(line);
      last_column = std::max(last_column, span.end - span.begin + 1);
    }
  }
  unsigned file_bits = std::bit_width(sources.files().size() - 1);
  unsigned line_bits = std::bit_width(last_line);
  unsigned column_bits = std::bit_width(last_column);
  unsigned bits = std::clamp(std::bit_ceil(file_bits + line_bits + column_bits), 16U, 64U);
  return define("RT_SITE", fmt::format("uint{}_t", bits)) + define("RT_FILE_BITS", file_bits) +
         define("RT_LINE_BITS", line_bits) + define("RT_COLUMN_BITS", column_bits) +
         define("RT_FILE_NAMES", core::quoted(names));
}

std::vector<const Class*> made_classes(const Context& context) {
  std::vector<const Class*> made;
  for (const Class* klass : context.program.classes) {
    if (context.tags[klass].is_made) made.push_back(klass);
  }
  return made;
}

// With those that it inherits.
std::vector<const Field*> references_of(const Class* klass) {
  std::vector<const Field*> references;
  for (; klass; klass = klass->parent) {
    for (const Field* field : klass->fields) {
      if (field->type->is_reference()) references.push_back(field);
    }
  }
  return references;
}

std::string define_stack(const Context& context) {
  size_t largest_frame = 0;
  bool recurses = false;
  for (const Function* function : context.program.functions) {
    size_t bytes = frame_bytes(*function, context.roots[function], sizeof(int32_t));
    largest_frame = std::max(largest_frame, bytes);
    recurses |= context.calls.is_recursive(*function);
  }
  return fmt::format(
      "#define RT_RECURSES {}\n\n"
      "/* In bytes: an estimate. The C compiler's -fstack-usage gives the true, smaller figure. "
      "*/\n"
      "#ifndef TOOL2C_LARGEST_FRAME\n#define TOOL2C_LARGEST_FRAME {}\n#endif\n"
      "#define RT_STACK_MARGIN \\\n"
      "  (TOOL2C_LARGEST_FRAME + (sizeof(void *) > 2 ? {} * sizeof(void *) : {}))\n",
      recurses ? 1 : 0, largest_frame, stack_margin(4) / 4, stack_margin(2));
}

// Each run of pins is one test.
std::string test_for(const PinSet& pins) {
  std::vector<std::string> runs;
  for (size_t first = 0, end = 0; first < pins.size(); first = end + 1) {
    for (end = first; end < pins.size() && pins[end];) ++end;
    if (end == first + 1) runs.push_back(fmt::format("(n) == {}", first));
    if (end > first + 1) runs.push_back(fmt::format("((n) >= {} && (n) <= {})", first, end - 1));
  }
  return runs.empty() ? "false" : fmt::format("({})", fmt::join(runs, " || "));
}

std::string define_board_library(const Hardware& hardware) {
  auto define_pins = [](std::string_view name, const std::optional<PinSet>& pins) {
    return pins ? define(name, test_for(*pins)) : "";
  };
  return fmt::format("\n{}\n", runtime_files().text_of("board/board.h")) +
         define_pins("RT_HAS_PIN(n)", hardware.digital) +
         define_pins("RT_HAS_PWM(n)", hardware.pwm) +
         define_pins("RT_HAS_ANALOG(n)", hardware.analog);
}

}  // namespace

bool uses_board_library(const Program& program) {
  auto is_call = [](Expr& node) {
    const Operation* call = as_operation(&node, Op::kCallC);
    return call && call->callee->is_built_in;
  };
  return std::ranges::any_of(program.functions, [&](const Function* each) {
    return !each->is_dispatcher() && any_node(*each->body, is_call);
  });
}

std::string freestanding_preamble(const Context& context, const Sources& sources) {
  return "\n" + define_sites(sources) +
         define("RT_NULL_WORD", core::quoted(context.program.null_word)) + define_stack(context) +
         (uses_board_library(context.program) ? define_board_library(context.settings.hardware)
                                              : "");
}

void define_layouts(Data& data, Writer& out) {
  const std::vector<const Class*> made = made_classes(data.context());
  int64_t list = 2 * std::ssize(made);
  out.line("const size_t rt_layouts[] RT_ROM = {");
  for (const Class* klass : made) {
    out.line("  rt_round_up(sizeof(", data.struct_name(klass), ")), ", list, ",");
    list += std::ssize(references_of(klass)) + 2;
  }
  for (const Class* klass : made) {
    for (const Field* field : references_of(klass)) {
      out.line("  offsetof(", data.struct_name(field->owner), ", ", data.field(field), "),");
    }
    out.line("  0, ", data.tag(data.context().tags[klass].first), ",");
  }
  if (made.empty()) out.line("  0");
  out.line("};");
}

void define_clear_globals(Data& data, Writer& out) {
  out.line("static void rt_clear_globals(void) {");
  for (const Variable* each : data.context().program.globals) {
    out.line("  ", data.global(each), " = 0;");
  }
  out.line("}");
}

std::optional<std::string_view> narrow_type(Width width) {
  constexpr std::string_view kNames[] = {"rt_uint8 ", "rt_int8 ", "rt_uint16 ", "rt_int16 "};
  if (width == Width::kFull) return std::nullopt;
  return kNames[static_cast<size_t>(width)];
}

StackCheck stack_check_of(const Function& function, const Context& context) {
  if (!context.stack[&function].is_checked) return {};
  if (!context.settings.freestanding) return {"RT_CHECK_STACK", ""};
  return context.calls.is_recursive(function) ? StackCheck{"RT_CHECK_STACK", "RT_SLOW "}
                                              : StackCheck{"RT_CHECK_FRAME", "RT_LARGE_FRAME "};
}

}  // namespace t2c::core

// Every check carries its place in the source, so on a board it pays to pack places tightly.
#include "cgen/print/freestanding.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace t2c::core {
namespace {

std::string define_sites(const Sources& sources) {
  uint32_t last_line = 1;
  uint32_t last_column = 1;
  for (const SourceFile& file : sources.files()) {
    auto lines = static_cast<uint32_t>(file.line_starts.size());
    last_line = std::max(last_line, lines);
    for (uint32_t line = 1; line <= lines; ++line) {
      Span span = file.line_span(line);
      last_column = std::max(last_column, span.end - span.begin + 1);
    }
  }
  unsigned line_bits = std::bit_width(last_line);
  unsigned column_bits = std::bit_width(last_column);
  unsigned bits = std::bit_width(sources.files().size() - 1) + line_bits + column_bits;
  return fmt::format(
      "#define RT_SITE uint{}_t\n#define RT_LINE_BITS {}\n#define RT_COLUMN_BITS {}\n",
      std::clamp(std::bit_ceil(bits), 16U, 64U), line_bits, column_bits);
}

}  // namespace

std::string freestanding_preamble(const Context& context, const Sources& sources) {
  size_t largest_frame = 0;
  for (const Function* function : context.program.functions) {
    size_t bytes = frame_bytes(*function, context.roots[function], sizeof(int32_t));
    largest_frame = std::max(largest_frame, bytes);
  }
  return fmt::format(
      "\n#define RT_FREESTANDING\n{}\n"
      "/* In bytes: an estimate. The C compiler's -fstack-usage gives the true, smaller figure. "
      "*/\n"
      "#ifndef TOOL2C_LARGEST_FRAME\n#define TOOL2C_LARGEST_FRAME {}\n#endif\n"
      "#define RT_STACK_MARGIN \\\n"
      "  (TOOL2C_LARGEST_FRAME + (sizeof(void *) > 2 ? {} * sizeof(void *) : {}))\n",
      define_sites(sources), largest_frame, stack_margin(4) / 4, stack_margin(2));
}

}  // namespace t2c::core

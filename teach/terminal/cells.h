// The small pieces of which the terminal's lines and tables are made.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/sources.h"

namespace t2c::teach {

// A user's text can hold anything, so each line is made printable.
std::string line(std::string_view text);

// Prose, indented and filled to the usual width.
std::string paragraph(std::string_view text, size_t indent);

// Printable text followed by enough spaces to fill `width` columns.
std::string padded(std::string_view text, size_t width);

// Printable, with `\n` for a line end, and with `…` in place of what is too much.
std::string cut_to(std::string_view text, size_t characters);

std::string position_text(const Sources& sources, Span span);

// Rows whose columns line up. The last cell of a row may have any width.
std::string aligned(const std::vector<std::vector<std::string>>& rows);

}  // namespace t2c::teach

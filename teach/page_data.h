// The JSON that the explorer shows, and that teach/page/data.js describes.
#pragma once

#include <string>
#include <vector>

#include "support/sources.h"
#include "teach/input.h"
#include "teach/study.h"
#include "views/outline.h"

namespace t2c::teach {

// What a compiler made of a program, as far as it came.
struct Translation {
  Outline tree;
  std::string c;
  std::vector<Span> origins;  // of each line of the C; an empty span for a line with none
  std::string diagnostics;
};

std::string study_json(const Study& study);
std::string program_json(const SourceFile& file, const Input& input,
                         const Translation& translation);

}  // namespace t2c::teach
